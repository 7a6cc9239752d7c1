package org.alidade.fieldbook.gsi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.geodesy.LengthUnit;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GsiTest {
  private static final String STATION =
      "110001+000000S1 84..10+00100000 85..10+00200000 86..10-00001000 88..10+00001500\n";
  private static final String EAST = "110002+00000007 21.322+10000000 22.322+10000000 ";

  @TempDir Path folder;

  @Test
  void reproducesTheLeicasOwnCoordinates() throws IOException {
    List<String> lines = ertola();
    int compared = 0;
    for (ReducedShot shot : Reduced.of(folder, String.join("\n", lines)).shots) {
      String line = lines.get(shot.sighting().line() - 1);
      if (line.contains(" 81..")) {
        double plan = Math.hypot(shot.easting() - own(line, 81), shot.northing() - own(line, 82));
        assertEquals(0, plan, 0.002, line);
        assertEquals(own(line, 83), shot.height(), 0.002, line);
        compared++;
      }
    }
    assertEquals(117, compared);
  }

  @ParameterizedTest
  @CsvSource({"''", "'81..00+00000001 82..00+99999999 83..0x+RUBBISH! '"})
  void neverUsesAShotsOwnCoordinates(String instead) throws IOException {
    String text = String.join("\n", ertola());
    String changed = text.replaceAll("81\\S+ 82\\S+ 83\\S+ (?=71)", instead);
    assertFalse(changed.equals(text));
    assertEquals(Reduced.of(folder, text).shots, Reduced.of(folder, changed).shots);
  }

  @Test
  void givesTheSightsOfARealResectionToTheStationRecordedAfterThem() {
    Reduced whole = Reduced.of(Outside.shared("field-data/leica-gsi8-ertola.gsi"), Reduced.PLAIN);
    assertEquals(693, whole.shots.size());
    for (int line : new int[] {496, 525, 529}) {
      whole.assertNoted(":" + line + ": the sights from here to line " + (line + 1) + " fit");
    }
    // Three resections sight STAZ03; from the stations before them it lands up to 700 m apart.
    List<ReducedShot> thrice =
        whole.shots.stream().filter(shot -> shot.sighting().target().equals("STAZ03")).toList();
    for (ReducedShot shot : thrice) {
      assertEquals(
          0,
          Math.hypot(
              shot.easting() - thrice.get(2).easting(), shot.northing() - thrice.get(2).northing()),
          0.03);
    }
    whole.assertNoted(":624: warning: results over 0.1 m from the file's own");
    assertEquals(
        693, whole.differences.stream().filter(d -> Math.abs(d.distance()) < 0.002).count());
  }

  /** A and B are 50 m north and east of the new station, whose circle was 10 gon short. */
  @ParameterizedTest
  @CsvSource({
    "'25.342+01000000 ', 50000, 350",
    "'', 50000, 350",
    "'25.342+01000000 ', 51000, 150.372105"
  })
  void movesSightsOnlyWhereTheyFitTheNextStation(String turn, int millimetres, double easting)
      throws IOException {
    String book =
        STATION
            + """
        110002+0000000A 81..00+00300000 82..00+00450000
        110003+0000000B 81..00+00350000 82..00+00400000
        110004+00000007 21.322+10000000 22.322+10000000 31..00+00010000
        110005+0000000A 21.322+39000000 22.322+10000000 31..00+00050000
        110006+0000000B 21.322+09000000 22.322+10000000 31..00+000%s
        110007+000000S2 %s84..10+00300000 85..10+00400000 86..10+00000000 88..10+00001000
        """
                .formatted(millimetres, turn);
    List<ReducedShot> shots = Reduced.of(folder, book).shots;
    assertEquals(110, shots.get(0).easting(), 1e-6);
    assertEquals(easting, shots.get(2).easting(), 1e-5);
  }

  @Test
  void carriesARealNetworkThroughItsCodeBlocksWithNoMisclosure() {
    Reduced network =
        Reduced.of(Outside.shared("field-data/leica-gsi16-network.gsi"), Reduced.PLAIN);
    assertEquals(1400, network.shots.size());
    assertFalse(network.notes.contains("warning"), network.notes);
  }

  @Test
  void worksFromTheOriginWithNoStationRecord() {
    Reduced gurob = Reduced.of(Outside.shared("field-data/leica-gsi16-gurob.gsi"), Reduced.PLAIN);
    assertEquals(343, gurob.shots.size());
    gurob.assertNoted("0, 0, 0");
  }

  @ParameterizedTest
  @CsvSource({
    "21.322+05000000, 45",
    "21.323+04550000, 45.5",
    "21.324+04530360, 45.51",
    "21.324+04459600, 45",
    "21.325+08000000, 45",
    "*22.024+0000000009000009, 90.00025",
    "22.024+0000000009000009, 90.00025"
  })
  void decodesEveryUnitOfAngle(String word, double degrees) {
    assertEquals(degrees, Math.toDegrees(GsiWord.split(word).get(0).radians()), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "31..00+00012345, 12.345",
    "31..01+00010000, 3.048",
    "31..06+00012345, 1.2345",
    "31..07+00010000, 0.3048",
    "82..08-00012345, -0.12345",
    "43....+0001.538, 1.538",
    "31..00+000-----, NaN"
  })
  void decodesEveryUnitOfLength(String word, double metres) {
    assertEquals(metres, GsiWord.split(word).get(0).metres(LengthUnit.FOOT), 1e-12);
  }

  @Test
  void appliesNeitherPpmNorPrismConstantAgain() throws IOException {
    Reduced.of(folder, STATION + EAST + "31..00+00050000 51..1.+0020+034 87..10+00002000")
        .assertLast(150, 200, -1.5);
  }

  @Test
  void takesTheStationFromAMaskThatRepeatsIt() throws IOException {
    String shot = EAST + "31..00+00050000 " + STATION.substring(16);
    Reduced reduced = Reduced.of(folder, shot + shot);
    assertEquals(2, reduced.shots.size());
    reduced.assertLast(150, 200, 0.5);
  }

  @Test
  void standsOnAndOrientsToStoredPoints() throws IOException {
    String book =
        """
        110001+0000000A 81..01+00100000 82..01+00100000 83..01+00000000
        410002+00000002 42....+0000000A 43....+00005000
        410003+00000003 42....+00004000
        110004+0000000B 21.323+01000000
        110005+0000000P 21.323+10000000 22.323+09000000 31..01+00100000
        110006+0000000B 81..01+00100000 82..01+00900000
        """;
    Reduced reduced = Reduced.of(folder, book);
    reduced.assertLast(60.96, 30.48, 0.3048);
    reduced.assertNoted("feet are taken as international");
  }

  @Test
  void makesASlopeDistanceFromTheHorizontalOne() throws IOException {
    Reduced.of(folder, STATION + "110002+00000007 21.322+10000000 22.322+05000000 32..00+00010000")
        .assertLast(110, 200, 10.5);
  }

  @Test
  void countsWhatItSkips() throws IOException {
    String zero = EAST + "31..00+00000000\n";
    Reduced reduced =
        Reduced.of(folder, "Job 1\n" + STATION + zero + zero + EAST + "31..00+00000001");
    assertEquals(1, reduced.shots.size());
    reduced.assertNoted(":1: skipped lines that are not GSI: 1");
    reduced.assertNoted(
        ":3: skipped sights with no distance (they can orient, but give no point): 2");
  }

  @ParameterizedTest
  @CsvSource({
    "31..00+000500, :2: the GSI word at column 49",
    "31..02+00050000, :2: word 31: '2' is not a unit of length",
    "31..00+0005O000, :2: word 31",
    "31..00+00050000 110003+00000008, :2: word 11 occurs twice",
    "31..00+00000000, nothing to reduce"
  })
  void refusesWithThePlaceAndTheCause(String end, String words) {
    String message =
        assertThrows(InputException.class, () -> Reduced.of(folder, STATION + EAST + end))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private static List<String> ertola() throws IOException {
    return Files.readAllLines(Outside.shared("field-data/leica-gsi8-ertola.gsi")).subList(497, 623);
  }

  private static double own(String line, int word) {
    int at = line.indexOf(" " + word + "..") + 7;
    return Integer.parseInt(line.substring(at, at + 9)) / 1000.0;
  }
}
