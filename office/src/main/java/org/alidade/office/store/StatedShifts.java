package org.alidade.office.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.geodesy.datum.DatumChange;
import org.alidade.geodesy.grid.Grid;
import org.alidade.sqlite.Database;

/** The datum shifts that the user has stated, by grid. An empty one takes an earlier one back. */
record StatedShifts(Map<String, String> byCrs) {
  /** Refuses any that does not lead from its grid to WGS 84. */
  static StatedShifts checked(Map<String, String> stated) {
    Map<String, String> byCrs = new LinkedHashMap<>();
    stated.forEach(
        (crs, text) -> {
          try {
            Grid grid = Grid.of(crs);
            String shift = text.strip();
            if (!shift.isEmpty()) {
              DatumChange.toWgs84(grid, shift);
            }
            // The next start may be in another folder.
            byCrs.put(
                grid.crs(),
                Files.isRegularFile(Path.of(shift))
                    ? Path.of(shift).toAbsolutePath().toString()
                    : shift);
          } catch (InputException e) {
            throw e.at("the shift for " + crs);
          }
        });
    return new StatedShifts(byCrs);
  }

  /** Remembers them, and places again every job whose way to WGS 84 is no longer what it was. */
  void apply(Database database, JobTable jobs, OfficeReader reader) {
    byCrs.forEach(
        (crs, shift) -> database.update("INSERT OR REPLACE INTO shifts VALUES (?, ?)", crs, shift));
    for (long id : jobs.all()) {
      JobPlacement placement = jobs.get(id).placement();
      Grid grid = placement.grid();
      boolean differs =
          database.update(
                  "UPDATE jobs SET placement = ?1 WHERE id = ?2 AND placement <> ?1",
                  placement.full(),
                  id)
              > 0;
      if (differs || (grid != null && byCrs.containsKey(grid.crs()))) {
        reader.forEachPoint(
            id,
            point -> {
              JobPlacement.Placed placed = placement.onWgs84(point.position());
              database.update(
                  "UPDATE points SET geom = ?, placement = ? WHERE fid = ?",
                  placed.geometry(),
                  placed.how(),
                  point.id());
            });
        GeoPackage.touch(database, "points");
        MarkLayers.place(database, id, placement);
        LineLayers.markStale(database, id);
      }
    }
  }
}
