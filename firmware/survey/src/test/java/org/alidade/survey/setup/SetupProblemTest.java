package org.alidade.survey.setup;

import static org.alidade.survey.setup.Field.EARTH;
import static org.alidade.survey.setup.Field.FRAME;
import static org.alidade.survey.setup.Field.GROUND;
import static org.alidade.survey.setup.Field.INSTRUMENT_HEIGHT;
import static org.alidade.survey.setup.Field.ORIENTATION;
import static org.alidade.survey.setup.Field.STATION;
import static org.alidade.survey.setup.Field.TARGET_HEIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupProblemTest {
  private static final Precision PRECISION = Precision.DEFAULT;
  private static final double[][] CONTROL = {
    {120, 160, 3}, {-190, 40, 20}, {30, -200, -20}, {210, -60, 5}
  };

  private final Random random = new Random(8);
  private Place axis = GROUND.moved(0, 0, INSTRUMENT_HEIGHT);
  private double noise = 0;

  @Test
  void aTrueAzimuthIsNotTurnedByTheConvergence() {
    Bearing line = new Bearing(1, 1 + ORIENTATION, true);
    Setup setup = solve(new SetupProblem("S", STATION, 1.6, List.of(), line, List.of()));
    assertEquals(ORIENTATION, setup.orientation(), 1e-12);
  }

  /** At 1,500 m, distances that were reduced as if at sea level would be 50 mm out. */
  @ParameterizedTest
  @ValueSource(strings = {"known", "free"})
  void benchmarksGiveTheHeightAndWithItTheScale(String kind) {
    OrientedSetup oriented = problem(kind + " height").solve(FRAME, PRECISION);
    Mark found = oriented.setup().station();
    assertEquals(STATION.easting(), found.easting(), 1e-5);
    assertEquals(STATION.northing(), found.northing(), 1e-5);
    assertEquals(STATION.height(), found.height(), 5e-5);
    assertEquals(0, oriented.misclosures().get(0).distance(), 1e-5);
  }

  @Test
  void aDirectionReducedToCentreIsTheOneFromTheCentre() {
    Backsight fromCentre = sight(0);
    axis = GROUND.moved(3, -2, INSTRUMENT_HEIGHT);
    List<Backsight> sights = problem("eccentric").backsights();
    double reduction = Eccentricity.of(FRAME, "S", sights).reduction(sights.get(1));
    // The meridians of the two places converge by 0.1″.
    assertEquals(fromCentre.direction(), sights.get(1).direction() + reduction, 6e-6);
    assertTrue(Math.abs(reduction) > 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"known height", "free height", "free", "eccentric"})
  void theReportedSigmasHoldTheTruth(String kind) {
    noise = 1;
    int runs = 1500;
    int inside = 0;
    for (int run = 0; run < runs; run++) {
      double aside = kind.equals("eccentric") ? 3 : 0;
      axis = astray(GROUND.moved(aside, -aside, 0), INSTRUMENT_HEIGHT);
      Setup setup = solve(problem(kind));
      GridSigma sigma = GridSigma.of(FRAME, setup);
      Mark found = setup.station();
      Mark truth = EARTH.mark("", axis);
      inside += within(found.easting() - truth.easting(), sigma.easting());
      inside += within(found.northing() - truth.northing(), sigma.northing());
      inside += within(found.height() + INSTRUMENT_HEIGHT - truth.height(), sigma.height());
      inside += within(setup.orientation() - ORIENTATION, setup.sigma().orientation());
    }
    System.out.printf("%s: %.3f within%n", kind, inside / (4.0 * runs));
    assertEquals(0.95, inside / (4.0 * runs), 0.012);
  }

  @ParameterizedTest
  @CsvSource({"known, 0.08", "known, 300", "free, 0.08", "free, 300"})
  void aMovedControlPointIsSingledOut(String kind, double metres) {
    noise = 1;
    for (int run = 0; run < 100; run++) {
      int wrong = run % CONTROL.length;
      double way = random.nextDouble(2 * Math.PI);
      List<Backsight> sights = new ArrayList<>(problem(kind).backsights());
      Backsight s = sights.get(wrong);
      Mark moved = moved(s.target(), metres * Math.sin(way), metres * Math.cos(way));
      sights.set(
          wrong,
          new Backsight(
              moved, TARGET_HEIGHT, new LineOfSight(s.direction(), s.zenith(), s.slope())));
      assertEquals(List.of("C" + wrong), suspects(kind.equals("free") ? null : STATION, sights));
    }
  }

  @Test
  void aMovedStationIsSingledOutAndTwoSightsCannotTell() {
    List<Backsight> sights = problem("known").backsights();
    assertEquals(List.of("S"), suspects(moved(STATION, 0.1, 0), sights));
    assertEquals(List.of("C0", "C1"), suspects(null, sights.subList(0, 2)));
  }

  private static List<String> suspects(@Nullable Mark known, List<Backsight> sights) {
    return SuspectControl.of(
        new SetupProblem("S", known, INSTRUMENT_HEIGHT, sights, null, List.of()),
        FRAME,
        PRECISION,
        fit ->
            fit.misclosures().stream()
                .noneMatch(m -> Math.abs(m.distance()) > 0.02 || Math.abs(m.direction()) > 3e-4));
  }

  private static Mark moved(Mark mark, double east, double north) {
    return new Mark(mark.name(), mark.easting() + east, mark.northing() + north, mark.height());
  }

  private static int within(double miss, double sigma) {
    return Math.abs(miss) < 1.96 * sigma ? 1 : 0;
  }

  private static Setup solve(SetupProblem problem) {
    return problem.solve(FRAME, PRECISION).setup();
  }

  private SetupProblem problem(String kind) {
    List<Backsight> sights =
        kind.equals("eccentric")
            ? List.of(sight("S", GROUND), Field.only("d", sight(0)))
            : List.of(sight(0), sight(1), sight(2), sight(3));
    List<Benchmark> benchmarks = new ArrayList<>();
    if (kind.endsWith("height")) {
      for (Backsight s : List.of(sight(1), sight("BM", GROUND.moved(20, 5, -1)))) {
        benchmarks.add(
            new Benchmark(
                "BM",
                s.target().height(),
                TARGET_HEIGHT,
                new LineOfSight(s.direction(), s.zenith(), s.slope())));
      }
    }
    Mark known = kind.startsWith("known") ? STATION.withHeight(Double.NaN) : null;
    return new SetupProblem("S", known, INSTRUMENT_HEIGHT, sights, null, benchmarks);
  }

  private Backsight sight(int control) {
    double[] at = CONTROL[control];
    return sight("C" + control, GROUND.moved(at[0], at[1], at[2]));
  }

  private Backsight sight(String name, Place mark) {
    Sight sight = EARTH.sight(axis, ORIENTATION, astray(mark, TARGET_HEIGHT));
    return new Backsight(
        EARTH.mark(name, mark),
        TARGET_HEIGHT,
        new LineOfSight(
            sight.direction() + error(PRECISION.direction()),
            sight.zenith() + error(PRECISION.zenith()),
            sight.slope() + error(0.002 + 2e-6 * sight.slope())));
  }

  private Place astray(Place mark, double height) {
    return mark.moved(error(0.001), error(0.001), height + error(0.001));
  }

  private double error(double sigma) {
    return noise * sigma * random.nextGaussian();
  }
}
