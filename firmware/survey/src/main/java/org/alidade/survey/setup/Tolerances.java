package org.alidade.survey.setup;

/**
 * The most by which a sight may miss a known point, in radians and metres.
 *
 * @param stake the most by which a peg may miss its design, in plan
 */
public record Tolerances(double direction, double distance, double height, double stake) {
  /** Those of a site survey: 60″, 20 mm, 30 mm in height, and 30 mm for a peg. */
  public static final Tolerances USUAL =
      new Tolerances(Math.toRadians(1.0 / 60), 0.020, 0.030, 0.030);
}
