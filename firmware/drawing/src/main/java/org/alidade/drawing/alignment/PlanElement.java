package org.alidade.drawing.alignment;

import org.alidade.InputException;

/**
 * A line, arc or clothoid: its curvature changes evenly along it.
 *
 * @param direction at the start, in radians anticlockwise from east
 * @param startCurvature positive to the left
 */
public record PlanElement(
    double east,
    double north,
    double direction,
    double startCurvature,
    double endCurvature,
    double length) {
  private static final double MAX_TURN = 4 * Math.PI;
  // Gauss-Legendre with three nodes, over pieces that turn so little, errs by under 1e-9 of the
  // length.
  private static final double PIECE_TURN = 0.02;
  private static final double NODE = Math.sqrt(0.6) / 2;

  /** Refuses what no road has. */
  public PlanElement {
    double turn = length * Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
    if (!(length > 0 && turn <= MAX_TURN && Double.isFinite(east + north + direction))) {
      throw new InputException(
          "the length must be above 0, and at most two full circles of the radius");
    }
  }

  /** Writes easting, northing and direction at {@code along} from the start. */
  public void point(double along, double[] into) {
    double x = 0;
    double y = 0;
    if (startCurvature == endCurvature) {
      double half = startCurvature * along / 2;
      double chord = half == 0 ? along : along * Math.sin(half) / half;
      x = chord * Math.cos(direction + half);
      y = chord * Math.sin(direction + half);
    } else {
      int pieces = pieces();
      double step = along / pieces;
      for (int piece = 0; piece < pieces; piece++) {
        for (int node = -1; node <= 1; node++) {
          double angle = directionAt((piece + 0.5 + node * NODE) * step);
          double weight = step * (node == 0 ? 8 : 5) / 18;
          x += weight * Math.cos(angle);
          y += weight * Math.sin(angle);
        }
      }
    }
    into[0] = east + x;
    into[1] = north + y;
    into[2] = directionAt(along);
  }

  int pieces() {
    return 1
        + (int) (length * Math.max(Math.abs(startCurvature), Math.abs(endCurvature)) / PIECE_TURN);
  }

  private double directionAt(double along) {
    return direction
        + along * (startCurvature + (endCurvature - startCurvature) * along / (2 * length));
  }
}
