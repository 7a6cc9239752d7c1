package org.alidade.survey.cogo;

import java.util.List;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/**
 * The size of a figure whose sides are straight in the grid, in metres and square metres. The
 * ground is level, at the mean height of the corners that have one. In a map grid it is NaN if none
 * has; a local frame has no ellipsoid.
 */
public record Parcel(
    double gridArea,
    double ellipsoidArea,
    double groundArea,
    double gridPerimeter,
    double ellipsoidPerimeter,
    double groundPerimeter) {
  /** Metres. A central difference over this has rounding and truncation errors below 1e-9. */
  private static final double STEP = 10;

  /**
   * The figure with these corners, in order either way round.
   *
   * @throws org.alidade.InputException naming the sides, if it crosses or touches itself
   */
  public static Parcel within(Frame frame, List<Mark> corners) {
    Outline outline = new Outline(corners);
    double height =
        outline.corners().stream()
            .filter(Mark::hasHeight)
            .mapToDouble(Mark::height)
            .average()
            .orElse(Double.NaN);
    double area = 0;
    double grid = 0;
    double ellipsoid = 0;
    double ground = 0;
    for (int i = 0; i < outline.corners().size(); i++) {
      Inverse side =
          Inverse.between(
              frame,
              outline.corner(i).withHeight(height),
              outline.corner(i + 1).withHeight(height));
      grid += side.grid();
      ellipsoid += side.ellipsoid();
      ground += side.ground();
      area += triangle(outline, i);
    }
    area = Math.abs(area);
    if (!(frame instanceof GridFrame on)) {
      double scale = ((LocalFrame) frame).scale();
      return new Parcel(area, Double.NaN, area / (scale * scale), grid, ellipsoid, ground);
    }
    double onEllipsoid = onEllipsoid(on, outline);
    double above = Inverse.ellipsoidalHeight(on, outline.corners().stream());
    double latitude = Plan.on(on, outline.at(0)).latitude();
    Ellipsoid earth = on.grid().ellipsoid();
    double raised =
        (1 + above / earth.meridianRadius(latitude))
            * (1 + above / earth.primeVerticalRadius(latitude));
    return new Parcel(area, onEllipsoid, onEllipsoid * raised, grid, ellipsoid, ground);
  }

  /** Signed, between a side and the first corner; from there, millions of metres cost no digits. */
  private static double triangle(Outline outline, int side) {
    PlaneVector apex = outline.at(0);
    return outline.at(side).minus(apex).cross(outline.at(side + 1).minus(apex)) / 2;
  }

  /**
   * The mean over a triangle's midpoints integrates a quadratic exactly, and a grid's scale is that
   * to (size / earth radius)³.
   */
  private static double onEllipsoid(GridFrame frame, Outline outline) {
    double sum = 0;
    for (int i = 1; i < outline.corners().size() - 1; i++) {
      PlaneVector a = outline.at(0);
      PlaneVector b = outline.at(i);
      PlaneVector c = outline.at(i + 1);
      double density = density(frame, a, b) + density(frame, b, c) + density(frame, c, a);
      sum += triangle(outline, i) * density / 3;
    }
    return Math.abs(sum);
  }

  /** Ellipsoid area over grid area midway. By differences, since a grid need not be conformal. */
  private static double density(GridFrame frame, PlaneVector one, PlaneVector other) {
    PlaneVector middle = one.plus(0.5, other.minus(one));
    double[] u = slope(frame, middle, new PlaneVector(1, 0));
    double[] v = slope(frame, middle, new PlaneVector(0, 1));
    return Math.hypot(
        Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2]),
        u[0] * v[1] - u[1] * v[0]);
  }

  /** The geocentric step for one metre in the grid. */
  private static double[] slope(GridFrame frame, PlaneVector at, PlaneVector axis) {
    Ellipsoid earth = frame.grid().ellipsoid();
    double[] step = new double[3];
    for (int sign = -1; sign <= 1; sign += 2) {
      GeoPoint end = Plan.on(frame, at.plus(sign * STEP, axis));
      double weight = sign * earth.primeVerticalRadius(end.latitude()) / (2 * STEP);
      step[0] += weight * Math.cos(end.latitude()) * Math.cos(end.longitude());
      step[1] += weight * Math.cos(end.latitude()) * Math.sin(end.longitude());
      step[2] += weight * (1 - earth.eccentricitySquared()) * Math.sin(end.latitude());
    }
    return step;
  }
}
