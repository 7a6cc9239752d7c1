package org.alidade.job.export;

import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a job's coordinates mean.
 *
 * @param grid null for a local job
 */
public record JobSystem(@Nullable Grid grid, LengthUnit unit) {
  /** Refuses a grid or unit that this release does not know. */
  public static JobSystem of(String crs, String unit) {
    Grid grid = crs.equals("local") ? null : Grid.of(crs);
    return new JobSystem(grid, grid == null ? LengthUnit.named(unit) : grid.unit());
  }

  /** The conversions to and from its unit. */
  public JobUnits units() {
    return new JobUnits(unit.metres());
  }

  /** The unit of one record: a local job's may have been changed on the way. */
  public LengthUnit unitOf(HeldRecord record) {
    String symbol = record.fields().text("unit");
    return grid != null || symbol.equals(unit.symbol()) ? unit : LengthUnit.named(symbol);
  }

  /** Coordinates of that record, in the job's unit. */
  Coordinates converted(HeldRecord record, Coordinates at) {
    double factor = unitOf(record).metres() / unit.metres();
    return new Coordinates(at.easting() * factor, at.northing() * factor, at.height() * factor);
  }

  /** A point, in the job's unit. */
  JobRecord<PointEntry> point(HeldRecord record) {
    JobRecord<PointEntry> point = record.point();
    if (unitOf(record).equals(unit)) {
      return point;
    }
    PointEntry entry = point.entry();
    return point.with(
        entry.at(
            converted(record, entry.position()), converted(record, entry.sigma()), entry.origin()));
  }
}
