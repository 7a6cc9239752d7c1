package org.alidade.fieldbook.nikon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NikonTest {
  private static final String HEAD =
      "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\nCO,Coord Order: NEZ\n";
  private static final String STATION = "MP,S,,200,100,10,\n";
  private static final String SETUP = STATION + "ST,S,,B,,1.5,0.0000,0.0000\n";
  private static final String EAST = "SS,1,1.0,50,90.0000,90.0000,10:00:00,KERB\n";

  @TempDir Path folder;

  @Test
  void warnsOfADownloadThatBrokeOffInANumber() throws IOException {
    Path cut =
        Files.writeString(folder.resolve("cut.raw"), HEAD + SETUP + "SS,1,1.0,50,90.0000,90.3");
    assertTrue(Reduced.of(cut, Reduced.PLAIN).notes.toString().contains("may be cut short"));
    Path whole = Files.writeString(folder.resolve("whole.raw"), HEAD + SETUP + EAST);
    assertFalse(Reduced.of(whole, Reduced.PLAIN).notes.toString().contains("cut short"));
  }

  @Test
  void readsEveryShotOfAnNpl352() {
    Reduced job = Reduced.of(Outside.shared("field-data/nikon-npl352-gon.raw"), Reduced.PLAIN);
    assertEquals(82, job.shots.size());
  }

  @Test
  void reproducesTheAzimuthOfARuideFromItsEastFirstCoordinates() {
    Path file = Outside.shared("field-data/ruide-r2-eov.raw");
    Map<String, Mark> stored = new HashMap<>();
    try (FieldBook book = FieldBook.open(file, Reduced.PLAIN)) {
      EntryReader reader = book.read();
      for (BookEntry entry = reader.next(); entry != null; entry = reader.next()) {
        if (entry instanceof BookEntry.StoredPoint point) {
          stored.put(point.mark().name(), point.mark());
        }
      }
    }
    Mark station = Objects.requireNonNull(stored.get("AMILA2"));
    Reduced job =
        Reduced.of(file, Reduced.PLAIN, station, Objects.requireNonNull(stored.get("AMILA3")));
    ReducedShot first = job.shots.get(0);
    double azimuth =
        Math.atan2(first.easting() - station.easting(), first.northing() - station.northing());
    // The first shot is 8″ to the right of the backsight.
    assertEquals(120 * 3600 + 47 * 60 + 8, Math.toDegrees(azimuth) * 3600 - 8, 0.15);
  }

  @ParameterizedTest
  @CsvSource({
    "dddmmss, 90.0000, 22.3000",
    "GONS, 100, 25",
    "Dec.Degrees, 90, 22.5",
    "Mils, 1600, 400"
  })
  void readsEachAngleUnitAfterAnother(String unit, String level, String direction)
      throws IOException {
    String shot = "CO,Angle Units: %s\nSS,2,1.0,100,%s,%s,,\n".formatted(unit, direction, level);
    Reduced.of(folder, HEAD + SETUP + EAST + shot).assertLast(138.268343, 292.387953, 10.5);
  }

  @Test
  void asksWhatPlainDegreesAre() throws IOException {
    assertTrue(
        refusal(HEAD + "CO,Angle Units: Degrees\n" + SETUP + EAST).contains("give --angles"));
    Reduced.of(folder.resolve("book"), new AssumedUnits(LengthUnit.METRE, AngleUnit.DMS))
        .assertLast(150, 200, 10.5);
  }

  @ParameterizedTest
  @CsvSource({"Feet US, 1200", "US-Ft, 1200", "Feet International, 1199.9976", "FEET, 1199.9976"})
  void tellsTheTwoFeetApart(String unit, double metres) throws IOException {
    Reduced.of(folder, HEAD + "CO,Dist Units: " + unit + "\nSS,1,0,3937,90,90,,\n")
        .assertLast(metres, 0, 0);
  }

  @Test
  void followsTheCoordinateOrderTheAzimuthsZeroAndTheScale() throws IOException {
    Reduced.of(folder, HEAD + "CO,Coord Order: ENZ\n" + SETUP + EAST).assertLast(250, 100, 10.5);
    Reduced.of(folder, HEAD + "CO,Zero azimuth: South\n" + SETUP + EAST).assertLast(50, 200, 10.5);
    Reduced.of(folder, HEAD + "CO,Scale Factor: 0.9996\n" + SETUP + EAST)
        .assertLast(149.98, 200, 10.5);
  }

  @ParameterizedTest
  @CsvSource({
    "Zenith, F2, 270, 240",
    "Horizon, SS, 90, 330",
    "Horizon, F2, 270, 210",
    "Compass, SS, 90, -30",
    "Compass, F2, 270, -30"
  })
  void readsEachVerticalZeroInEitherFaceAlone(String zero, String type, int direction, int vertical)
      throws IOException {
    String shot = "CO,Zero VA: %s\n%s,1,1.0,50,%s,%s,\n".formatted(zero, type, direction, vertical);
    Reduced.of(folder, HEAD + SETUP + shot).assertLast(143.30127, 200, -14.5);
  }

  @Test
  void turnsTheSightsThatSetUpOntoTheOrientedCircle() throws IOException {
    String book =
        HEAD
            + STATION
            + "ST,S,,B,,1.5,180.0000,180.0000\nF1,B,1,80,13.1726,90,\nF2,B,1,80,193.1726,270,\n";
    Reduced.of(folder, book).assertLast(100, 120, 10.5);
    Reduced.of(folder, book + EAST, new Mark("B", 100, 120, 10.5)).assertLast(150, 200, 10.5);
  }

  @Test
  void averagesEitherSideOfNorthOnACircleZeroedToTheBacksight() throws IOException {
    String book =
        HEAD
            + STATION
            + "ST,S,,B,,1.5,180.0000,0.0000\nF1,B,1,,359.5950,90,\nF2,B,1,,180.0010,270,\n"
            + EAST;
    Reduced.of(folder, book).assertLast(50, 200, 10.5);
    Reduced.of(folder, book, new Mark("B", 100, 0, 0)).assertLast(50, 200, 10.5);
  }

  @Test
  void readsStakeoutAndControlShotsButNotThoseOfAResection() throws IOException {
    String shots = "SO,2,7,1.0,50,90,90,10:00:00,\nCP,3,,1.0,50,90,90,10:00:00,\n";
    Reduced job =
        Reduced.of(folder, HEAD + SETUP + shots + "CO,Start of Resection\nF1,S,1,9,0,90,\n");
    assertEquals(2, job.shots.size());
    job.assertLast(150, 200, 10.5);
    job.assertNoted(":10: skipped sights of the instrument's own resection: 1");
  }

  @Test
  void readsBareReturnsAndALegacyCodePageAndAppliesNoPrismConstantAgain() throws IOException {
    String book =
        HEAD + "CO,Temp:35°C Press:700mmHg Prism:30\n" + SETUP + EAST.replace(",1,", ",Süd,");
    Reduced job =
        Reduced.of(
            Files.writeString(folder.resolve("book"), book.replace('\n', '\r'), ISO_8859_1),
            Reduced.PLAIN);
    job.assertLast(150, 200, 10.5);
    assertEquals("Süd", job.shots.get(0).sighting().target());
  }

  @Test
  void saysWhyAFileYieldsNothing() {
    assertTrue(refusal(HEAD + "SS,1,1.0,0.000,90,90,,\n").contains("nothing to reduce"));
    assertTrue(
        refusal(HEAD + SETUP + "SS,1,1.0,5,90.7500,90,,\n").contains(":7: 90.7500 has 60 or more"));
  }

  @Test
  void survivesDamage() throws IOException {
    Mutants.ofFieldBook(
        folder,
        HEAD
            + "CO,C&R correction: 0.132\n"
            + SETUP
            + "F1,B,1,80,13.1726,90,\n"
            + EAST
            + "MC,1,,200,150,10.5,\nST,1,,S,,1.4,270.0000,0.0000\nSO,2,7,1.0,50,90,90,,\n");
  }

  private String refusal(String book) {
    return String.valueOf(
        assertThrows(InputException.class, () -> Reduced.of(folder, book)).getMessage());
  }
}
