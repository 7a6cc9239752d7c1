package org.alidade.survey.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;
import org.junit.jupiter.api.Test;

class SetMeansTest {
  private static final double GON = Math.PI / 200;
  private static final double MGON = GON / 1000;

  static Sight sight(double direction, double zenith, double slope) {
    Sight sight = new Sight();
    sight.set(Angles.positive(direction), zenith, slope);
    return sight;
  }

  private static List<FacePair> set(double[]... readings) {
    return Arrays.stream(readings)
        .map(r -> new FacePair(sight(r[0] * GON, 1, 9), sight((r[1] - 200) * GON, 1, 9)))
        .toList();
  }

  private static double[] gon(double one, double two) {
    return new double[] {one, two};
  }

  /** Expected: NumPy's lstsq, with three circle zeros and three angles unknown, and SciPy's t. */
  @Test
  void agreesWithAGeneralLeastSquaresSolutionWhenTheCircleIsTurnedBetweenSets() {
    SetMeans means =
        new SetMeans(
            List.of(
                set(
                    gon(399.9996, 200.0012),
                    gon(95.6561, 295.6549),
                    gon(220.0072, 20.0049),
                    gon(298.4031, 98.4016)),
                set(
                    gon(66.2752, 266.2741),
                    gon(161.9297, 361.9282),
                    gon(286.2790, 86.2783),
                    gon(364.6779, 164.6761)),
                set(
                    gon(131.5751, 331.5732),
                    gon(227.2309, 27.2291),
                    gon(351.5812, 151.5797),
                    gon(29.9790, 229.9781))));
    assertEquals(95.65508333, means.angle(1).value() / GON, 1e-7);
    assertEquals(298.4029, means.angle(3).value() / GON, 1e-7);
    assertEquals(6, means.directionScatter().freedom());
    assertEquals(0.704992, means.directionScatter().sigma() / MGON, 1e-5);
    assertEquals(0.575624, means.angle(1).sigma() / MGON, 1e-5);
    assertEquals(1.408500, means.angle(1).within95() / MGON, 1e-5);
    assertEquals(8, means.zenithScatter().freedom());
  }

  @Test
  void averagesEitherSideOfNorthToNorth() {
    SetMeans means =
        new SetMeans(
            List.of(
                set(gon(399.999, 200.001), gon(399.998, 199.998)),
                set(gon(0.001, 199.999), gon(0.002, 200.002))));
    assertEquals(0, Angles.signed(means.angle(1).value()), 1e-12);
    assertEquals(-1, Angles.signed(means.direction(0).value()) / MGON, 1e-6);
    assertEquals(-1, means.directionResidual(0, 1) / MGON, 1e-6);
  }

  @Test
  void oneSetHasMeansButNoScatter() {
    SetMeans means = new SetMeans(List.of(set(gon(10, 210), gon(30, 230))));
    assertEquals(20, means.angle(1).value() / GON, 1e-9);
    assertTrue(Double.isNaN(means.angle(1).sigma()));
    assertTrue(Double.isNaN(means.zenithScatter().limit(1)));
  }

  @Test
  void knowsStudentsTAsSciPyDoes() {
    assertEquals(12.7062, Student.within(0.95, 1), 1e-4);
    assertEquals(2.3646, Student.within(0.95, 7), 1e-4);
    assertEquals(1.9623, Student.within(0.95, 1000), 1e-4);
  }

  @Test
  void theLimitOfTheFullProcedureIsAFifthAboveTheStatedFigure() {
    assertEquals(1.2015, new Scatter(1, 32).limit(1), 1e-4); // SciPy: √(χ²(0.95; 32) / 32)
  }

  @Test
  void theIntervalsAndTheTestHoldNineteenTimesInTwenty() {
    SplittableRandom random = new SplittableRandom(6);
    double sigma = MGON;
    int runs = 3000;
    int[] held = new int[5];
    for (int run = 0; run < runs; run++) {
      List<List<FacePair>> sets = new ArrayList<>();
      for (int set = 0; set < 3; set++) {
        double zero = random.nextDouble(7);
        List<FacePair> pairs = new ArrayList<>();
        for (int target = 0; target < 4; target++) {
          pairs.add(
              new FacePair(
                  noisy(zero + target, sigma, random), noisy(zero + target, sigma, random)));
        }
        sets.add(pairs);
      }
      SetMeans means = new SetMeans(sets);
      held[0] += holds(means.angle(2), 2);
      held[1] += holds(means.zenith(1), 1.5);
      held[2] += holds(means.slope(3), 80);
      held[3] += passes(means.directionScatter(), sigma / Math.sqrt(2));
      held[4] += passes(means.zenithScatter(), sigma / Math.sqrt(2));
    }
    for (int count : held) {
      assertEquals(0.95, (double) count / runs, 0.012);
    }
  }

  static int holds(Estimate estimate, double truth) {
    return Math.abs(estimate.value() - truth) <= estimate.within95() ? 1 : 0;
  }

  private static int passes(Scatter scatter, double stated) {
    return scatter.sigma() <= scatter.limit(stated) ? 1 : 0;
  }

  private static Sight noisy(double direction, double sigma, SplittableRandom random) {
    return sight(
        random.nextGaussian(direction, sigma),
        random.nextGaussian(1.5, sigma),
        random.nextGaussian(80, 0.002));
  }
}
