package org.alidade.office.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.job.export.GroundMark;
import org.alidade.job.export.ListedPoints;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.NamedPoints;
import org.alidade.protocol.record.Coordinates;
import org.alidade.sqlite.Database;
import org.alidade.survey.mark.MarkSource;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps {@code marks}, and its like in each grid, at one row for each name of each job. */
final class MarkLayers {
  private static final String DEFINITIONS =
      """
      fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT, point TEXT NOT NULL,
      code TEXT NOT NULL, easting DOUBLE NOT NULL, northing DOUBLE NOT NULL, height DOUBLE,
      sigma_easting DOUBLE, sigma_northing DOUBLE, sigma_height DOUBLE, flags TEXT NOT NULL,
      source TEXT NOT NULL, crs TEXT NOT NULL, unit TEXT NOT NULL, device TEXT NOT NULL, job TEXT NOT NULL""";

  private static final String COLUMNS =
      "point, code, easting, northing, height, sigma_easting, sigma_northing, sigma_height, flags, source, crs, unit, device, job";

  /** The id in {@code points} of a point that is its name's mark as it stands. */
  record Lone(long id, MarkSource source) {}

  private final Database database;
  private final JobTable.Entered job;
  private final ListedPoints points;
  private final NameIndex index;

  /** Empty if the job's grid has none. */
  private final String layer;

  MarkLayers(Database database, JobTable.Entered job, ListedPoints points) {
    this.database = database;
    this.job = job;
    this.points = points;
    index = new NameIndex(database);
    String name = job.layer().isEmpty() ? "" : beside(job.layer());
    // Someone may have deleted it in a GIS.
    layer =
        database.number("SELECT count(*) FROM gpkg_contents WHERE table_name = ?", name) == 0
            ? ""
            : name;
  }

  static void create(Database database) {
    database.execute(
        "CREATE TABLE marks ("
            + DEFINITIONS
            + ", placement TEXT NOT NULL, job_id INTEGER NOT NULL, UNIQUE (job_id, point))");
    GeoPackage.listFeatures(
        database, "marks", "One position for each name of each job", GeoPackage.WGS84);
  }

  /** Adds the layer that goes with a grid's layer of points. */
  static void createBeside(Database database, String points, String description, int system) {
    database.execute("CREATE TABLE " + beside(points) + " (" + DEFINITIONS + ")");
    GeoPackage.listFeatures(database, beside(points), description, system);
  }

  /** Works out the mark of a name afresh. */
  void refresh(String name, NamedPoints named) {
    Optional<Long> old =
        database.first(
            "SELECT fid FROM marks WHERE job_id = ? AND point = ?",
            row -> row.getLong(1),
            job.id(),
            name);
    old.ifPresent(this::delete);
    markOf(name, named).ifPresent(mark -> insert(old.orElse(null), mark));
  }

  /** Makes these points the marks of their names, which have none, without reading them again. */
  void copy(Collection<Lone> lone) {
    Map<MarkSource, List<Long>> bySource =
        lone.stream()
            .collect(
                Collectors.groupingBy(
                    Lone::source, TreeMap::new, Collectors.mapping(Lone::id, Collectors.toList())));
    bySource.forEach(
        (source, ids) -> {
          database.update(
              "INSERT INTO marks (geom, placement, job_id, %s) SELECT geom, placement, job_id, %s FROM json_each(?1) CROSS JOIN points ON fid = value"
                  .formatted(COLUMNS, COLUMNS.replace("source", "?2")),
              ids.toString(),
              source.text());
          if (!layer.isEmpty()) {
            database.update(
                """
            REPLACE INTO %s (fid, geom, %s) SELECT m.fid, g.geom, m.%s
            FROM json_each(?) CROSS JOIN %s g ON g.fid = value
            CROSS JOIN marks m ON m.job_id = ? AND m.point = g.point"""
                    .formatted(layer, COLUMNS, COLUMNS.replace(", ", ", m."), job.layer()),
                ids.toString(),
                job.id());
          }
        });
  }

  void finish() {
    GeoPackage.touch(database, "marks");
    GeoPackage.touch(database, layer);
  }

  /** Puts a job's marks on WGS 84 again. */
  static void place(Database database, long job, JobPlacement placement) {
    for (long fid :
        database.query("SELECT fid FROM marks WHERE job_id = ?", row -> row.getLong(1), job)) {
      JobPlacement.Placed placed =
          placement.onWgs84(
              database
                  .first(
                      "SELECT easting, northing, height FROM marks WHERE fid = ?",
                      row -> RowReaders.coordinates(row, 1),
                      fid)
                  .orElseThrow());
      database.update(
          "UPDATE marks SET geom = ?, placement = ? WHERE fid = ?",
          placed.geometry(),
          placed.how(),
          fid);
    }
    GeoPackage.touch(database, "marks");
  }

  private static String beside(String points) {
    return points.replaceFirst("^points", "marks");
  }

  private Optional<GroundMark> markOf(String name, NamedPoints named) {
    NameIndex.Control control = index.controlOf(job.id(), name);
    try {
      return GroundMark.of(named, points, name, control.point(), control.used())
          .map(mark -> control.outdated() ? mark.outdated() : mark);
    } catch (InputException incomplete) {
      // The collector takes any setup that has a station and a position.
      Logger.debug(incomplete, "{} has no mark", name);
      return Optional.empty();
    }
  }

  private void delete(long fid) {
    database.update("DELETE FROM marks WHERE fid = ?", fid);
    if (!layer.isEmpty()) {
      database.update("DELETE FROM " + layer + " WHERE fid = ?", fid);
    }
  }

  private void insert(@Nullable Long fid, GroundMark row) {
    JobMark mark = row.mark();
    Coordinates at = mark.position();
    Coordinates sigma = mark.sigma();
    JobPlacement.Placed placed = job.placement().onWgs84(at);
    database.update(
        "INSERT INTO marks (fid, geom, placement, "
            + COLUMNS
            + ", job_id) SELECT "
            + "?, ".repeat(13)
            + "crs, unit, device, job, id FROM jobs WHERE id = ?",
        fid,
        placed.geometry(),
        placed.how(),
        mark.name(),
        mark.code(),
        at.easting(),
        at.northing(),
        at.height(),
        sigma.easting(),
        sigma.northing(),
        sigma.height(),
        String.join(" ", row.flags()),
        mark.source().text(),
        job.id());
    if (!layer.isEmpty()) {
      database.update(
          "REPLACE INTO "
              + layer
              + " (fid, geom, "
              + COLUMNS
              + ") SELECT fid, ?, "
              + COLUMNS
              + " FROM marks WHERE fid = last_insert_rowid()",
          job.placement().inGrid(job.system(), at));
    }
  }
}
