package org.alidade.survey.station;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;

/**
 * The east-north-up axes of an instrument, and the rigorous chain between them and a job's
 * coordinates, both ways. It is the definition of a shot; {@link Station} is the fast way to the
 * same answer. Immutable and thread-safe.
 */
public abstract sealed class Horizon permits GridHorizon, LocalHorizon {
  /** A vector from the instrument. */
  record Offset(double east, double north, double up) {}

  Horizon() {}

  /**
   * The horizon of an instrument over {@code station}, which is put at height 0 if it has none.
   *
   * @throws org.alidade.InputException if the station is outside the grid or the geoid
   */
  public static Horizon at(Frame frame, Mark station, double instrumentHeight) {
    double axisHeight = (station.hasHeight() ? station.height() : 0) + instrumentHeight;
    return frame instanceof GridFrame on
        ? new GridHorizon(
            on.grid().ellipsoid(),
            on.grid().projection(),
            on.refraction(),
            on.separationFor(station),
            station,
            axisHeight)
        : new LocalHorizon((LocalFrame) frame, station, axisHeight);
  }

  /** Writes the coordinates of a shot, without standard deviations. Allocates nothing. */
  public final void locate(
      double azimuth, double zenith, double slope, double targetHeight, Position out) {
    double straight = zenith + bending() * slope;
    double level = slope * Math.sin(straight);
    place(level * Math.sin(azimuth), level * Math.cos(azimuth), slope * Math.cos(straight), out);
    out.set(out.easting(), out.northing(), out.height() - targetHeight);
  }

  /**
   * The sight that a perfect instrument would measure to a target over {@code mark}, with the
   * azimuth as its direction. Over a mark of unknown height, the target is as high as the
   * instrument.
   *
   * @throws org.alidade.InputException if the mark is outside the grid
   */
  public final Sight sightTo(Mark mark, double targetHeight) {
    Offset to = offsetTo(mark, mark.hasHeight() ? mark.height() + targetHeight : axisHeight());
    double levelSquared = to.east() * to.east() + to.north() * to.north();
    double slope = Math.sqrt(levelSquared + to.up() * to.up());
    Sight sight = new Sight();
    sight.set(
        Angles.positive(Math.atan2(to.east(), to.north())),
        Math.atan2(Math.sqrt(levelSquared), to.up()) - bending() * slope,
        slope);
    return sight;
  }

  /**
   * The azimuth of the line that leaves the station at {@code gridBearing}, which is
   * atan2(Δeasting, Δnorthing) with the grid's own signs.
   */
  public final double azimuth(double gridBearing) {
    return Angles.positive(jacobian().azimuth(Math.sin(gridBearing), Math.cos(gridBearing)));
  }

  /** Writes the coordinates of the point at this offset. Allocates nothing. */
  abstract void place(double east, double north, double up, Position out);

  /** The inverse of {@link #place}, for the point at {@code height} on the mark's plumb line. */
  abstract Offset offsetTo(Mark mark, double height);

  /** The height of the tilting axis. */
  abstract double axisHeight();

  /** What refraction takes off a zenith angle for each metre of sight: k / 2R. */
  abstract double bending();

  abstract Curvature curvature();

  abstract Jacobian jacobian();
}
