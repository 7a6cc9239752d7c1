package org.alidade.fieldbook.observation;

/** The two angles and the slope distance of a shot, in radians and metres; NaN if not measured. */
public record PolarShot(double horizontal, double zenith, double slope) {
  /** From a horizontal distance and the rise from the instrument's axis to the prism. */
  public static PolarShot towards(double direction, double level, double rise) {
    return level > 0
        ? new PolarShot(direction, Math.atan2(level, rise), Math.hypot(level, rise))
        : new PolarShot(direction, Double.NaN, level);
  }

  /** To a point beside the prism, as seen from the instrument. The result is in face one. */
  public PolarShot offset(double away, double right, double up) {
    double face = zenith > Math.PI ? Math.PI : 0;
    double along = slope * Math.abs(Math.sin(zenith)) + away;
    return towards(
        horizontal + face + Math.atan2(right, along),
        Math.hypot(along, right),
        slope * Math.cos(zenith) + up);
  }
}
