package org.alidade.office.store;

import org.alidade.InputException;
import org.alidade.geodesy.datum.DatumChange;
import org.alidade.geodesy.grid.Axes;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/**
 * Where a job's coordinates are on the earth. No datum shift is ever picked or left out: where one
 * is needed and none is stated, the points have no place on WGS 84.
 *
 * @param grid null if the job is local, or its grid is unknown
 * @param change to WGS 84; null if there is no way
 * @param brief how the points are placed or why not, short enough to stand with each
 * @param full the same with any advice
 */
record JobPlacement(@Nullable Grid grid, @Nullable DatumChange change, String brief, String full) {
  /** A point's geometry on WGS 84, if it has one, and how that came about. */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on.
  record Placed(byte @Nullable [] geometry, String how) {}

  /** Far outside its range an inverse projection gives a wrong place, which does not map back. */
  private static final double ROUND_TRIP_METRES = 0.01;

  /** The grid of a job, if it is one that this release knows. */
  static JobPlacement of(JobHeader job) {
    if (job.crs().equals("local")) {
      return none(null, "a local job has no place on the earth", "");
    }
    Grid grid;
    try {
      grid = Grid.of(job.crs());
    } catch (InputException e) {
      return none(null, "this release does not know the grid", ". " + e.getMessage());
    }
    return grid.unit().symbol().equals(job.unit())
        ? new JobPlacement(grid, null, "", "")
        : none(null, "the unit is not the grid's own, " + grid.unit().symbol(), "");
  }

  /** The same, carried to WGS 84 by this shift. If it is empty, by the grid's {@code +towgs84}. */
  JobPlacement by(String shift) {
    if (grid == null) {
      return this;
    }
    try {
      DatumChange found =
          DatumChange.toWgs84(
              grid, shift.isEmpty() && !grid.datum().towgs84().isEmpty() ? "towgs84" : shift);
      String how =
          !found.notes().isEmpty()
              ? String.join(". ", found.notes())
              : found.isNone()
                  ? "On WGS 84"
                  : "Shifted by "
                      + (shift.isEmpty() ? "+towgs84=" + grid.datum().towgs84() : shift);
      return new JobPlacement(grid, found, how, how);
    } catch (InputException e) {
      return none(
          grid,
          "state a datum shift with --shift '" + grid.crs() + "=SHIFT'",
          ". " + e.getMessage());
    }
  }

  private static JobPlacement none(@Nullable Grid grid, String reason, String advice) {
    return new JobPlacement(grid, null, "Not placed: " + reason, "Not placed: " + reason + advice);
  }

  Placed onWgs84(Coordinates position) {
    if (grid == null || change == null) {
      return new Placed(null, brief);
    }
    double easting = position.easting() * grid.unit().metres();
    double northing = position.northing() * grid.unit().metres();
    GeoPoint own = new GeoPoint();
    GridPoint back = new GridPoint();
    grid.projection().inverse(easting, northing, own);
    grid.projection().forward(own.latitude(), own.longitude(), back);
    if (!(Math.hypot(back.easting() - easting, back.northing() - northing) < ROUND_TRIP_METRES)) {
      return new Placed(null, "Not placed: the coordinates are beyond the grid's range");
    }
    GeoPoint world = new GeoPoint();
    change.apply(own.latitude(), own.longitude(), world);
    if (Double.isNaN(world.latitude())) {
      return new Placed(null, "Not placed: the shift's file does not cover it");
    }
    return new Placed(
        GeoPackage.point(
            GeoPackage.WGS84, Math.toDegrees(world.longitude()), Math.toDegrees(world.latitude())),
        change.isMeantFor(own.latitude(), own.longitude())
            ? brief
            : brief + ". Outside the shift's area");
  }

  /**
   * The geometry in the job's own grid. GDAL puts an EPSG grid's easting first only if the axes
   * point north and east, so Křovák's southing and westing stay in EPSG's order.
   */
  byte[] inGrid(int system, Coordinates position) {
    if (grid != null) {
      Axes axes = grid.axes();
      if (axes.northingFirst() && (axes.south() || axes.west())) {
        return GeoPackage.point(system, position.northing(), position.easting());
      }
    }
    return GeoPackage.point(system, position.easting(), position.northing());
  }
}
