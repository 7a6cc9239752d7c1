package org.alidade.simulator.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.testkit.Damage;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedSiteTest {
  private static final Path EXAMPLES = Outside.root().resolve("simulator/scenarios");
  private static final Settings DEVICE = Devices.on(Devices.UTM, Precision.DEFAULT);

  private static List<SiteTarget> targets(SimulatedSite site, int count) {
    return LongStream.range(0, count).mapToObj(site::target).toList();
  }

  private static double distance(Mark a, Mark b) {
    return Math.hypot(a.easting() - b.easting(), a.northing() - b.northing());
  }

  private static List<String> problems(Scenario scenario, Settings settings) {
    return assertThrows(InputException.class, () -> SimulatedSite.of(scenario, settings, 1))
        .getMessage()
        .lines()
        .toList();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return Stream.concat(files, Stream.of(Path.of("src/test/resources/scenario-v1.toml")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aDamagedScenarioGivesASiteOrALocatedError(Path file) throws IOException {
    String sample = Files.readString(file);
    Random random = new Random(1912);
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      try {
        SimulatedSite.of(new Scenario(file, Damage.to(sample, random)), DEVICE, 1).target(0);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file + ":"), e::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 150, "both outcomes occur");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsWithinItsInstrumentsRange(Path file) throws IOException {
    // Any other may be run on a sensor head, whose laser does not reach far.
    double reach = Files.readString(file).contains("[instrument.geocom]") ? 1000 : 60;
    SimulatedSite site = SimulatedSite.of(Scenario.read(file), DEVICE, 1);
    for (int shot = 0; shot < 2000; shot++) {
      SiteStation stand = site.stand(shot);
      for (Mark aim : List.of(stand.backsight(), site.target(shot).mark())) {
        double range = distance(stand.station(), aim);
        assertTrue(range >= 2 && range < reach, aim + " at " + range);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:25832", "EPSG:2236", "EPSG:32760", "EPSG:3460", "EPSG:31251"})
  void theStandardSiteLiesInsideTheGrid(String crs) {
    Grid grid = Grid.of(crs);
    Settings settings = Devices.on(new GridFrame(grid, 0.13, 0), Precision.DEFAULT);
    GeoPoint place = new GeoPoint();
    for (Mark mark : SimulatedSite.of(Scenario.standard(), settings, 1).control()) {
      grid.projection().inverse(mark.easting(), mark.northing(), place);
      assertTrue(grid.area().orElseThrow().contains(place.latitude(), place.longitude()));
    }
  }

  @Test
  void theStandardSiteIsATopographicSurveyFromOneSetup() {
    SimulatedSite site = SimulatedSite.of(Scenario.standard(), DEVICE, 1);
    List<SiteTarget> targets = targets(site, 5000);
    assertEquals(
        List.of("KERB1", "KERB2", "BLDG", "BLDG CLS", "CL", "FENCE", "TREE", "LAMP", "MH", "SPOT"),
        targets.stream().map(SiteTarget::code).distinct().toList());
    assertEquals(500, (double) targets.stream().filter(SiteTarget::faceTwo).count(), 85);
    assertTrue(site.setsUpBefore(0));
    assertTrue(LongStream.range(1, 5000).noneMatch(site::setsUpBefore));
    assertEquals("SPOT", site.target(4_000_000_000L).code());
  }

  @Test
  void theSeedDoesNotMoveTheGround() {
    SimulatedSite one = SimulatedSite.of(Scenario.standard(), DEVICE, 1);
    SimulatedSite two = SimulatedSite.of(Scenario.standard(), DEVICE, 2);
    assertEquals(one.control(), two.control());
    assertEquals(one.target(700).mark(), two.target(700).mark());
  }

  @Test
  void namesAvoidTheJobsOwnControl() {
    Mark[] own = {new Mark("ST1", 0, 0, 0), new Mark("RO2", 0, 0, 0), new Mark("1050", 0, 0, 0)};
    SimulatedSite site =
        SimulatedSite.of(Scenario.standard(), Devices.on(Devices.UTM, Devices.EXACT, own), 1);
    Set<String> names = new HashSet<>(List.of("ST1", "RO2", "1050"));
    site.control().forEach(mark -> assertTrue(names.add(mark.name()), mark.name()));
    targets(site, 1000).forEach(target -> assertTrue(names.add(target.name()), target.name()));
  }

  @Test
  void theCrewGoRoundTheStations() {
    SimulatedSite site = SimulatedSite.of(Devices.scenario("crew.shots_per_setup = 2"), DEVICE, 1);
    assertEquals(
        List.of("ST1", "ST1", "ST2", "ST2", "ST3", "ST3", "ST1"),
        LongStream.range(0, 7).mapToObj(shot -> site.stand(shot).station().name()).toList());
    assertTrue(site.setsUpBefore(6));
    assertFalse(site.setsUpBefore(7));
  }

  @Test
  void listedTargetsAreInTheJobsUnitAndComeRoundUnderNewNames() {
    Scenario scenario =
        Devices.scenario(
            """
            site.crs = "local"
            target = [
              { name = "A", easting = 1000, northing = 2000, height = 100 },
              { name = "A_r2", easting = 1010, northing = 2000, height = 100 }]
            """);
    var feet = new LocalFrame(LengthUnit.FOOT, 1, true, 0);
    SimulatedSite site = SimulatedSite.of(scenario, Devices.on(feet, Devices.EXACT), 1);
    assertEquals(
        List.of("A", "A_r2", "A_rr2", "A_r2_rr2"),
        targets(site, 4).stream().map(SiteTarget::name).toList());
    assertEquals(0, distance(new Mark("", 304.8, 609.6, 0), site.target(2).mark()), 1e-9);
    assertEquals(30.48, site.target(2).mark().height(), 1e-9);
  }

  @Test
  void listsEveryProblemOfAScenario() {
    Scenario scenario =
        Devices.scenario(
            """
            [site]
            crs = "EPSG:25833"
            [[control]]
            name = "A"
            easting = 691200
            northing = 5334850
            height = 519
            [[station]]
            at = "A"
            backsight = "B"
            [[target]]
            name = "A"
            easting = 99691200
            northing = 5334850
            [weather]
            temperature = 20
            """);
    assertEquals(
        List.of(
            "s.toml:3: site.crs",
            "s.toml:4: control",
            "s.toml:5: control.name",
            "s.toml:11: station.backsight",
            "s.toml:12: target.height",
            "s.toml:13: target.name",
            "s.toml:14: target.easting",
            "s.toml:17: weather.temperature"),
        problems(scenario, Devices.on(Devices.UTM, Devices.EXACT, new Mark("A", 0, 0, 0))).stream()
            .map(line -> line.replaceFirst("^(\\S+ [^:]+):.*", "$1"))
            .toList());
  }

  @Test
  void refusesANewerVersionWithoutJudgingItsKeys() {
    assertEquals(
        List.of("s.toml:1: version: this Alidade reads version 1. Use a newer one"),
        problems(new Scenario(Path.of("s.toml"), "version = 2\nwind = 3"), DEVICE));
  }
}
