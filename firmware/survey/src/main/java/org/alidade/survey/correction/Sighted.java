package org.alidade.survey.correction;

/** Something that holds a line of sight to a target, and answers for its parts. */
public interface Sighted {
  /** The corrected sight. */
  LineOfSight lineOfSight();

  /** Clockwise from the zero of the horizontal circle. */
  default double direction() {
    return lineOfSight().direction();
  }

  /** The angle from the zenith. */
  default double zenith() {
    return lineOfSight().zenith();
  }

  /** The slope distance. */
  default double slope() {
    return lineOfSight().slope();
  }

  /** As in {@link Sight#tiltSigma}. */
  default double tiltSigma() {
    return lineOfSight().tiltSigma();
  }
}
