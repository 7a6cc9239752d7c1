package org.alidade.survey.station;

import java.util.stream.DoubleStream;
import org.alidade.InputException;

/**
 * The error model: standard deviations, in radians and metres, of errors that are normal, of zero
 * mean and independent of each other. Control coordinates, the axis errors and refraction count as
 * exact. Besides these, each component of a sight's tilt has a fresh error of its {@code
 * tiltSigma}.
 *
 * @param direction of the horizontal circle reading, for one pointing in one face, however steep
 * @param zenith of the vertical circle reading, for one pointing in one face
 * @param distanceConstant with the next, of one slope distance s: constant + scale · s, added
 *     plainly as on a data sheet, and fresh for each sight
 * @param distanceScale a ratio: 2 ppm is 2e-6
 * @param instrumentCentring along each horizontal axis; drawn once for a setup
 * @param targetCentring along each horizontal axis; fresh for each sight, backsights included, but
 *     an adjustment takes it once for repeated sights of one target
 * @param instrumentHeight drawn once for a setup
 * @param targetHeight fresh for each sight, backsights included
 */
public record Precision(
    double direction,
    double zenith,
    double distanceConstant,
    double distanceScale,
    double instrumentCentring,
    double targetCentring,
    double instrumentHeight,
    double targetHeight) {
  private static final double FIVE_SECONDS = Math.toRadians(5.0 / 3600);

  /** A site instrument: 5″, 2 mm + 2 ppm, and 1 mm for each centring and height. */
  public static final Precision DEFAULT =
      new Precision(FIVE_SECONDS, FIVE_SECONDS, 0.002, 2e-6, 0.001, 0.001, 0.001, 0.001);

  /** Refuses a negative standard deviation, and what is not a number. */
  public Precision {
    if (!DoubleStream.of(
            direction,
            zenith,
            distanceConstant,
            distanceScale,
            instrumentCentring,
            targetCentring,
            instrumentHeight,
            targetHeight)
        .allMatch(sigma -> sigma >= 0 && Double.isFinite(sigma))) {
      throw new InputException("a standard deviation must be a finite number, 0 or more");
    }
  }

  /** The standard deviation of one slope distance. */
  public double distance(double slope) {
    return distanceConstant + distanceScale * slope;
  }
}
