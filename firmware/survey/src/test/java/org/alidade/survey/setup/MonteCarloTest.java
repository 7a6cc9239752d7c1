package org.alidade.survey.setup;

import static org.alidade.survey.setup.Field.EARTH;
import static org.alidade.survey.setup.Field.FRAME;
import static org.alidade.survey.setup.Field.GROUND;
import static org.alidade.survey.setup.Field.INSTRUMENT_HEIGHT;
import static org.alidade.survey.setup.Field.STATION;
import static org.alidade.survey.setup.Field.TARGET_HEIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Station;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws every error that {@link Precision} defines, and compares the misses with the sigmas. */
class MonteCarloTest {
  private static final int SETUPS = 5000;
  private static final double TILT_SIGMA = 2e-5;
  private static final Precision PRECISION =
      new Precision(1e-5, 1.5e-5, 0.001, 3e-6, 0.003, 0.0007, 0.002, 0.0012);

  private static final List<Place> CONTROL =
      List.of(GROUND.moved(12, 16, 3), GROUND.moved(-90, 40, 70), GROUND.moved(30, -200, -20));

  /** On the first backsight, opposite it, near, steep, and far in two directions. */
  private static final List<Place> TARGETS =
      List.of(
          CONTROL.get(0),
          GROUND.moved(-12, -16, 0),
          GROUND.moved(2, -1, 0),
          GROUND.moved(10, 5, 150),
          GROUND.moved(900, 0, -100),
          GROUND.moved(-300, 1500, 500));

  private final Random random = new Random(5);

  @ParameterizedTest
  @CsvSource({
    "known,1,dzsh",
    "known,3,dz",
    "free,2,dzsh",
    "free,3,dzsh",
    "free,3,dzs",
    "free,3,dzh"
  })
  void missesFitTheSigmasOfEachTargetAndAxis(String kind, int backsights, String measured) {
    double[] squares = new double[3 * TARGETS.size()];
    int within = 0;
    Position at = new Position();
    for (int i = 0; i < SETUPS; i++) {
      Place axis =
          astray(
              GROUND,
              INSTRUMENT_HEIGHT,
              PRECISION.instrumentCentring(),
              PRECISION.instrumentHeight());
      double orientation = random.nextDouble(2 * Math.PI);
      List<Backsight> sights = backsights(axis, orientation, backsights, measured);
      OrientedSetup oriented =
          kind.equals("free")
              ? FreeStation.solve(FRAME, PRECISION, "S", INSTRUMENT_HEIGHT, sights)
              : KnownStation.onBacksights(FRAME, PRECISION, STATION, INSTRUMENT_HEIGHT, sights);
      Station station = Station.of(FRAME, oriented.setup(), PRECISION);
      int cell = 0;
      for (Place target : TARGETS) {
        station.reduce(measure(axis, orientation, target), TARGET_HEIGHT, at);
        for (double sigmas : missesInSigmas(at, EARTH.mark("T", target))) {
          squares[cell++] += sigmas * sigmas;
          within += Math.abs(sigmas) < 1.96 ? 1 : 0;
        }
      }
    }
    double worst = 0;
    for (double sum : squares) {
      worst = Math.max(worst, Math.abs(Math.sqrt(sum / SETUPS) - 1));
    }
    double share = (double) within / (SETUPS * squares.length);
    System.out.printf(
        "%s %d %s: off by %.3f, %.4f within%n", kind, backsights, measured, worst, share);
    // The standard error of each root mean square is 1 / √(2 · SETUPS), which is 0.01.
    assertEquals(0, worst, 0.04);
    assertEquals(0.95, share, 0.006);
  }

  private List<Backsight> backsights(Place axis, double orientation, int count, String measured) {
    List<Backsight> sights = new ArrayList<>();
    for (Place place : CONTROL.subList(0, count)) {
      Sight sight = measure(axis, orientation, place);
      Backsight all =
          new Backsight(
              EARTH.mark("C", place),
              TARGET_HEIGHT,
              new LineOfSight(sight.direction(), sight.zenith(), sight.slope(), TILT_SIGMA));
      // The first keeps its height, so that the station has one.
      sights.add(Field.only(sights.isEmpty() ? measured + "h" : measured, all));
    }
    return sights;
  }

  private static double[] missesInSigmas(Position at, Mark truth) {
    return new double[] {
      (at.easting() - truth.easting()) / at.sigmaEasting(),
      (at.northing() - truth.northing()) / at.sigmaNorthing(),
      (at.height() - truth.height()) / at.sigmaHeight()
    };
  }

  private Sight measure(Place axis, double orientation, Place mark) {
    Place prism = astray(mark, TARGET_HEIGHT, PRECISION.targetCentring(), PRECISION.targetHeight());
    Sight sight = EARTH.sight(axis, orientation, prism);
    Reading reading = new Reading();
    reading.setAngles(
        sight.direction() + noise(PRECISION.direction()),
        sight.zenith() + noise(PRECISION.zenith()));
    reading.setSlope(sight.slope() + noise(0.001 + 3e-6 * sight.slope()));
    reading.setTilt(noise(TILT_SIGMA), noise(TILT_SIGMA), TILT_SIGMA);
    Corrections.NONE.apply(reading, sight);
    return sight;
  }

  private Place astray(Place mark, double height, double centringSigma, double heightSigma) {
    return mark.moved(noise(centringSigma), noise(centringSigma), height + noise(heightSigma));
  }

  private double noise(double sigma) {
    return sigma * random.nextGaussian();
  }
}
