package org.alidade.survey.plane;

import java.util.Comparator;
import java.util.List;

/**
 * A line or a circle: the points p with square · |p|² + linear · p + constant = 0. The squares cost
 * digits, so keep the origin near.
 */
public record Curve(double square, PlaneVector linear, double constant) {
  /** The line through a point on an azimuth. */
  public static Curve line(PlaneVector through, double azimuth) {
    PlaneVector normal = PlaneVector.towards(azimuth).right();
    return new Curve(0, normal, -normal.dot(through));
  }

  /** A circle, scaled so that the equation's value near it is about the distance from it. */
  public static Curve circle(PlaneVector centre, double radius) {
    double scale = 1 / (2 * Math.max(radius, 1));
    return new Curve(
        scale, centre.times(-2 * scale), (centre.dot(centre) - radius * radius) * scale);
  }

  /** The {@link #crossings} of two circles; first that to the right, looking from {@code one}. */
  public static List<PlaneVector> crossingsOfCircles(
      PlaneVector one, double radius, PlaneVector other, double otherRadius) {
    PlaneVector base = other.minus(one);
    return circle(PlaneVector.ORIGIN, radius).crossings(circle(base, otherRadius)).stream()
        .sorted(Comparator.comparingDouble(step -> step.cross(base)))
        .map(one::plus)
        .toList();
  }

  /**
   * Where the two cross within 10,000 km; if they miss each other, one point where they would
   * touch. Parallel lines and concentric circles give none.
   */
  public List<PlaneVector> crossings(Curve other) {
    if (Math.abs(square) < Math.abs(other.square())) {
      return other.crossings(this);
    }
    // Taking the rounder curve out of the other leaves a line through their crossings.
    double share = square == 0 ? 0 : other.square() / square;
    PlaneVector normal = other.linear().minus(linear.times(share));
    if (!(normal.length() > 1e-9)) {
      return List.of();
    }
    PlaneVector foot = normal.times((share * constant - other.constant()) / normal.dot(normal));
    PlaneVector along = normal.right().times(1 / normal.length());
    double a = square;
    double b = linear.dot(along);
    double c = a * foot.dot(foot) + linear.dot(foot) + constant;
    double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) {
      return List.of(foot.plus(along.times(-b / (2 * a))));
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
    return List.of(c / q, q / a).stream()
        .filter(root -> Math.abs(root) < 1e7)
        .map(root -> foot.plus(along.times(root)))
        .toList();
  }
}
