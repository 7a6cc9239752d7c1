package org.alidade.survey.plane;

import org.alidade.survey.station.Mark;

/** A place or a step in a plane, in metres towards east and north, or along a grid's axes. */
public record PlaneVector(double east, double north) {
  /** No step at all. */
  public static final PlaneVector ORIGIN = new PlaneVector(0, 0);

  /** The step of this length on an azimuth. */
  public static PlaneVector polar(double azimuth, double length) {
    return new PlaneVector(length * Math.sin(azimuth), length * Math.cos(azimuth));
  }

  /** The sum. */
  public PlaneVector plus(PlaneVector other) {
    return new PlaneVector(east + other.east, north + other.north);
  }

  /** The step from {@code other} to here. */
  public PlaneVector minus(PlaneVector other) {
    return new PlaneVector(east - other.east, north - other.north);
  }

  /** Scaled. */
  public PlaneVector times(double factor) {
    return new PlaneVector(east * factor, north * factor);
  }

  /** The same step on an azimuth greater by a right angle. */
  public PlaneVector right() {
    return new PlaneVector(north, -east);
  }

  /** The scalar product. */
  public double dot(PlaneVector other) {
    return east * other.east + north * other.north;
  }

  /** In metres. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** From north towards east, in [−π, π]. */
  public double azimuth() {
    return Math.atan2(east, north);
  }

  /** The step of one metre on an azimuth. */
  public static PlaneVector towards(double azimuth) {
    return polar(azimuth, 1);
  }

  /** Where a mark is in its grid. */
  public static PlaneVector of(Mark mark) {
    return new PlaneVector(mark.easting(), mark.northing());
  }

  /** A mark at this place of the grid. */
  public Mark named(String name, double height) {
    return new Mark(name, east, north, height);
  }

  /** The place that {@code factor} such steps lead to. */
  public PlaneVector plus(double factor, PlaneVector step) {
    return plus(step.times(factor));
  }

  /** Positive if {@code other} has the greater azimuth. */
  public double cross(PlaneVector other) {
    return north * other.east - east * other.north;
  }

  /** In metres. */
  public double distanceTo(PlaneVector other) {
    return other.minus(this).length();
  }
}
