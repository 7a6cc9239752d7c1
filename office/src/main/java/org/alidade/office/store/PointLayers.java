package org.alidade.office.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;
import org.alidade.sqlite.Database;

/** One transaction's changes to {@code points} and the grids' layers, which it keeps in step. */
final class PointLayers {
  private static final String COLUMNS =
      """
      point, code, easting, northing, height, crs, unit, device, job, store, seq, origin, time,
      sigma_easting, sigma_northing, sigma_height, setup, flags""";

  private record Name(long job, String point) {}

  private final Database database;
  private final JobTable jobs;
  private final Map<Long, OfficePoint> put = new LinkedHashMap<>();
  private final Map<Long, OfficePoint> removed = new LinkedHashMap<>();
  private final Map<Name, TreeSet<Long>> vacant = new HashMap<>();
  private final Map<Long, Long> growth = new HashMap<>();

  PointLayers(Database database, JobTable jobs) {
    this.database = database;
    this.jobs = jobs;
  }

  /**
   * Makes this record the current point of its line. Returns its id, which it keeps, or takes from
   * those that its name vacated.
   */
  long put(long jobId, String device, JobRecord<PointEntry> record) {
    long origin = record.origin();
    Optional<OfficePoint> old = current(device, record.store(), origin);
    old.ifPresent(this::delete);
    JobTable.Entered job = jobs.get(jobId);
    PointEntry mark = record.entry();
    TreeSet<Long> free = vacant.get(new Name(jobId, mark.point()));
    Long fid =
        old.isPresent() ? Long.valueOf(old.get().id()) : free == null ? null : free.pollFirst();
    String time = measured(device, record);
    Coordinates at = mark.position();
    Coordinates sigma = mark.sigma();
    JobPlacement.Placed placed = job.placement().onWgs84(at);
    database.update(
        "INSERT INTO points (fid, geom, placement, job_id, "
            + COLUMNS
            + ") VALUES (?"
            + ", ?".repeat(21)
            + ")",
        fid,
        placed.geometry(),
        placed.how(),
        job.id(),
        mark.point(),
        mark.code(),
        at.easting(),
        at.northing(),
        at.height(),
        job.header().crs(),
        job.header().unit(),
        device,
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
    removed.remove(id);
    put.put(
        id,
        new OfficePoint(
            id,
            job.id(),
            device,
            record.store(),
            record.seq(),
            origin,
            time,
            mark.point(),
            mark.code(),
            at,
            sigma,
            mark.setup(),
            mark.flags()));
    return id;
  }

  /** Takes out the point of a line, if it is in. */
  void remove(String device, String store, long origin) {
    current(device, store, origin).ifPresent(this::takeOut);
  }

  /** Likewise, leaving its id, and so its place in the order, to the next new point of its name. */
  void vacate(String device, String store, long origin) {
    current(device, store, origin).ifPresent(point -> vacate(point, point.name()));
  }

  /** Likewise to the next of this name. */
  void vacateFor(String name, String device, String store, long origin) {
    current(device, store, origin).ifPresent(point -> vacate(point, name));
  }

  private void vacate(OfficePoint point, String heir) {
    takeOut(point);
    vacant.computeIfAbsent(new Name(point.job(), heir), any -> new TreeSet<>()).add(point.id());
  }

  /** Gives a point that is in these flags. */
  void reflag(long job, String device, JobRecord<PointEntry> point, List<String> flags) {
    if (current(device, point.store(), point.origin())
        .filter(one -> !one.flags().equals(flags))
        .isPresent()) {
      put(job, device, point.with(point.entry().flagged(flags)));
    }
  }

  boolean has(String device, String store, long origin) {
    return current(device, store, origin).isPresent();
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
    return new OfficeStore.Committed(
        records, List.copyOf(put.values()), List.copyOf(removed.values()));
  }

  private Optional<OfficePoint> current(String device, String store, long origin) {
    return database.first(
        RowReaders.POINTS + "WHERE device = ? AND store = ? AND origin = ?",
        RowReaders::point,
        device,
        store,
        origin);
  }

  /** The time of the line's first record; while that is missing, of its last. */
  private String measured(String device, JobRecord<PointEntry> last) {
    if (last.origin() == last.seq()) {
      return database
          .first(
              "SELECT time FROM records WHERE store_id = (SELECT id FROM stores WHERE device = ? AND store = ?) AND seq = ?",
              row -> row.getString(1),
              device,
              last.store(),
              last.seq())
          .orElseThrow();
    }
    return database
        .first(
            "SELECT time FROM records WHERE (store_id = "
                + Histories.HOLDER
                + " AND seq = ?3 AND +kind = 'point')"
                + " OR (store_id = (SELECT id FROM stores WHERE device = ?1 AND store = ?2) AND seq = ?4) ORDER BY seq LIMIT 1",
            row -> row.getString(1),
            device,
            last.store(),
            last.origin(),
            last.seq())
        .orElseThrow();
  }

  private void takeOut(OfficePoint point) {
    delete(point);
    put.remove(point.id());
    removed.put(point.id(), point);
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
