package org.alidade.survey.setup;

import java.util.List;

/** A circle on which a free station must lie, in a plane. */
record Locus(Point centre, double radius) {
  /** Metres east and north of the plane's origin. */
  record Point(double east, double north) {
    double distanceTo(Point other) {
      return Math.sqrt(
          BacksightRay.square(other.east - east) + BacksightRay.square(other.north - north));
    }
  }

  /** Where {@code right} is seen {@code angle} clockwise of {@code left}, or a half turn more. */
  static Locus ofAngle(Point left, Point right, double angle) {
    // For a start, a circle of 10,000 chords stands in well enough for a straight line.
    double cotangent = Math.max(-1e4, Math.min(1e4, 1 / Math.tan(angle)));
    Point centre =
        new Point(
            (left.east + right.east + cotangent * (right.north - left.north)) / 2,
            (left.north + right.north - cotangent * (right.east - left.east)) / 2);
    return new Locus(centre, centre.distanceTo(left));
  }

  /** The two crossings; if the circles miss each other, a point between them, twice. */
  List<Point> crossings(Locus other) {
    double apart = centre.distanceTo(other.centre);
    if (!(apart > 0)) {
      return List.of();
    }
    double east = (other.centre.east - centre.east) / apart;
    double north = (other.centre.north - centre.north) / apart;
    double along = (apart + (radius - other.radius) * (radius + other.radius) / apart) / 2;
    double across = Math.sqrt(Math.max(0, (radius - along) * (radius + along)));
    double footEast = centre.east + along * east;
    double footNorth = centre.north + along * north;
    return List.of(
        new Point(footEast + across * north, footNorth - across * east),
        new Point(footEast - across * north, footNorth + across * east));
  }
}
