package org.alidade.survey.head;

import org.alidade.survey.correction.Reading;

/**
 * One reading of a guided procedure, before any {@link HeadMounting}.
 *
 * @param step its place in the procedure, from 0
 * @param slope corrected for all but the head's own errors; NaN if none was taken
 * @param celsius of the tilt sensor, or NaN
 */
public record HeadReading(
    int step,
    double horizontal,
    double vertical,
    double slope,
    double along,
    double across,
    double tiltSigma,
    double celsius) {
  /** What it reads under this mounting. The tilt's sigma is that of the moment, without drift. */
  public Reading mounted(HeadMounting mounting) {
    Reading reading = new Reading();
    reading.setAngles(horizontal, vertical);
    reading.setSlope(slope);
    reading.setTilt(along, across, tiltSigma);
    mounting.apply(reading);
    return reading;
  }
}
