package org.alidade.fieldbook.jobxml;

import static java.lang.Math.toRadians;

import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.angle.Angles;

/**
 * A BackBearingRecord, in radians.
 *
 * @param circle the mean of the faces on the backsight, as a face-one reading
 * @param collimation what brings face one to that mean; the controller applies it to every shot
 * @param correction azimuth minus circle
 */
record BackBearingRecord(
    int line, String target, double circle, double collimation, double correction) {
  static BackBearingRecord of(XmlElement record) {
    double one = toRadians(record.number("Face1HorizontalCircle"));
    double two = toRadians(record.number("Face2HorizontalCircle")) - Math.PI;
    double half = Double.isNaN(one + two) ? 0 : Angles.signed(two - one) / 2;
    return new BackBearingRecord(
        record.line(),
        record.text("BackSight"),
        Double.isNaN(one) ? two : one + half,
        half,
        toRadians(record.number("OrientationCorrection")));
  }
}
