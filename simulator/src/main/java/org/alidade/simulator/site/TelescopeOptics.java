package org.alidade.simulator.site;

import org.alidade.simulator.site.InstrumentAxes.Pose;

/** What a telescope takes in. The figures are assumed, and usual for a robotic total station. */
final class TelescopeOptics {
  /** Half the camera's field of view. */
  private static final double VIEW = Math.toRadians(0.75);

  /** The camera sees prisms that are closer together than this as one blur. */
  private static final double RESOLUTION = Math.toRadians(10.0 / 60);

  private static final double BEAM = Math.toRadians(2.0 / 60);
  private static final double PRISM_RADIUS = 0.03;

  private TelescopeOptics() {}

  /** Whether a search that starts at {@code from} sweeps over {@code prism}. */
  static boolean sweeps(Pose from, Pose prism, double horizontalRange, double verticalRange) {
    return between(from, prism) <= VIEW
        || (Math.abs(turn(from.horizontal(), prism.horizontal())) <= horizontalRange
            && Math.abs(turn(from.vertical(), prism.vertical())) <= verticalRange);
  }

  static boolean blurs(Pose one, Pose other) {
    return between(one, other) < RESOLUTION;
  }

  /** Whether the distance meter's beam touches a prism that is {@code range} away. */
  static boolean lights(Pose from, Pose prism, double range) {
    return between(from, prism) < BEAM + PRISM_RADIUS / range;
  }

  /** The angle between two lines of sight. */
  static double between(Pose one, Pose other) {
    return 2 * Math.asin(Math.min(1, direction(one).minus(direction(other)).length() / 2));
  }

  private static Vector direction(Pose pose) {
    return new LightRay(pose.horizontal(), pose.vertical(), 1).direction();
  }

  private static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, 2 * Math.PI);
  }
}
