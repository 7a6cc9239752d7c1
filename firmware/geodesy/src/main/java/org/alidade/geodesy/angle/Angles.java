package org.alidade.geodesy.angle;

import java.util.Arrays;

/** Angles on a full circle, in radians. */
public final class Angles {
  /** The full circle. */
  public static final double TURN = 2 * Math.PI;

  /** A second of arc. */
  public static final double ARC_SECOND = Math.toRadians(1.0 / 3600);

  /** A four-hundredth of the circle. */
  public static final double GON = Math.PI / 200;

  /** One of 6400 to the circle. */
  public static final double MIL = Math.PI / 3200;

  private Angles() {}

  /** The same direction in [0, 2π). */
  public static double positive(double angle) {
    double reduced = angle - TURN * Math.floor(angle / TURN);
    // A hair from a whole turn can round to just outside the interval.
    return reduced < 0 || reduced >= TURN ? 0 : reduced;
  }

  /** The same direction in [−π, π]; of a difference, the shorter way round. */
  public static double signed(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** Averages differences from the first, so that 359°59' and 0°01' give north, not south. */
  public static double mean(double[] directions) {
    return directions[0] + Arrays.stream(fromFirst(directions)).average().orElseThrow();
  }

  /** The greatest less the least of directions that lie close together. */
  public static double spread(double[] directions) {
    var turns = Arrays.stream(fromFirst(directions)).summaryStatistics();
    return turns.getMax() - turns.getMin();
  }

  /** The direction that lies this share of the shorter way to another. It is not wrapped. */
  public static double towards(double from, double to, double share) {
    return from + share * signed(to - from);
  }

  /** Whether a recorded angle is more than a full circle either way, beyond what rounding adds. */
  public static boolean exceedsTurn(double angle) {
    return Math.abs(angle) > TURN + 1e-9;
  }

  /** Radians as arc seconds. */
  public static double toArcseconds(double radians) {
    return Math.toDegrees(radians) * 3600;
  }

  /** Arc seconds as radians. */
  public static double ofArcseconds(double arcseconds) {
    return Math.toRadians(arcseconds / 3600);
  }

  private static double[] fromFirst(double[] directions) {
    return Arrays.stream(directions).map(one -> signed(one - directions[0])).toArray();
  }
}
