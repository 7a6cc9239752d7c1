package org.alidade.office.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.drawing.Figure;
import org.alidade.job.export.JobPlan;
import org.alidade.job.export.JobSystem;
import org.alidade.protocol.record.Coordinates;
import org.alidade.sqlite.Database;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Keeps {@code lines}, and its like in each grid, at the lines of each job. One shot can change any
 * line of its job, so a commit only lists the job as stale, and it is drawn again later.
 */
final class LineLayers {
  /** Drawing reads the whole job, while nothing is collected: about 15 µs for each point. */
  static final int MOST_POINTS = 200_000;

  private static final String DEFINITIONS =
      """
      fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom LINESTRING, code TEXT NOT NULL,
      description TEXT NOT NULL, layer TEXT NOT NULL, device TEXT NOT NULL, job TEXT NOT NULL,
      job_id INTEGER NOT NULL""";

  private final Database database;
  private final JobTable jobs;

  LineLayers(Database database, JobTable jobs) {
    this.database = database;
    this.jobs = jobs;
  }

  static void create(Database database) {
    database.execute(
        "CREATE TABLE stale_lines (turn INTEGER PRIMARY KEY, job_id INTEGER NOT NULL UNIQUE)");
    createBeside(database, "points", "The lines that the codes of each job make", GeoPackage.WGS84);
  }

  /** Adds the layer that goes with a layer of points. */
  static void createBeside(Database database, String points, String description, int system) {
    String layer = beside(points);
    database.execute("CREATE TABLE " + layer + " (" + DEFINITIONS + ")");
    database.execute("CREATE INDEX %1$s_by_job ON %1$s (job_id)".formatted(layer));
    GeoPackage.listFeatures(database, layer, "LINESTRING", description, system);
  }

  static void markStale(Database database, long job) {
    database.update("INSERT OR IGNORE INTO stale_lines (job_id) VALUES (?)", job);
  }

  /** The job that has waited longest. */
  Optional<Long> nextStale() {
    return database.first(
        "SELECT job_id FROM stale_lines ORDER BY turn LIMIT 1", row -> row.getLong(1));
  }

  void redraw(long id) {
    JobTable.Entered job = jobs.get(id);
    Map<Figure, List<Coordinates>> lines = linesOf(job);
    replace("lines", id, GeoPackage.WGS84, lines, at -> job.placement().onWgs84(at).geometry());
    replace(
        beside(job.layer()),
        id,
        job.system(),
        lines,
        at -> job.placement().inGrid(job.system(), at));
    database.update("DELETE FROM stale_lines WHERE job_id = ?", id);
  }

  private static String beside(String points) {
    return points.replaceFirst("^points", "lines");
  }

  /** Each line with its chords in the job's unit. No lines are better than old ones. */
  private Map<Figure, List<Coordinates>> linesOf(JobTable.Entered job) {
    Map<Figure, List<Coordinates>> lines = new LinkedHashMap<>();
    if (database.number("SELECT points FROM jobs WHERE id = ?", job.id()) > MOST_POINTS) {
      return lines;
    }
    try {
      double unit = JobSystem.of(job.header().crs(), job.header().unit()).unit().metres();
      for (Figure line :
          JobPlan.lines(new CollectedJob(database, job.id(), job.header()), note -> {})) {
        lines.put(
            line,
            line.chords().stream()
                .map(
                    at ->
                        new Coordinates(
                            at.easting() / unit, at.northing() / unit, at.height() / unit))
                .toList());
      }
    } catch (InputException incomplete) {
      Logger.debug(incomplete, "Job {} has no lines", job.id());
    }
    return lines;
  }

  private void replace(
      String layer,
      long job,
      int system,
      Map<Figure, List<Coordinates>> lines,
      Function<Coordinates, byte @Nullable []> place) {
    // Someone may have deleted it in a GIS.
    if (database.number("SELECT count(*) FROM gpkg_contents WHERE table_name = ?", layer) == 0) {
      return;
    }
    database.update("DELETE FROM " + layer + " WHERE job_id = ?", job);
    lines.forEach(
        (line, chords) -> {
          List<byte[]> points = new ArrayList<>();
          for (Coordinates at : chords) {
            byte[] point = place.apply(at);
            if (point != null) {
              points.add(point);
            }
          }
          database.update(
              "INSERT INTO "
                  + layer
                  + " (geom, code, description, layer, device, job, job_id) SELECT ?, ?, ?, ?, device, job, id FROM jobs WHERE id = ?",
              points.size() == chords.size() ? GeoPackage.line(system, points) : null,
              line.name(),
              line.code().description(),
              line.code().layer(),
              job);
        });
    GeoPackage.touch(database, layer);
  }
}
