package org.alidade.survey.adjustment;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.plane.Curve;
import org.alidade.survey.plane.PlaneVector;

/** One thing that is known of where a point lies: on a line or on a circle. */
sealed interface Clue {
  /** How far a place is from agreeing, with a sign: radians, or a share of the length. */
  double misfit(PlaneVector place);

  /** A placed point that the clue starts from. */
  PlaneVector origin();

  /** The line or circle, relative to {@code zero}. */
  Curve curve(PlaneVector zero);

  /** Seen at this azimuth from a placed point. */
  record Bearing(PlaneVector origin, double azimuth) implements Clue {
    @Override
    public double misfit(PlaneVector place) {
      return Angles.signed(place.minus(origin).azimuth() - azimuth);
    }

    @Override
    public Curve curve(PlaneVector zero) {
      return Curve.line(origin.minus(zero), azimuth);
    }
  }

  /** This far from a placed point. */
  record Range(PlaneVector origin, double length) implements Clue {
    @Override
    public double misfit(PlaneVector place) {
      return (place.minus(origin).length() - length) / Math.max(length, 1);
    }

    @Override
    public Curve curve(PlaneVector zero) {
      return Curve.circle(origin.minus(zero), length);
    }
  }

  /** Sees this angle clockwise from one placed point to another. */
  record Subtense(PlaneVector origin, PlaneVector other, double angle) implements Clue {
    @Override
    public double misfit(PlaneVector place) {
      return Angles.signed(other.minus(place).azimuth() - origin.minus(place).azimuth() - angle);
    }

    // With u and v from the place to the two points: (u · v) sin = (right(u) · v) cos.
    @Override
    public Curve curve(PlaneVector zero) {
      PlaneVector a = origin.minus(zero);
      PlaneVector b = other.minus(zero);
      double sin = Math.sin(angle) / b.minus(a).length();
      double cos = Math.cos(angle) / b.minus(a).length();
      return new Curve(
          sin,
          a.plus(b).times(-sin).plus(a.minus(b).right().times(cos)),
          a.dot(b) * sin - a.right().dot(b) * cos);
    }
  }
}
