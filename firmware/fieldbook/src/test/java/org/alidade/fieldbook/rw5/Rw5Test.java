package org.alidade.fieldbook.rw5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Rw5Test {
  private static final String MODE = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0/";
  private static final String SETUP =
      "OC,OP1,N 2000.0,E 1000.0,EL50.0,--/LS,HI1.5,HR1.0/BK,OP1,BP2,BS30.0000,BC10.0000/";
  private static final String EAST = "SS,OP1,FP3,AR70.0000,ZE90.0000,SD100.0";

  @TempDir Path folder;

  @Test
  void reproducesSurvCesOwnCoordinates() throws IOException {
    List<String> expected =
        Files.readAllLines(Outside.shared("field-data/carlson-small.expected.csv"));
    List<ReducedShot> shots = sample("small").shots;
    assertEquals(4, shots.size());
    for (int i = 1; i < 4; i++) {
      String[] cells = expected.get(3 + i).split(",", -1);
      assertEquals(cells[0], shots.get(i).sighting().target());
      assertEquals(Double.parseDouble(cells[1]), shots.get(i).easting(), 1e-5);
      assertEquals(Double.parseDouble(cells[2]), shots.get(i).northing(), 1e-5);
      assertEquals(Double.parseDouble(cells[3]), shots.get(i).height(), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"small, 4, 10, 1", "one-setup, 143, 149, 1", "six-setups, 78, 108, 5"})
  void reproducesTheProjectionAndTheBacksightChecks(String name, int shots, int fixes, int checks) {
    Reduced reduced = sample(name);
    assertEquals(shots, reduced.shots.size());
    assertEquals(fixes + checks, reduced.differences.size());
    assertEquals(fixes, reduced.differences.stream().filter(d -> d.plan() < 0.0001).count());
    assertEquals(
        checks,
        reduced.differences.stream()
            .filter(d -> Math.abs(d.height()) < 0.001 && Math.abs(d.distance()) < 0.001)
            .count());
  }

  @Test
  void shootsAPointWhereTheCollectorThenStands() {
    ReducedShot shot =
        sample("six-setups").shots.stream()
            .filter(s -> s.sighting().line() == 910)
            .findFirst()
            .orElseThrow();
    assertEquals(
        0, Math.hypot(shot.easting() - 2534856.89371, shot.northing() - 7363380.72737), 0.001);
    assertEquals(24.738, shot.height(), 0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EAST,
        "ss,op1,fp3,ar70.0000,ze90.0000,sd100.0",
        "TR,OP1,FP3,AR69.5960,ZE89.596,SD100",
        "FR,OP1,FP3,AR250.0000,ZE270.0000,SD100",
        "SS,OP1,FP3,AL300,VA0,HD100",
        "SS,OP1,FP3,DL120,CE0,HD100",
        "SS,OP1,FP3,DR240,CE0,SD100",
        "SS,OP1,FP3,AZ90,ZE90,SD100",
        "SS,OP1,FP3,BRS90.0000E,ZE90,SD100",
        "BK,OP1,BP9,BS,BC5/SS,OP1,FP3,AZ90,ZE90,SD100",
        "SP,PN2,N 2100,E 1000,EL0/BK,OP1,BP2,BS,BC340/" + EAST,
        "BD,OP1,FP2,AR100,ZE90,SD5/RF,OP1,FP3,AR160,ZE90,SD100,HR1",
        "BD,OP1,FP2,AR10.0030,ZE90,SD5/" + EAST,
        "MO,AU1/SS,OP1,FP3,AR77.777778,ZE100,SD100",
        "MO,AD1/SS,OP1,FP3,AZ270,ZE90,SD100",
        "MO,UN0/SS,OP1,FP3,AR70,ZE90,SD328.0839895",
        "--MO,AD0,UN2/SS,OP1,FP3,AR70,ZE90,SD328.0833333",
        "MO,SF0.8/SS,OP1,FP3,AR70,ZE90,SD125",
        "--P.C. mm Applied: -34.4000 (Leica Circle:foresight)/"
            + EAST
            + "/--SS,OP1,FP4,AR1,ZE90,SD1",
        EAST + "/OF,AR1,ZE90,SD1/SS,OP1,FP4,AR1,ZE90,SD0.000/MO,SF0.9"
      })
  void readsEveryWayOfWritingOneShot(String records) throws IOException {
    reduce(MODE + SETUP + records).assertLast(1100, 2000, 50.5);
  }

  @Test
  void keepsTheTwoFeetApartInLargeCoordinates() throws IOException {
    String job = "/OC,OP1,N 0,E 3937000,EL0/LS,HI0,HR0/SS,OP1,FP2,AZ0,ZE90,SD3937";
    reduce("MO,UN2" + job).assertLast(1_200_000, 1200, 0);
    reduce("MO,UN0" + job).assertLast(1_199_997.6, 1199.9976, 0);
  }

  @Test
  void appliesAScaleOnlyFromItsRecordOn() throws IOException {
    Reduced reduced = reduce(MODE + SETUP + EAST + "/MO,SF0.9/" + EAST);
    assertEquals(1100, reduced.shots.get(0).easting(), 1e-6);
    reduced.assertLast(1090, 2000, 50.5);
  }

  @Test
  void followsTheCurvatureSwitch() throws IOException {
    ReducedShot shot = reduce("MO,UN1,EC1/" + SETUP + "SS,OP1,FP3,AR70,ZE90,SD1000").shots.get(0);
    assertEquals(50.5 + 0.87e6 / (2 * 6_371_000), shot.height(), 1e-4);
  }

  @Test
  void readsBareReturnsWindows1252AndCommasInADescription() throws IOException {
    String text = (MODE + SETUP + EAST + ",--Böschung, 2° steil").replace('/', '\r');
    Path file = Files.writeString(folder.resolve("job"), text, ISO_8859_1);
    assertEquals(
        "Böschung, 2° steil", Reduced.of(file, Reduced.PLAIN).shots.get(0).sighting().code());
  }

  @Test
  void saysWhatItAssumesWithNoStationAndNoUnits() throws IOException {
    Reduced reduced = reduce("SS,OP1,FP2,AR90,ZE90,SD5");
    reduced.assertLast(5, 0, Double.NaN);
    reduced.assertNoted("working from 0, 0, 0");
    reduced.assertNoted(":1: no MO record gives the units");
  }

  @Test
  void standsOnTheGridPositionOfALocalisedGnssPoint() throws IOException {
    Reduced reduced =
        reduce(
            MODE
                + "GPS,PN1,LA45.18,LN-66.04,EL20/--GS,PN1,N 2000,E 1000,EL50/LS,HI1,HR1/BK,OP1,BP2,BS20,BC0/"
                + EAST);
    reduced.assertLast(1100, 2000, 50);
    reduced.assertNoted("fit no known projection");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SS,OP1,FP3,AR70.7500,ZE90,SD1      | :5: AR: 70.7500 has 60 or more
      SS,OP1,FP3,AR370.0000,ZE90,SD1     | :5: AR: 370.0000 is more than a full circle
      SS,OP1,FP3,AR70,3000,ZE90,SD1      | :5: a field has no tag
      SS,OP1,FP3,AR7,ZE90,SD1 SS,OP1,FP4 | :5: OP occurs twice
      MO,UN3                             | :5: UN3 is not a setting
      SS,OP1,FP3,AR70,ZE90,SD0           | nothing to reduce
      SS,OP1,FP3,AR70,SD10               | :5: skipped shots that lack an angle: 1
      """)
  void refusesWithThePlaceAndTheCause(String record, String words) {
    String message =
        assertThrows(InputException.class, () -> reduce(MODE + SETUP + record)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void survivesDamage() throws IOException {
    String rest =
        "BD,OP1,FP2,AR10,ZE90,SD5/--Measured: AR0, HD5.000, Z50.500/SP,PN4,N 1,E 2,EL3/GPS,PN5,LA-85.1,LN9.3/--GS,PN55,N 1,E 2/"
            + "TR,OP1,FP6,BRN10.3W,CE1,HD9/BK,OP6,BP1,BS,BC0/SS,OP6,FP7,AL3,VA2,SD8,--kerb";
    Mutants.ofFieldBook(folder, (MODE + SETUP + rest).replace('/', '\n'));
  }

  private Reduced reduce(String records) throws IOException {
    return Reduced.of(folder, records.replace('/', '\n'));
  }

  private static Reduced sample(String name) {
    return Reduced.of(Outside.shared("field-data/carlson-" + name + ".rw5"), Reduced.PLAIN);
  }
}
