package org.alidade.fieldbook.sokkia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.fieldbook.FieldBook;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdrTest {
  private static final String STATION = row("02TP", "S", "200 100 10 1.5") + row("03NM", "", "1.0");
  private static final String SETUP = STATION + row("07TP", "S B", "0 0");
  private static final String METRIC = header("113111") + SETUP;
  private static final String EAST = row("09F1", "S 1", "50 90 90");

  @TempDir Path folder;

  @Test
  void reproducesTheCoordinatesOfASet630() {
    Reduced job = Reduced.of(Outside.shared("field-data/sokkia-set630-gon.sdr"), Reduced.PLAIN);
    assertEquals(33, job.shots.size());
    assertEquals(33, job.differences.size());
    for (ResultDifference difference : job.differences) {
      assertEquals(0, difference.plan(), 0.001);
      assertEquals(0, difference.height(), 0.001);
    }
  }

  @Test
  void reproducesTheBacksightAzimuthOfASet1030FromItsEastFirstCoordinates() {
    Path file = Outside.shared("field-data/sokkia-set1030-degrees.sdr");
    Mark[] ends = new Mark[2];
    try (FieldBook book = FieldBook.open(file, Reduced.PLAIN)) {
      EntryReader reader = book.read();
      for (int found = 0; found < 2; ) {
        if (reader.next() instanceof BookEntry.StoredPoint point) {
          ends[found++] = point.mark();
        }
      }
    }
    // The first shot is turned 11.0875° from the backsight. As control, the two points orient it.
    for (Reduced job :
        new Reduced[] {Reduced.of(file, Reduced.PLAIN), Reduced.of(file, Reduced.PLAIN, ends)}) {
      double east = job.shots.get(0).easting() - ends[0].easting();
      double north = job.shots.get(0).northing() - ends[0].northing();
      assertEquals(
          202.31844673 + 11.0875, Math.toDegrees(Math.atan2(east, north)) + 360, 0.001 / 3600);
      assertEquals(13, job.shots.size());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 90, 22.5", "2, 100, 25", "3, 1600, 400", "4, 1600, 400"})
  void readsEachAngleUnitAfterAnother(String unit, String level, String direction)
      throws IOException {
    String shot = row("09F1", "S 2", "100 " + level + " " + direction);
    Reduced.of(folder, METRIC + EAST + header(unit + "13111") + shot)
        .assertLast(138.268343, 292.387953, 10.5);
  }

  @Test
  void followsTheCoordinateOrder() throws IOException {
    Reduced.of(folder, METRIC + EAST).assertLast(150, 200, 10.5);
    Reduced.of(folder, header("113121") + SETUP + EAST).assertLast(250, 100, 10.5);
  }

  @Test
  void tellsTheTwoFeetApart() throws IOException {
    String book = row("02TP", "S", "0 3937000 0 0") + row("09F1", "S 1", "3937 90 90");
    Reduced plain = Reduced.of(folder, header("123111") + book);
    plain.assertLast(1_201_197.5976, 0, 0);
    plain.assertNoted("feet are taken as international");
    Reduced.of(folder.resolve("book"), new AssumedUnits(LengthUnit.US_SURVEY_FOOT, null))
        .assertLast(1_201_200, 0, 0);
    Reduced.of(folder, header("123111") + "13DU3:US Feet:\n" + book).assertLast(1_201_200, 0, 0);
  }

  @Test
  void readsFaceTwoAloneAndAnglesFromTheHorizon() throws IOException {
    Reduced.of(folder, METRIC + row("09F2", "S 1", "50 300 270")).assertLast(143.30127, 200, 35.5);
    String horizon = "01NM" + " ".repeat(45) + "32\n";
    Reduced.of(folder, METRIC + horizon + row("09F1", "S 1", "50 30 90"))
        .assertLast(143.30127, 200, 35.5);
  }

  @Test
  void averagesBacksightsEitherSideOfNorth() throws IOException {
    String sights = row("09F1", "S B", "~ 90 359.999") + row("09F2", "S B", "~ 270 180.001");
    Reduced.of(folder, METRIC + sights + EAST, new Mark("B", 100, 900, 0))
        .assertLast(150, 200, 10.5);
  }

  @Test
  void appliesNoCorrectionTwiceAndSaysSo() throws IOException {
    String job =
        "10NMJOB             122111\n01NM" + " ".repeat(45) + "31" + " ".repeat(32) + "-30\n";
    Reduced reduced = Reduced.of(folder, METRIC + job + row("05NM", "", "900 35") + EAST);
    reduced.assertLast(150, 200, 10.5);
    reduced.assertNoted("has a prism constant");
    reduced.assertNoted("atmospheric correction is on");
  }

  @Test
  void followsTheScaleFromWhereItIsStated() throws IOException {
    Reduced job = Reduced.of(folder, METRIC + EAST + "06NM0.9996\n" + EAST);
    assertEquals(150, job.shots.get(0).easting(), 1e-9);
    job.assertLast(149.98, 200, 10.5);
  }

  @Test
  void followsTheCurvatureSwitch() throws IOException {
    String book = METRIC + "10NMJOB             121211\n" + row("09F1", "S 1", "1000 90 90");
    assertEquals(10.5 + 0.0675, Reduced.of(folder, book).shots.get(0).height(), 0.0002);
  }

  @Test
  void readsCorrectedAndReducedRecordsAsAzimuthsFromMarkToMark() throws IOException {
    String turned = header("113111") + STATION + row("07TP", "S B", "30 10");
    Reduced.of(folder, turned + row("09MC", "S 1", "50 90 90")).assertLast(150, 200, 10);
    Reduced.of(folder, turned + row("11TP", "S 1", "90 50 2")).assertLast(150, 200, 12);
    assertEquals(
        1, Reduced.of(folder, turned + EAST + row("09MC", "S 1", "50 90 110")).shots.size());
  }

  @Test
  void readsTheOlderLayoutWithBareReturnsAndAChecksum() throws IOException {
    String book =
        "\2\r00NMSDR20 V03-05        01-Jan-99 00:00 113111\r"
            + "02TP0001200.000000100.00000010.00000001.50000000\r03NM1.00000000\r"
            + "07TP0001000230.000000010.0000000\r"
            + "09F10001000350.000000090.000000070.0000000KERB\r\00302004\r";
    Reduced job = Reduced.of(folder, book);
    job.assertLast(150, 200, 10.5);
    assertEquals("0003", job.shots.get(0).sighting().target());
  }

  @Test
  void cutsNamesOfAnyCodePageWhereTheyEnd() throws IOException {
    String inCharacters = METRIC + row("09F1", "S Süd1", "50 90 90");
    String inBytes =
        METRIC + row("09F1", "S " + new String("Süd1".getBytes(UTF_8), ISO_8859_1), "50 90 90");
    for (byte[] book :
        new byte[][] {
          inCharacters.getBytes(ISO_8859_1),
          inCharacters.getBytes(UTF_8),
          inBytes.getBytes(ISO_8859_1)
        }) {
      Reduced job = Reduced.of(Files.write(folder.resolve("book"), book), Reduced.PLAIN);
      job.assertLast(150, 200, 10.5);
      assertEquals("Süd1", job.shots.get(0).sighting().target());
    }
  }

  @Test
  void cutsADoubleByteCodePageByBytes() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    String text =
        METRIC + row("09F1", "S " + new String("基準1".getBytes(japanese), ISO_8859_1), "50 90 90");
    Path file = Files.writeString(folder.resolve("book"), text, ISO_8859_1);
    Reduced.of(file, Reduced.PLAIN).assertLast(150, 200, 10.5);
    try (FieldBook book = FieldBook.open(file, Reduced.PLAIN, japanese)) {
      EntryReader reader = book.read();
      BookEntry entry = reader.next();
      while (entry != null && !(entry instanceof BookEntry.Sighting)) {
        entry = reader.next();
      }
      assertTrue(
          entry instanceof BookEntry.Sighting shot
              && shot.target().equals("基準1")
              && shot.slope() == 50);
    }
  }

  @Test
  void worksFromTheOriginWithNoStationRecord() throws IOException {
    Reduced job = Reduced.of(folder, header("113111") + EAST);
    job.assertLast(50, 0, 0);
    job.assertNoted("0, 0, 0");
  }

  @Test
  void orientsOnAStoredPointWhereThereIsNoBacksightRecord() throws IOException {
    String book =
        header("113111") + row("08KI", "B", "100 100") + STATION + row("09F1", "S B", "~ 90 0");
    Reduced.of(folder, book + EAST).assertLast(50, 200, 10.5);
  }

  @Test
  void saysWhyAFileYieldsNothing() {
    String message = refusal(METRIC + "13NMrain\n" + row("09F1", "S 1", "0.000 90 90"));
    assertTrue(
        message.contains("nothing to reduce") && message.contains(":5: skipped notes: 1"), message);
    assertTrue(
        refusal(METRIC + row("09F1", "S 1", "5 100 399"))
            .contains(":5: 399 is more than a full circle"));
    assertTrue(refusal(header("") + EAST).contains(":1: the header"));
  }

  @Test
  void survivesDamage() throws IOException {
    Mutants.ofFieldBook(
        folder,
        METRIC
            + "10NMJOB             121211\n06NM1.0001\n"
            + EAST
            + row("08TP", "1", "200 150 10.5")
            + row("09MC", "S 2", "50 90 90")
            + row("11TP", "S 3", "90 50 2"));
  }

  private String refusal(String book) {
    return String.valueOf(
        assertThrows(InputException.class, () -> Reduced.of(folder, book)).getMessage());
  }

  private static String header(String settings) {
    return "00NMSDR33 V04-04.02     01-Jan-24 08:00 " + settings + "\n";
  }

  /** Names to the right of their fields and numbers to the left; a tilde is a blank. */
  private static String row(String type, String names, String numbers) {
    StringBuilder row = new StringBuilder(type);
    for (String name : names.isEmpty() ? new String[0] : names.split(" ", -1)) {
      row.append("%16s".formatted(name));
    }
    for (String number : numbers.split(" ", -1)) {
      row.append("%-16s".formatted(number.replace("~", "")));
    }
    return row + "\n";
  }
}
