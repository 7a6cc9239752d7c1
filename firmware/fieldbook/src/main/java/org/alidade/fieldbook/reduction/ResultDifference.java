package org.alidade.fieldbook.reduction;

/**
 * Our result minus the file's own, in metres; NaN where either has none.
 *
 * @param line where the file gives its result
 * @param station empty for a GNSS point
 * @param distance horizontal, on the ground
 */
public record ResultDifference(
    int line,
    Kind kind,
    String point,
    String station,
    double easting,
    double northing,
    double height,
    double distance) {
  /** What was computed. */
  public enum Kind {
    /** One sighting. */
    SHOT,
    /** The file's mean of several. */
    MEAN,
    /** The projection of a latitude and longitude. */
    GNSS
  }

  /** The difference in plan. */
  public double plan() {
    return Math.hypot(easting, northing);
  }
}
