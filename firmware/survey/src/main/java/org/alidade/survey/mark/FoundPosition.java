package org.alidade.survey.mark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * One finding of where a mark is, in metres.
 *
 * @param sigma NaN where it is not known
 * @param shot null unless it was measured with a distance
 */
public record FoundPosition(Mark mark, GridSigma sigma, @Nullable Shot shot) {
  /**
   * Further apart than this in plan, two points of one name are two places rather than a blunder.
   */
  public static final double SAME_PLACE = 5;

  /** Chance alone passes this once in 15,000. */
  private static final double SIGMAS = 4;

  /** The faces of an instrument that is 1′ out of adjustment differ by this. */
  private static final double BETWEEN_FACES = Math.toRadians(2.0 / 60);

  /** (1 µm)² keeps the weights finite for an instrument that is declared perfect. */
  private static final double LEAST_VARIANCE = 1e-12;

  /**
   * How it was measured.
   *
   * @param setup any text that is the same for all shots of one setup
   */
  public record Shot(String setup, boolean faceTwo, double slope) {}

  /** The weighted mean of at least one, under the name of the last. */
  public static FoundPosition mean(List<FoundPosition> all) {
    double[] east = mean(all, Mark::easting, GridSigma::easting);
    double[] north = mean(all, Mark::northing, GridSigma::northing);
    double[] up = mean(all, Mark::height, GridSigma::height);
    return new FoundPosition(
        new Mark(all.get(all.size() - 1).mark.name(), east[0], north[0], up[0]),
        new GridSigma(east[1], north[1], up[1]),
        null);
  }

  /** How far it is from another in plan. */
  public double distanceTo(FoundPosition other) {
    return Math.hypot(
        mark.easting() - other.mark.easting(), mark.northing() - other.mark.northing());
  }

  /** Whether the two differ by no more than the tolerances, or than their own errors explain. */
  public boolean agreesWith(FoundPosition other, Tolerances most) {
    double faces = isOtherFaceOf(other, most) && shot != null ? BETWEEN_FACES * shot.slope : 0;
    double plan = SIGMAS * Math.hypot(inPlan(sigma), inPlan(other.sigma));
    double height = SIGMAS * Math.hypot(known(sigma.height()), known(other.sigma.height()));
    double rise = known(Math.abs(mark.height() - other.mark.height()));
    return distanceTo(other) <= Math.max(most.distance(), Math.max(plan, faces))
        && rise <= Math.max(most.height(), Math.max(height, faces));
  }

  private boolean isOtherFaceOf(FoundPosition other, Tolerances most) {
    return shot != null
        && other.shot != null
        && shot.setup.equals(other.shot.setup)
        && shot.faceTwo != other.shot.faceTwo
        && Math.abs(shot.slope - other.shot.slope) <= most.distance();
  }

  /** One axis: the mean and its sigma. Shots of one setup share its errors, so it counts once. */
  private static double[] mean(
      List<FoundPosition> all, ToDoubleFunction<Mark> value, ToDoubleFunction<GridSigma> sigma) {
    Map<String, Double> bySetup = new HashMap<>();
    double mean = Double.NaN;
    double weights = 0;
    for (FoundPosition one : all) {
      double x = value.applyAsDouble(one.mark);
      if (!Double.isNaN(x)) {
        double weight =
            1 / Math.max(LEAST_VARIANCE, Math.pow(known(sigma.applyAsDouble(one.sigma)), 2));
        mean = weights == 0 ? x : mean + (x - mean) * weight / (weights + weight);
        weights += weight;
        bySetup.merge(one.shot == null ? "" : one.shot.setup, weight, Math::max);
      }
    }
    double independent = bySetup.values().stream().mapToDouble(Double::doubleValue).sum();
    return new double[] {mean, weights == 0 ? Double.NaN : 1 / Math.sqrt(independent)};
  }

  private static double inPlan(GridSigma sigma) {
    return Math.hypot(known(sigma.easting()), known(sigma.northing()));
  }

  private static double known(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
