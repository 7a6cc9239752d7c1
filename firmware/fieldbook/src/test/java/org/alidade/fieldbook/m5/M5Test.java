package org.alidade.fieldbook.m5;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.geodesy.LengthUnit;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class M5Test {
  private static final String SETUP =
      text("KN STAT", "||")
          + point("A", "B1", "SD 50 m|Hz 350 deg|V1 90 deg")
          + point("S", "S1", "Y 1000 m|X 2000 m|Z 100 m")
          + text("", "|Om 10 deg|")
          + text("POLAR", "||")
          + text("INPUT", "th 1.5 m|ih 1.5 m|PC -0.030 m");
  private static final String EAST = point("", "007", "SD 100 m|Hz 90 deg|V1 90 deg");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"trimble-m3-1.m5, 19", "trimble-m3-4.m5, 21"})
  void reproducesTheInstrumentsCoordinates(String name, int shots) {
    Reduced book = Reduced.of(Outside.shared("field-data/" + name), Reduced.PLAIN);
    assertEquals(shots, book.shots.size());
    assertEquals(shots, book.differences.size());
    for (ResultDifference miss : book.differences) {
      assertEquals(0, Math.hypot(miss.plan(), miss.height()), 0.002, miss::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SD 100 m|Hz 90.0000 DMS|V1 60.0000 dms, 86.60254, 50",
    "SD 100 M|Hz 100 GON|V1 100 grd, 100, 0",
    "SD 100 m|Hz 1600 mil|V1 90 DEG, 100, 0",
    "SD 100 ft|Hz 90 deg|V1 90 deg, 30.48, 0",
    "SD 100 m|Hz 270 deg|V1 300 deg, 86.60254, 50",
    "SD 100 m|Hz 270 deg|V2 150 deg, 86.60254, 50",
    "SD 100 m|Hz 90 deg|V3 -30 deg, 86.60254, -50",
    "SD 125 m|Hz 90 deg|V4 75 %, 100, 75",
    "HD 100 m|Hz 90 deg|h 5 m, 100, 5",
    "HD 100 m|Hz 90 deg|Z 95 m, 100, -5",
    "Hz 100 gon|V1 100 gon|D 100 m, 100, 0"
  })
  void readsEveryUnitFaceAndMode(String values, double east, double up) throws IOException {
    Reduced.of(folder, SETUP + EAST + point("", "P", values))
        .assertLast(1000 + east, 2000, 100 + up);
  }

  @Test
  void turnsTheBacksightButNotTheShots() throws IOException {
    Reduced.of(folder, SETUP).assertLast(1000, 2050, 101.5);
    Reduced.of(folder, SETUP + point("A", "P", "SD 9 m|Hz 90 deg|V1 90 deg"))
        .assertLast(1009, 2000, 100);
  }

  @Test
  void onlyComparesTheInstrumentsResult() throws IOException {
    Reduced book = Reduced.of(folder, SETUP + EAST + point("S", "007", "Y 1101 m|X 2000 m|"));
    book.assertLast(1100, 2000, 100);
    assertEquals(1, book.differences.get(0).plan(), 1e-9);
  }

  @Test
  void followsTheAxesOfTheHeaderAndTheTags() throws IOException {
    Reduced.of(folder, text("", "05 2||") + SETUP + EAST).assertLast(2100, 1000, 100);
    Reduced.of(folder, SETUP.replace("|Y ", "|N ").replace("|X ", "|E ") + EAST)
        .assertLast(2100, 1000, 100);
  }

  @Test
  void appliesALaterScaleOrStationHeightToLaterShotsOnly() throws IOException {
    String changes = text("INPUT", "m 0.9996||") + EAST + point("S", "S1", "||Z 200 m");
    Reduced book = Reduced.of(folder, SETUP + EAST + changes + EAST);
    assertEquals(1100, book.shots.get(1).easting(), 1e-9);
    assertEquals(100, book.shots.get(2).height(), 1e-9);
    book.assertLast(1099.96, 2000, 200);
  }

  @Test
  void readsAFreeStation() throws IOException {
    String free =
        text("UN STAT", "||")
            + point("A", "K1", "Y 0 m|X 10 m|")
            + point("A", "K1", "SD 10 m|Hz 100 gon|V1 100 gon")
            + point("B", "K2", "Y 10 m|X 0 m|")
            + point("B", "K2", "SD 10 m|Hz 200 gon|V1 100 gon")
            + point("S", "F", "Y 0 m|X 0 m|Z 5 m")
            + text("", "m 1.000000|Om 300 gon|");
    Reduced book = Reduced.of(folder, SETUP + EAST + free + EAST);
    assertEquals(10, book.shots.get(3).easting(), 1e-9);
    book.assertLast(100, 0, 5);
  }

  @Test
  void readsSurveyFeetACodePageAndBareReturns() throws IOException {
    String text = SETUP + point("Süd", "P", "SD 3937 ft|Hz 90 deg|V1 90 deg");
    Path file = folder.resolve("book");
    Files.writeString(file, text.replace('\n', '\r'), Charset.forName("windows-1252"));
    Reduced book = Reduced.of(file, new AssumedUnits(LengthUnit.US_SURVEY_FOOT, null));
    book.assertLast(2200, 2000, 100);
    assertEquals("Süd", book.shots.get(1).sighting().code());
  }

  @Test
  void worksFromTheOriginWithNoStation() throws IOException {
    Reduced book = Reduced.of(folder, EAST);
    book.assertLast(100, 0, 0);
    book.assertNoted("0, 0, 0");
  }

  @ParameterizedTest
  @CsvSource({
    "SD 0 m|Hz 9 deg|V1 90 deg, nothing to reduce",
    "SD 5|Hz 9 deg|V1 90 deg, :1: the number of SD must be followed by its unit",
    "SD 5 m|Hz 9.75 DMS|V1 90 deg, 60 or more minutes",
    "SD 5 m|Hz 380 deg|V1 90 deg, more than a full circle",
    "SD 5 m|Hz 9 deg, cut short"
  })
  void refusesWithThePlaceAndTheCause(String values, String words) {
    String book = point("", "P", values);
    String message =
        assertThrows(InputException.class, () -> Reduced.of(folder, book)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void survivesDamage() throws IOException {
    Mutants.ofFieldBook(
        folder,
        text("", "20 1|21 11|22 16") + SETUP + EAST + point("", "P", "HD 9 m|Hz 9 gon|h 1 m"));
  }

  private static String text(String words, String values) {
    return "For M5|Adr 00001|TI  %-27s|%s| \n".formatted(words, values);
  }

  private static String point(String code, String name, String values) {
    return "For M5|Adr 00001|PI1 %15s%12s|%s| \n".formatted(code, name, values);
  }
}
