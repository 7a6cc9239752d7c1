package org.alidade.survey.setup;

import static org.alidade.survey.setup.BacksightRay.square;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Precision;

/**
 * The observation equations of one ray. Misclosures come from the rigorous chain; the derivatives
 * are those of a plane, which only slows convergence by distance / earth radius. Each angle is
 * multiplied by its lever, so that all misclosures are lengths.
 */
final class RayEquations {
  /** (1 µm)² keeps the weights finite for an instrument that is declared perfect. */
  private static final double LEAST_VARIANCE = 1e-12;

  private final BacksightRay ray;
  private final Precision precision;
  private final NormalEquations normals;
  private final double east;
  private final double north;
  private final double sin;
  private final double cos;

  RayEquations(BacksightRay ray, Precision precision, NormalEquations normals) {
    this.ray = ray;
    this.precision = precision;
    this.normals = normals;
    east = Math.sin(ray.known().direction());
    north = Math.cos(ray.known().direction());
    sin = Math.sin(ray.known().zenith());
    cos = Math.cos(ray.known().zenith());
  }

  void add(double orientation) {
    if (ray.measured().hasDirection()) {
      double across = Angles.signed(orientation - ray.orientation()) * ray.level();
      double variance = ray.lateralVariance(precision) + LEAST_VARIANCE;
      normals.add(-north, east, 0, -ray.level(), across, variance);
    }
    addVerticalPlane(ray.measured());
  }

  private void addVerticalPlane(Backsight measured) {
    double slope = ray.known().slope();
    double ofSlope = square(precision.distance(slope)) + LEAST_VARIANCE;
    double ofZenith =
        square(slope) * (square(precision.zenith()) + square(measured.tiltSigma()))
            + LEAST_VARIANCE;
    double ofCentring = square(precision.targetCentring());
    double ofHeight = square(precision.targetHeight());
    double along = measured.slope() - slope;
    double downward = (measured.zenith() - ray.known().zenith()) * slope;

    if (!ray.heightsKnown()) {
      // The prism's height is an unknown of its own, which leaves the horizontal distance.
      if (measured.hasSlope() && measured.hasZenith()) {
        double variance = sin * sin * ofSlope + cos * cos * ofZenith + ofCentring;
        addInPlane(-1, 0, measured.level() - ray.level(), variance);
      }
      return;
    }
    double ofAlong = ofSlope + sin * sin * ofCentring + cos * cos * ofHeight;
    double ofDownward = ofZenith + cos * cos * ofCentring + sin * sin * ofHeight;
    if (measured.hasSlope()) {
      addInPlane(-sin, -cos, along, ofAlong);
    }
    if (measured.hasSlope() && measured.hasZenith()) {
      // The target's errors are in both: take out of the one what the other has already told.
      double shared = sin * cos * (ofCentring - ofHeight) / ofAlong;
      addInPlane(
          -cos + shared * sin,
          sin + shared * cos,
          downward - shared * along,
          ofDownward - shared * shared * ofAlong);
    } else if (measured.hasZenith()) {
      addInPlane(-cos, sin, downward, ofDownward);
    }
  }

  /** Adds an observation that moves with a step of the station towards the target, and up. */
  private void addInPlane(double byTowards, double byUp, double misclosure, double variance) {
    normals.add(byTowards * east, byTowards * north, byUp, 0, misclosure, variance);
  }
}
