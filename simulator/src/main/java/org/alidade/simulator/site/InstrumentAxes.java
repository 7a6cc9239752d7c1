package org.alidade.simulator.site;

import org.alidade.survey.correction.AxisErrors;

/**
 * The axes of an instrument as it stands, built up one rotation for each joint.
 *
 * @param circleZero the azimuth of the horizontal circle's zero
 * @param lean the angle between the standing axis and the plumb line
 * @param leanAzimuth where the top of the standing axis leans to
 */
record InstrumentAxes(AxisErrors errors, double circleZero, double lean, double leanAzimuth) {
  private static final Vector AHEAD = new Vector(0, 1, 0);
  private static final Vector UP = new Vector(0, 0, 1);

  /** What the circles and the tilt sensor show. */
  record Pose(double horizontal, double vertical, double tiltAlong, double tiltAcross) {}

  /** The pose that puts the cross hairs on {@code ray}, or as near as a plumb sight allows. */
  Pose pointAt(LightRay ray, boolean faceTwo) {
    Vector wanted = inBase(ray.direction());
    // The line of sight sweeps a cone about the tilting axis, so its height is a cosine.
    double top = lineOfSight(0).z();
    double bottom = lineOfSight(Math.PI).z();
    double cosine = (2 * wanted.z() - top - bottom) / (top - bottom);
    double turn = Math.acos(Math.max(-1, Math.min(1, cosine)));
    double vertical = faceTwo ? -turn : turn;
    double horizontal =
        LightRay.along(wanted).azimuth() - LightRay.along(lineOfSight(vertical)).azimuth();
    return turnedTo(horizontal, vertical + errors.index());
  }

  /** The pose in which the circles read this. */
  Pose turnedTo(double horizontal, double vertical) {
    Vector plumb = inBase(UP).aboutZ(horizontal);
    return new Pose(horizontal, vertical, -Math.asin(plumb.y()), -Math.asin(plumb.x()));
  }

  /** In the alidade's axes: right, ahead, and up the standing axis. */
  private Vector lineOfSight(double vertical) {
    return AHEAD
        .aboutZ(-errors.collimation())
        .aboutX(Math.PI / 2 - vertical)
        .aboutY(errors.tiltingAxis());
  }

  /** From east, north and up to the axes of the horizontal circle. */
  private Vector inBase(Vector direction) {
    return direction.aboutZ(leanAzimuth).aboutX(lean).aboutZ(circleZero - leanAzimuth);
  }
}
