package org.alidade.office.page;

import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.protocol.record.Coordinates;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What a job's coordinates mean.
 *
 * @param grid null for a local job
 */
record JobGrid(@Nullable Grid grid, LengthUnit unit) {
  /** Refuses a grid or unit that this release does not know. */
  static JobGrid of(String crs, String unit) {
    Grid grid = crs.equals("local") ? null : Grid.of(crs);
    return new JobGrid(grid, grid == null ? LengthUnit.named(unit) : grid.unit());
  }

  Mark mark(String name, Coordinates at) {
    double metres = unit.metres();
    return new Mark(name, at.easting() * metres, at.northing() * metres, at.height() * metres);
  }

  Coordinates coordinates(Mark mark) {
    double metres = unit.metres();
    return new Coordinates(
        mark.easting() / metres, mark.northing() / metres, mark.height() / metres);
  }
}
