package org.alidade.survey.cogo;

import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.line.GridLine;
import org.alidade.geodesy.line.LineMethod;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/**
 * The line between two marks, in radians and metres. What the marks or the frame do not determine
 * is NaN: a local frame has no ellipsoid and no true north.
 *
 * @param gridBearing atan2(Δeasting, Δnorthing) with the grid's own signs, as a setup takes it
 * @param azimuth of the geodesic at the first mark, clockwise from true north
 * @param backAzimuth of the way back, at the second
 * @param grid the straight line between the coordinates
 * @param ellipsoid the geodesic
 * @param ground level, at the mean of the heights that are known
 * @param slope straight from mark to mark
 */
public record Inverse(
    double gridBearing,
    double azimuth,
    double backAzimuth,
    double grid,
    double ellipsoid,
    double ground,
    double slope,
    double heightDifference) {

  /**
   * Marks on one plumb line have distances but no direction.
   *
   * @throws InputException if either is outside the grid
   */
  public static Inverse between(Frame frame, Mark from, Mark to) {
    PlaneVector step = PlaneVector.of(to).minus(PlaneVector.of(from));
    double rise = to.height() - from.height();
    double chord = Horizon.at(frame, from, 0).sightTo(to, 0).slope();
    double slope = Double.isNaN(rise) ? Double.NaN : chord;
    double directed = step.length() < Plan.SAME ? Double.NaN : 0;
    double bearing = Angles.positive(step.azimuth()) + directed;
    if (!(frame instanceof GridFrame on)) {
      double ground = step.length() / ((LocalFrame) frame).scale();
      return new Inverse(
          bearing, Double.NaN, Double.NaN, step.length(), Double.NaN, ground, slope, rise);
    }
    GridLine line = new GridLine();
    LineMethod.EXACT
        .in(on.grid())
        .inverse(from.easting(), from.northing(), to.easting(), to.northing(), line);
    double height = ellipsoidalHeight(on, Stream.of(from, to));
    double curvature =
        (curvature(on, from, line.azimuth1()) + curvature(on, to, line.azimuth2())) / 2;
    return new Inverse(
        bearing,
        Angles.positive(line.azimuth1()) + directed,
        Angles.positive(line.azimuth2() + Math.PI) + directed,
        step.length(),
        line.geodesic(),
        line.geodesic() * (1 + height * curvature),
        slope,
        rise);
  }

  /** The mean over the marks that have a height, or NaN if none has. */
  static double ellipsoidalHeight(GridFrame frame, Stream<Mark> marks) {
    return marks
        .filter(Mark::hasHeight)
        .mapToDouble(
            mark -> mark.height() + frame.geoidSeparationAt(mark.easting(), mark.northing()))
        .average()
        .orElse(Double.NaN);
  }

  /** Euler's curvature of a normal section. */
  private static double curvature(GridFrame frame, Mark at, double azimuth) {
    Ellipsoid earth = frame.grid().ellipsoid();
    double latitude = Plan.on(frame, PlaneVector.of(at)).latitude();
    double sin = Math.sin(azimuth);
    return (1 - sin * sin) / earth.meridianRadius(latitude)
        + sin * sin / earth.primeVerticalRadius(latitude);
  }
}
