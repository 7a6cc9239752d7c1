package org.alidade.survey.traverse;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sighted;

/** A corrected, face-one sight from a station to a named point. What was not measured is NaN. */
public record Aim(String target, double targetHeight, LineOfSight lineOfSight) implements Sighted {

  Aim plus(double toDirection, double toZenith, double toSlope, double toTargetHeight) {
    return new Aim(
        target,
        targetHeight + toTargetHeight,
        new LineOfSight(
            direction() + toDirection, zenith() + toZenith, slope() + toSlope, tiltSigma()));
  }

  /** The sight to a target that is {@code level} away, after a small step along and across it. */
  Aim stepped(double along, double across, double level) {
    double sin = Math.sin(zenith());
    return plus(across / level, along * Math.cos(zenith()) * sin / level, along * sin, 0);
  }
}
