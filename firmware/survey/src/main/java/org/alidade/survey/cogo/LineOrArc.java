package org.alidade.survey.cogo;

import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;

/**
 * A line or a circular arc from one mark to another, at an even grade, and extended beyond both.
 * Chainages and offsets are grid metres, as on a drawing. Chainage counts from the first mark, and
 * offsets are positive to the right on the ground. Immutable.
 */
public final class LineOrArc {
  /** Where a point lies from an alignment. */
  public record Abreast(double chainage, double offset) {}

  private final Mark from;
  private final double rise;
  private final int handedness;
  private final double length;
  private final double startBearing;

  /** The growth of the bearing in a metre. */
  private final double curvature;

  /** {@code sweep} is the growth of the bearing from end to end. */
  private LineOrArc(Frame frame, Mark from, Mark to, double sweep) {
    this.from = from;
    rise = to.height() - from.height();
    handedness = Plan.handedness(frame);
    PlaneVector chord = Plan.between(from, to);
    length = chord.length() / chordOverArc(sweep);
    startBearing = chord.azimuth() - sweep / 2;
    curvature = sweep / length;
  }

  /** The straight line. */
  public static LineOrArc line(Frame frame, Mark from, Mark to) {
    return new LineOrArc(frame, from, to, 0);
  }

  /** The shorter arc of this radius, which is positive for a bend to the right. */
  public static LineOrArc arc(Frame frame, Mark from, Mark to, double radius) {
    double half = Plan.between(from, to).length() / 2;
    if (radius == 0 || !(Math.abs(radius) >= half - Plan.SAME)) {
      throw new InputException(
          "the radius must be at least %s %s, half the way from %s to %s"
              .formatted(
                  Decimals.of(half / frame.unit().metres(), 4),
                  frame.unit().symbol(),
                  from.name(),
                  to.name()));
    }
    double sweep = 2 * Math.asin(Math.max(-1, Math.min(1, half / radius)));
    return new LineOrArc(frame, from, to, Plan.handedness(frame) * sweep);
  }

  /** The arc that passes a third mark on its way, whose height plays no part. */
  public static LineOrArc arc(Frame frame, Mark from, Mark through, Mark to) {
    double bend =
        Angles.signed(Plan.between(through, to).azimuth() - Plan.between(from, through).azimuth());
    if (Math.abs(bend) > Math.toRadians(179)) {
      throw new InputException(
          "%s is in line with %s and %s but not between them, so no arc passes it"
              .formatted(through.name(), from.name(), to.name()));
    }
    return new LineOrArc(frame, from, to, 2 * bend);
  }

  /** The chainage of the second mark. */
  public double length() {
    return length;
  }

  /** The grid bearing in which the chainage grows here. */
  public double bearingAlong(double chainage) {
    return Angles.positive(startBearing + curvature * chainage);
  }

  /** The grid bearing in which the offset grows here. */
  public double bearingAcross(double chainage) {
    return Angles.positive(bearingAlong(chainage) + handedness * Math.PI / 2);
  }

  /** The point here, at the height of the grade; unknown unless both marks have one. */
  public Mark at(String name, double chainage, double offset) {
    double aside = handedness * offset;
    if (aside * curvature > 1 + 1e-9) {
      throw new InputException("the offset reaches beyond the centre of the arc");
    }
    double sweep = curvature * chainage;
    return PlaneVector.of(from)
        .plus(chainage * chordOverArc(sweep), PlaneVector.towards(startBearing + sweep / 2))
        .plus(aside, PlaneVector.towards(startBearing + sweep).right())
        .named(name, from.height() + rise * chainage / length);
  }

  /** The inverse of {@link #at}. On a circle it gives the chainage nearest to {@code near}. */
  public Abreast locate(Mark mark, double near) {
    PlaneVector step = PlaneVector.of(mark).minus(PlaneVector.of(at("", near, 0)));
    PlaneVector tangent = PlaneVector.towards(startBearing + curvature * near);
    double ahead = tangent.dot(step);
    double aside = tangent.cross(step);
    // Written without the radius, so that a flat arc loses no digits and a line is no special case.
    double x = curvature * ahead;
    double y = 1 - curvature * aside;
    double offset = (2 * aside - curvature * step.dot(step)) / (1 + Math.hypot(x, y));
    double along = curvature == 0 ? ahead : Math.atan2(x, y) / curvature;
    return new Abreast(near + along, handedness * offset);
  }

  private static double chordOverArc(double sweep) {
    return sweep == 0 ? 1 : Math.sin(sweep / 2) / (sweep / 2);
  }
}
