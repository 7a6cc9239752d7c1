package org.alidade.survey.correction;

/** Why an instrument does not vouch for a reading that it gave nonetheless. */
public enum Doubt {
  /** A correction, such as that for tilt or for the aim at the prism, could not be applied. */
  CORRECTION_MISSING,
  /** The instrument could not verify its usual accuracy. */
  ACCURACY_NOT_ASSURED,
  /** A sensor works, but is near one of its limits. */
  SENSOR_WARNING,
  /**
   * The instrument scales distances for a projection or a height, which the reduction also does.
   */
  GEOMETRIC_PPM,
  /** The distance is the last shot's to the last digit, and could not be shown to be a new one. */
  DISTANCE_REPEATED,
  /** It is from a sensor head whose errors have not been found. */
  HEAD_NOT_CALIBRATED
}
