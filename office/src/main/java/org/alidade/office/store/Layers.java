package org.alidade.office.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.alidade.protocol.record.Coordinates;
import org.alidade.sqlite.Database;

/** One transaction's changes to {@code points} and the grids' layers, which it keeps in step. */
final class Layers {
  private static final String COLUMNS =
      """
      point, code, easting, northing, height, crs, unit, device, job, store, seq, origin, time,
      sigma_easting, sigma_northing, sigma_height, setup, flags""";

  private final Database database;
  private final JobTable jobs;
  private final Map<Long, OfficePoint> put = new LinkedHashMap<>();
  private final List<OfficePoint> removed = new ArrayList<>();
  private final Map<Long, Long> growth = new HashMap<>();

  Layers(Database database, JobTable jobs) {
    this.database = database;
    this.jobs = jobs;
  }

  /** Makes this record the current point of its line. */
  void put(OfficeRecord record, long origin, String time) {
    Optional<OfficePoint> old = current(record, origin);
    old.ifPresent(this::delete);
    JobTable.Entered job = jobs.get(record.job());
    LayerPoint mark = LayerPoint.read(record.fields());
    Coordinates at = mark.position();
    Coordinates sigma = mark.sigma();
    JobPlacement.Placed placed = job.placement().onWgs84(at);
    database.update(
        "INSERT INTO points (fid, geom, placement, job_id, "
            + COLUMNS
            + ") VALUES (?"
            + ", ?".repeat(21)
            + ")",
        old.map(OfficePoint::id).orElse(null),
        placed.geometry(),
        placed.how(),
        job.id(),
        mark.name(),
        mark.code(),
        at.easting(),
        at.northing(),
        at.height(),
        job.header().crs(),
        job.header().unit(),
        record.device(),
        job.header().name(),
        record.store(),
        record.seq(),
        origin,
        time,
        sigma.easting(),
        sigma.northing(),
        sigma.height(),
        mark.setup() == 0 ? null : mark.setup(),
        String.join(" ", mark.flags()));
    long id = database.number("SELECT last_insert_rowid()");
    if (!job.layer().isEmpty()) {
      database.update(
          "INSERT OR REPLACE INTO "
              + job.layer()
              + " (fid, geom, "
              + COLUMNS
              + ") SELECT fid, ?, "
              + COLUMNS
              + " FROM points WHERE fid = ?",
          job.placement().inGrid(job.system(), at),
          id);
    }
    growth.merge(job.id(), 1L, Long::sum);
    put.put(
        id,
        new OfficePoint(
            id,
            job.id(),
            record.device(),
            record.store(),
            record.seq(),
            origin,
            time,
            mark.name(),
            mark.code(),
            at,
            sigma,
            mark.setup(),
            mark.flags()));
  }

  /** Takes out the point of this record's line, if it is in. */
  void remove(OfficeRecord record, long origin) {
    current(record, origin)
        .ifPresent(
            point -> {
              delete(point);
              put.remove(point.id());
              removed.add(point);
            });
  }

  /** Brings the counts and the times of change up to date. */
  OfficeStore.Committed finish(List<OfficeRecord> records) {
    Set<String> changed = new TreeSet<>();
    growth.forEach(
        (job, more) -> {
          database.update("UPDATE jobs SET points = points + ? WHERE id = ?", more, job);
          changed.add("points");
          changed.add(jobs.get(job).layer());
        });
    changed.forEach(layer -> GeoPackage.touch(database, layer));
    return new OfficeStore.Committed(records, List.copyOf(put.values()), removed);
  }

  private Optional<OfficePoint> current(OfficeRecord record, long origin) {
    return database.first(
        RowReaders.POINTS + "WHERE device = ? AND store = ? AND origin = ?",
        RowReaders::point,
        record.device(),
        record.store(),
        origin);
  }

  private void delete(OfficePoint point) {
    database.update("DELETE FROM points WHERE fid = ?", point.id());
    String layer = jobs.get(point.job()).layer();
    if (!layer.isEmpty()) {
      database.update("DELETE FROM " + layer + " WHERE fid = ?", point.id());
    }
    growth.merge(point.job(), -1L, Long::sum);
  }
}
