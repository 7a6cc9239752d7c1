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

  /** The ray to the end of {@code fromCentre} from where the beam starts when it is aimed there. */
  LightRay fromBeamStart(LightRay fromCentre, boolean faceTwo, HeadFlaws head) {
    Vector target = fromCentre.direction().times(fromCentre.length());
    LightRay ray = fromCentre;
    // Each round leaves the error times offset / distance.
    for (int round = 0; round < 8 && head.isOffCentre(); round++) {
      Pose pose = pointAt(ray, faceTwo);
      Vector start =
          head.beam()
              .aboutX(Math.PI / 2 - (pose.vertical() - errors.index()))
              .aboutY(errors.tiltingAxis())
              .plus(AHEAD.times(head.axisAhead()))
              .aboutZ(-pose.horizontal());
      ray = LightRay.along(target.minus(outOfBase(start)));
    }
    return ray;
  }

  /** The same axes, with their top tipped by {@code angle} towards a reading of the circle. */
  InstrumentAxes tipped(double angle, double towards) {
    Vector top =
        AHEAD
            .aboutZ(-leanAzimuth)
            .times(lean)
            .plus(AHEAD.aboutZ(-circleZero - towards).times(angle));
    return new InstrumentAxes(errors, circleZero, top.length(), LightRay.along(top).azimuth());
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

  private Vector outOfBase(Vector direction) {
    return direction.aboutZ(leanAzimuth - circleZero).aboutX(-lean).aboutZ(-leanAzimuth);
  }
}
