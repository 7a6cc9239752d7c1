package org.alidade.survey.sets;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;

/**
 * The station adjustment of n complete sets to t targets, which is also the computation of ISO
 * 17123-3. Each set has a circle zero of its own. One observation is the mean of two faces, so
 * directions have (n − 1)(t − 1) degrees of freedom, and zenith angles and distances (n − 1)t.
 * Immutable.
 */
public final class SetMeans {
  private final List<List<FacePair>> sets;
  private final Columns directions;
  private final Columns zeniths;
  private final Columns slopes;

  /** Takes at least one set, each with the same targets in the same order. */
  public SetMeans(List<List<FacePair>> sets) {
    if (sets.isEmpty()
        || sets.stream().anyMatch(set -> set.isEmpty() || set.size() != sets.get(0).size())) {
      throw new IllegalArgumentException("The sets must be complete");
    }
    this.sets = sets.stream().map(List::copyOf).toList();
    directions = new Columns(oriented(table(Sight::direction)), targets() - 1);
    zeniths = new Columns(table(Sight::zenith), targets());
    slopes = new Columns(table(Sight::slope), targets());
  }

  /** The mean direction on the circle of the first set, in [0, 2π). */
  public Estimate direction(int target) {
    return directions.estimate(Angles.positive(directions.means[target]), 1);
  }

  /** The mean angle clockwise from the first target, in [0, 2π). */
  public Estimate angle(int target) {
    double angle = Angles.positive(directions.means[target] - directions.means[0]);
    return directions.estimate(angle, target == 0 ? 0 : Math.sqrt(2));
  }

  /** The mean zenith angle. */
  public Estimate zenith(int target) {
    return zeniths.estimate(zeniths.means[target], 1);
  }

  /** The mean slope distance; NaN unless every pointing has one. */
  public Estimate slope(int target) {
    return slopes.estimate(slopes.means[target], 1);
  }

  /** Of one direction in both faces: the standard's s for horizontal directions. */
  public Scatter directionScatter() {
    return directions.scatter;
  }

  /** Of one zenith angle in both faces: the standard's s for vertical angles. */
  public Scatter zenithScatter() {
    return zeniths.scatter;
  }

  /** One set's direction minus the mean, after its circle zero is taken out. */
  public double directionResidual(int set, int target) {
    return directions.residual(set, target);
  }

  /** One set's zenith angle minus the mean. */
  public double zenithResidual(int set, int target) {
    return zeniths.residual(set, target);
  }

  /** One set's distance minus the mean. */
  public double slopeResidual(int set, int target) {
    return slopes.residual(set, target);
  }

  private int targets() {
    return sets.get(0).size();
  }

  private double[][] table(ToDoubleFunction<Sight> quantity) {
    return sets.stream()
        .map(set -> set.stream().map(FacePair::mean).mapToDouble(quantity).toArray())
        .toArray(double[][]::new);
  }

  /** Turns each set onto the first, so that nothing that is averaged wraps round at north. */
  private static double[][] oriented(double[][] sets) {
    double[] first = sets[0];
    double[][] oriented = new double[sets.length][first.length];
    for (int j = 0; j < sets.length; j++) {
      double[] set = sets[j];
      double[] gaps = new double[first.length];
      Arrays.setAll(gaps, k -> Angles.signed(set[k] - set[0] - (first[k] - first[0])));
      double zero = Arrays.stream(gaps).sum() / gaps.length;
      Arrays.setAll(oriented[j], k -> first[k] + gaps[k] - zero);
    }
    return oriented;
  }

  /** One quantity, with a row for each set and a column for each target. */
  private static final class Columns {
    private final double[][] rows;
    final double[] means;
    final Scatter scatter;

    Columns(double[][] rows, int freedomPerSet) {
      this.rows = rows;
      means = new double[rows[0].length];
      Arrays.setAll(means, k -> Arrays.stream(rows).mapToDouble(row -> row[k]).sum() / rows.length);
      double squares = 0;
      for (double[] row : rows) {
        for (int k = 0; k < row.length; k++) {
          squares += Math.pow(row[k] - means[k], 2);
        }
      }
      scatter = new Scatter(squares, (rows.length - 1) * freedomPerSet);
    }

    double residual(int set, int target) {
      return rows[set][target] - means[target];
    }

    Estimate estimate(double value, double ratio) {
      return scatter.estimate(value, ratio / Math.sqrt(rows.length));
    }
  }
}
