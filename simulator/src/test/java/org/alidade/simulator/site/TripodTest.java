package org.alidade.simulator.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiConsumer;
import org.alidade.config.Settings;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.KnownStation;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tripod's readings, taken through the firmware's kernels and back to the truth. */
class TripodTest {
  static List<Frame> frames() {
    return List.of(
        Devices.UTM,
        new GridFrame(Grid.of("EPSG:2236"), -0.5, -28),
        new GridFrame(Grid.of("+proj=utm +zone=60 +south +ellps=WGS84"), 0.13, 0),
        new LocalFrame(LengthUnit.FOOT, 0.9996, true, 0.13),
        new LocalFrame(LengthUnit.METRE, 1, false, 0.13));
  }

  /** Tells {@code each} of every shot's miss from the truth, and of its published sigmas. */
  private static void survey(
      String scenario, Settings settings, int shots, BiConsumer<Vector, Position> each) {
    SimulatedSite site = SimulatedSite.of(Devices.scenario(scenario), settings, 1);
    Station station = null;
    Position found = new Position();
    for (int shot = 0; shot < shots; shot++) {
      if (site.setsUpBefore(shot)) {
        station = setUp(site.tripod(), site.stand(shot), settings);
      }
      SiteTarget target = site.target(shot);
      site.tripod().aim(target.mark(), target.targetHeight(), target.faceTwo());
      Sight sight = Devices.sight(site.tripod(), settings);
      assertEquals(target.faceTwo(), sight.faceTwo());
      station.reduce(sight, target.targetHeight(), found);
      Mark truth = target.mark();
      each.accept(
          new Vector(found.easting(), found.northing(), found.height())
              .minus(new Vector(truth.easting(), truth.northing(), truth.height())),
          found);
    }
  }

  private static Station setUp(Tripod tripod, SiteStation stand, Settings settings) {
    tripod.setUp(stand.station(), stand.instrumentHeight());
    tripod.aim(stand.backsight(), stand.targetHeight(), false);
    Sight s = Devices.sight(tripod, settings);
    var backsights =
        List.of(
            new Backsight(
                stand.backsight(),
                stand.targetHeight(),
                new LineOfSight(s.direction(), s.zenith(), s.slope())));
    Frame frame = settings.job().frame();
    Precision precision = settings.instrument().precision();
    Setup setup =
        KnownStation.onBacksights(
                frame, precision, stand.station(), stand.instrumentHeight(), backsights)
            .setup();
    return Station.of(frame, setup, precision);
  }

  @ParameterizedTest
  @MethodSource("frames")
  void withoutNoiseTheFirmwareFindsTheTruth(Frame frame) {
    survey(
        """
        site = { radius_m = 400, relief_m = 300 }
        instrument.levelling_arcsec = 900
        crew = { shots_per_setup = 100, face_two_share = 0.5 }
        """,
        Devices.on(frame, Devices.EXACT),
        1500,
        (miss, found) -> assertEquals(0, miss.length(), 1e-5));
  }

  /** Each error alone, since in the sum a large one would hide a wrong small one. */
  static List<Precision> errors() {
    return List.of(
        Precision.DEFAULT,
        new Precision(1e-4, 0, 0, 0, 0, 0, 0, 0),
        new Precision(0, 1e-4, 0, 0, 0, 0, 0, 0),
        new Precision(0, 0, 0.002, 1e-4, 0, 0, 0, 0),
        new Precision(0, 0, 0, 0, 0.003, 0, 0.002, 0),
        new Precision(0, 0, 0, 0, 0, 0.003, 0, 0.002));
  }

  @ParameterizedTest
  @MethodSource("errors")
  void theMissesFitThePublishedSigmas(Precision precision) {
    int shots = 2000;
    double[] squares = new double[1];
    survey(
        "crew.shots_per_setup = 1",
        Devices.on(Devices.UTM, precision),
        shots,
        (miss, found) -> {
          Vector sigma =
              new Vector(found.sigmaEasting(), found.sigmaNorthing(), found.sigmaHeight());
          squares[0] += miss.dot(miss) / sigma.dot(sigma);
        });
    // Each term has mean 1 and a variance of at most 2; allow four standard errors.
    assertEquals(1, squares[0] / shots, 4 * Math.sqrt(2.0 / shots));
  }

  @Test
  void anInstrumentThatDiffersFromItsConfigurationMissesByTheDifference() {
    survey(
        "instrument.prism_constant_mm = -25",
        Devices.on(new LocalFrame(LengthUnit.METRE, 1, false, 0), Devices.EXACT),
        50,
        (miss, found) -> assertEquals(0.005, miss.length(), 1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0, 1.5, 30.485", "6.28, 0.05, 2", "3, 3.0, 1500"})
  void aReplayedSightComesBackWhateverTheScenario(double direction, double zenith, double slope) {
    Settings settings = Devices.on(Devices.UTM, Precision.DEFAULT);
    SimulatedSite site =
        SimulatedSite.of(Devices.scenario("instrument.calibration.index_arcsec = 99"), settings, 1);
    site.tripod().setUp(site.stand(0).station(), 1.5);
    for (boolean faceTwo : List.of(false, true)) {
      site.tripod()
          .aimAt(
              direction + (faceTwo ? Math.PI : 0), faceTwo ? 2 * Math.PI - zenith : zenith, slope);
      Sight sight = Devices.sight(site.tripod(), settings);
      assertEquals(faceTwo, sight.faceTwo());
      assertEquals(0, Math.IEEEremainder(sight.direction() - direction, 2 * Math.PI), 1e-12);
      assertEquals(zenith, sight.zenith(), 1e-12);
      assertEquals(slope, sight.slope(), 1e-11);
    }
  }

  @Test
  void theSeedAloneDecidesTheReadings() {
    assertEquals(readings(7, 0), readings(7, 3));
    assertNotEquals(readings(7, 0), readings(8, 0));
  }

  private static List<Double> readings(long seed, int idleFirings) {
    SimulatedSite site =
        SimulatedSite.of(Scenario.standard(), Devices.on(Devices.UTM, Precision.DEFAULT), seed);
    Tripod tripod = site.tripod();
    tripod.setUp(site.stand(0).station(), 1.5);
    for (int i = 0; i < idleFirings; i++) {
      assertTrue(Double.isNaN(tripod.distance()));
    }
    tripod.aim(site.target(0).mark(), 1.5, false);
    return List.of(tripod.horizontal(), tripod.vertical(), tripod.distance(), tripod.tiltAlong());
  }
}
