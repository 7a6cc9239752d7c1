package org.alidade.fieldbook.topcon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GtsTest {
  private static final String STATION = "_'S_(_)1.500";
  private static final String EAST = shot("1", "?+00050000m0900000+0900000d+00050000***+25-30000");
  private static final String GTS7 =
      """
      GTS-700 v3.0
      UNITS   M,D
      STN     S,1.500,
      XYZ     100.000,200.000,10.000
      BKB     B,30.0000,10.0000
      SS      1,1.000,KERB
      """;

  @TempDir Path folder;

  @Test
  void reproducesTheHorizontalDistancesOfAGts210() {
    Reduced job = Reduced.of(Outside.shared("field-data/topcon-gts210-dms.210"), Reduced.PLAIN);
    assertEquals(409, job.shots.size());
    assertEquals(409, job.differences.size());
    for (ResultDifference difference : job.differences) {
      assertEquals(0, difference.distance(), 0.0011);
    }
    assertFalse(job.notes.contains("checksum"), job.notes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?+00100000m0900000+0223000d+00100000",
        "?+00100000m1000000+0250000g+00100000",
        "?+00100000m1600000+0400000m+00100000",
        "?+00100000m2700000+2023000d+00100000",
        "?+00100000m0900000-3373000d+00100000",
        "?+00100000m0000000+0223000d+00100000",
        "R+00100000m0900000+0223000d+00000000",
        "W+001000000m09000000+02230000d+0000923880+0000382683+0000005000"
      })
  void readsEachUnitFaceAndModeAfterAnother(String measurement) throws IOException {
    Reduced.of(folder, STATION + EAST + shot("2", measurement + "***+00+00000"))
        .assertLast(38.268343, 92.387953, 0.5);
  }

  @Test
  void tellsTheTwoFeetApart() throws IOException {
    String book = STATION + shot("1", "?+03937000f0900000+0900000d+03937000");
    Reduced.of(folder, book).assertLast(1199.9976, 0, 0.1524);
    Reduced.of(folder.resolve("book"), new AssumedUnits(LengthUnit.US_SURVEY_FOOT, null))
        .assertLast(1200, 0, 0.1524);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void joinsBlocksWhereverTheySplitAValue(boolean controls, boolean returns) throws IOException {
    // 128 shots of an odd length put a block's end at every place in one.
    String shot = EAST.length() % 2 == 1 ? EAST : EAST.replace("_+1", "_+12");
    String book = String.join(returns ? "\r" : "", blocks(STATION + shot.repeat(128) + "_"));
    Reduced job = Reduced.of(folder, controls ? book + "\4" : book.replaceAll("[\2\3]", ""));
    assertEquals(128, job.shots.size());
    assertTrue(
        job.shots.stream()
            .allMatch(
                s ->
                    Math.hypot(s.easting() - 50, s.northing()) + Math.abs(s.height() - 0.5)
                        < 1e-9));
    assertFalse(job.notes.contains("checksum"), job.notes);
  }

  @Test
  void noticesRepeatedChangedAndMissingBlocks() throws IOException {
    List<String> blocks = blocks(STATION + EAST.repeat(8) + "_");
    blocks.add(1, blocks.get(1));
    assertEquals(8, Reduced.of(folder, String.join("\r\n", blocks)).shots.size());
    Reduced.of(folder, String.join("\r\n", blocks).replace(")1.5", ")1.7"))
        .assertNoted(":1: warning: this block");
    blocks.subList(1, 3).clear();
    assertTrue(
        refusal(String.join("\r\n", blocks)).contains(":2: a transmission block is missing"));
  }

  @Test
  void losesOnlyTheRestOfTheSetupWithAMissingBlock() throws IOException {
    String setup = STATION + EAST.repeat(8);
    List<String> blocks = blocks(setup + setup + "_");
    blocks.remove(1);
    Reduced job = Reduced.leniently(folder, String.join("\r\n", blocks));
    // The first block holds one whole point, and the second setup eight.
    assertEquals(9, job.shots.size(), job.notes);
    job.assertNoted(":2: a transmission block is missing");
    job.assertNoted("its station may be in the missing block");
  }

  @Test
  void readsOneLineOfAnyLengthWithNoStationAndALegacyCodePage() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("book"), EAST.replace("_+1", "_+Süd_1").repeat(2000), ISO_8859_1);
    Reduced job = Reduced.of(file, Reduced.PLAIN);
    assertEquals(2000, job.shots.size());
    assertEquals("Süd_1", job.shots.get(0).sighting().target());
    job.assertLast(50, 0, -1);
  }

  @Test
  void orientsOnAnglesEitherSideOfNorthFromAStationStoredNorthFirst() throws IOException {
    String book =
        "_+S         _ x+000200000_ y+000100000_ z+000010000"
            + STATION
            + shot("B", "<0900000+3595950+0000d")
            + shot("B", "<2700000+1800010+****d")
            + EAST;
    Reduced.of(folder, book, new Mark("B", 100, 0, 0)).assertLast(50, 200, 10.5);
  }

  @Test
  void saysWhatIsWrong() throws IOException {
    assertTrue(
        refusal(STATION + EAST.replace("00050000", "00000000")).contains("nothing to reduce"));
    assertTrue(refusal(STATION + EAST.substring(0, 30)).contains(":1: point 1: the measurement"));
    Reduced.of(folder, STATION + EAST.replace("?+0005", "?+0006")).assertNoted("of 1 does not fit");
    Reduced.of(folder, STATION + EAST.replace("***+25-30000", "t60+00+00001"))
        .assertNoted("of 1 fails its checksum");
  }

  @Test
  void gts7ReadsSlopeAndHorizontalDistancesInEitherFaceAndUnit() throws IOException {
    Reduced.of(folder, GTS7 + "SD      2.3000,90.0000,100\n")
        .assertLast(138.268343, 292.387953, 10.5);
    Reduced.of(folder, GTS7 + "SD      250.0000,270.0000,50\n").assertLast(150, 200, 10.5);
    Reduced.of(folder, GTS7 + "HD      70.0000,50,2\n").assertLast(150, 200, 12.5);
    Reduced.of(folder, GTS7 + "UNITS   f,g\nSD      200,100,100\n")
        .assertLast(89.575226, 171.358169, 10.5);
  }

  @Test
  void gts7AppliesScaleAndOffsetsAndOnlyComparesItsResults() throws IOException {
    String shot = "SD      70.0000,90.0000,50\n";
    Reduced.of(folder, GTS7 + "SCALE   0.9996,1,0\n" + shot).assertLast(149.98, 200, 10.5);
    Reduced.of(folder, GTS7 + shot + "OFFSET  1,2,3\n").assertLast(151, 198, 13.5);
    Reduced job = Reduced.of(folder, GTS7 + shot + "XYZ     150.1,200,10.5\n");
    assertEquals(-0.1, job.differences.get(0).easting(), 1e-9);
    assertTrue(refusal(GTS7 + "SD      70,90,0\n").contains("nothing to reduce"));
  }

  @Test
  void survivesDamage() throws IOException {
    String stream =
        "_+B_ x+000200000_ y+000100000_ z+000010000"
            + STATION
            + shot("B", "<0900000+3595950+0000d")
            + EAST
            + EAST;
    Mutants.ofFieldBook(folder, stream);
    Mutants.ofFieldBook(folder, String.join("\r\n", blocks(stream)));
    Mutants.ofFieldBook(
        folder, GTS7 + "SD      70,90,50\nOFFSET  1,2,3\nFS      2,1\nHD      70,50,2\n");
  }

  private String refusal(String book) {
    return String.valueOf(
        assertThrows(InputException.class, () -> Reduced.of(folder, book)).getMessage());
  }

  private static String shot(String name, String measurement) {
    return "_+" + name + "_ " + measurement + "_*KERB_,1.000";
  }

  private static List<String> blocks(String stream) {
    List<String> blocks = new ArrayList<>();
    for (int at = 0; at < stream.length(); at += 128) {
      String data = "%-128.128s%d".formatted(stream.substring(at), blocks.size() % 10);
      blocks.add("\2%s%03d\3".formatted(data, data.chars().reduce(0, (a, b) -> a ^ b)));
    }
    return blocks;
  }
}
