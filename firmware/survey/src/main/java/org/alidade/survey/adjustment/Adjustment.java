package org.alidade.survey.adjustment;

import java.util.Comparator;
import java.util.List;
import org.alidade.InputException;

/**
 * The least-squares solution of a network.
 *
 * @param points all of the network's, in its order
 * @param residuals of the observations that were used, in the network's order
 * @param warnings in words: what was left out, what is weak, and the likeliest blunder
 * @param relativeEllipses of each pair of points that an observation joins, both adjusted in plan
 */
public record Adjustment(
    List<AdjustedPoint> points,
    List<Residual> residuals,
    List<Orientation> orientations,
    Statistics statistics,
    List<String> warnings,
    List<RelativeEllipse> relativeEllipses) {
  /** Keeps its own copies. */
  public Adjustment {
    points = List.copyOf(points);
    residuals = List.copyOf(residuals);
    orientations = List.copyOf(orientations);
    warnings = List.copyOf(warnings);
    relativeEllipses = List.copyOf(relativeEllipses);
  }

  /** With no relative ellipses. */
  public Adjustment(
      List<AdjustedPoint> points,
      List<Residual> residuals,
      List<Orientation> orientations,
      Statistics statistics,
      List<String> warnings) {
    this(points, residuals, orientations, statistics, warnings, List.of());
  }

  /** Adjusts a network at {@link Confidence#DEFAULT}. */
  public static Adjustment of(Network network) {
    return of(network, Confidence.DEFAULT);
  }

  /**
   * Adjusts a network. No observation is rejected for its size: see {@link #suspects}.
   *
   * @throws InputException naming the points or observations at fault, if it cannot be solved
   */
  public static Adjustment of(Network network, Confidence confidence) {
    return new Solver(network).solve(confidence);
  }

  /** The point of this name. */
  public AdjustedPoint point(String name) {
    return points.stream()
        .filter(point -> point.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException(name + " is not in the network"));
  }

  /**
   * Data snooping: the observations past the critical value, worst first. One blunder spreads into
   * its neighbours, so mend or remove only the first, and adjust again.
   */
  public List<Residual> suspects() {
    return suspects(residuals, statistics);
  }

  static List<Residual> suspects(List<Residual> residuals, Statistics statistics) {
    double critical = statistics.criticalValue();
    return residuals.stream()
        .filter(residual -> Math.abs(residual.standardized()) > critical)
        .sorted(Comparator.comparingDouble(residual -> -Math.abs(residual.standardized())))
        .toList();
  }
}
