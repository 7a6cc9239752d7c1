package org.alidade.survey.correction;

import org.alidade.geodesy.angle.Angles;

/**
 * A corrected sight as a value: in face one, about the plumb line, still bent by refraction. What
 * was not measured is NaN. The kernels fill a {@link Sight} instead, so as to allocate nothing.
 *
 * @param tiltSigma as in {@link Sight#tiltSigma}
 */
public record LineOfSight(double direction, double zenith, double slope, double tiltSigma) {
  /** One from which no tilt was taken out. */
  public LineOfSight(double direction, double zenith, double slope) {
    this(direction, zenith, slope, 0);
  }

  /** From the units of a record, in which the tilt's sigma is NaN if no tilt was taken out. */
  public static LineOfSight ofDegrees(
      double direction, double zenith, double slope, double tiltSigmaArcsec) {
    double tiltSigma = Double.isNaN(tiltSigmaArcsec) ? 0 : Angles.ofArcseconds(tiltSigmaArcsec);
    return new LineOfSight(Math.toRadians(direction), Math.toRadians(zenith), slope, tiltSigma);
  }

  /** What the buffer holds now. */
  public static LineOfSight of(Sight sight) {
    return new LineOfSight(sight.direction(), sight.zenith(), sight.slope(), sight.tiltSigma());
  }

  /** A new buffer for the kernels that holds this. */
  public Sight toSight() {
    Sight sight = new Sight();
    sight.set(direction, zenith, slope, tiltSigma);
    return sight;
  }

  /** The place that lies this share of the way to {@code other}, in each of the three. */
  public LineOfSight towards(LineOfSight other, double share) {
    double[] gap = other.minus(this);
    return plus(share * gap[0], share * gap[1], share * gap[2]);
  }

  /** The place whose readings are greater by this much. */
  public LineOfSight plus(double moreDirection, double moreZenith, double moreSlope) {
    return new LineOfSight(
        Angles.positive(direction + moreDirection),
        zenith + moreZenith,
        slope + moreSlope,
        tiltSigma);
  }

  /** The straight distance between the two places. */
  public double distanceTo(LineOfSight other) {
    return moved(-other.east(), -other.north(), -other.up()).slope;
  }

  /** The sight to a place this far from its end. */
  public LineOfSight moved(double byEast, double byNorth, double byUp) {
    double east = east() + byEast;
    double north = north() + byNorth;
    double up = up() + byUp;
    double level = Math.hypot(east, north);
    return new LineOfSight(
        Angles.positive(Math.atan2(east, north)),
        Math.atan2(level, up),
        Math.hypot(level, up),
        tiltSigma);
  }

  /** The differences in direction, zenith angle and slope distance. */
  public double[] minus(LineOfSight other) {
    return new double[] {
      Angles.signed(direction - other.direction), zenith - other.zenith, slope - other.slope
    };
  }

  private double east() {
    return slope * Math.sin(zenith) * Math.sin(direction);
  }

  private double north() {
    return slope * Math.sin(zenith) * Math.cos(direction);
  }

  private double up() {
    return slope * Math.cos(zenith);
  }
}
