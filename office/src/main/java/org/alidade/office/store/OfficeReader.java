package org.alidade.office.store;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.JobSource;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Database.Access;

/**
 * Reads what the office has committed. Thread-safe, and never holds up the collector: a long
 * reading goes in pages, with the file let go between them.
 */
public final class OfficeReader {
  private static final int PAGE = 2_000;
  private static final int SAMPLES = 50;
  private static final String OF_STORE = "store_id = " + Histories.HOLDER;

  private final Path file;

  OfficeReader(Path file) {
    this.file = file;
  }

  /** All jobs, by device and name. */
  public List<OfficeJob> jobs() {
    return rows(
        """
        SELECT id, device, job, crs, unit, points, layer, placement
        FROM jobs ORDER BY device, job, id""",
        row ->
            new OfficeJob(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getLong(6),
                row.getString(7),
                row.getString(8)));
  }

  /** Lends a job's records to an export or a report, for the length of the call. */
  public void read(OfficeJob job, Consumer<JobSource> user) {
    try (Database database = OfficeFile.open(file, Access.READ)) {
      user.accept(
          new CollectedJob(database, job.id(), new JobHeader(job.name(), job.crs(), job.unit())));
    }
  }

  /** Hands over a job's current points, in the order of their arrival. */
  public void forEachPoint(long job, Consumer<OfficePoint> action) {
    long after = 0;
    List<OfficePoint> page;
    do {
      page =
          rows(
              RowReaders.POINTS + "WHERE job_id = ? AND fid > ? ORDER BY fid LIMIT ?",
              RowReaders::point,
              job,
              after,
              PAGE);
      for (OfficePoint point : page) {
        action.accept(point);
        after = point.id();
      }
    } while (page.size() == PAGE);
  }

  /**
   * A job's current points whose name or code holds {@code text}, in either case of A to Z; the
   * latest to arrive first.
   *
   * @param before the {@link OfficePoint#id} that ended the last page, or {@link Long#MAX_VALUE}
   */
  public List<OfficePoint> search(long job, String text, long before, int limit) {
    return rows(
        RowReaders.POINTS
            + """
            WHERE job_id = ?1 AND fid < ?2
              AND (instr(lower(point), lower(?3)) OR instr(lower(code), lower(?3)))
            ORDER BY fid DESC LIMIT ?4""",
        RowReaders::point,
        job,
        before,
        text,
        limit);
  }

  /** The current point with this {@link OfficePoint#id}. */
  public Optional<OfficePoint> point(long id) {
    return rows(RowReaders.POINTS + "WHERE fid = ?", RowReaders::point, id).stream().findFirst();
  }

  /** One record, as the history called {@code store} knows it. */
  public Optional<OfficeRecord> record(String device, String store, long seq) {
    return rows(
            RowReaders.RECORDS + "WHERE " + OF_STORE + " AND seq = ?3",
            RowReaders::record,
            device,
            store,
            seq)
        .stream()
        .findFirst();
  }

  /** The whole line that a record belongs to, oldest first, with its withdrawal if it has one. */
  public List<OfficeRecord> history(String device, String store, long seq) {
    return rows(
        """
        WITH one AS (SELECT store_id, target_store, origin FROM records WHERE %s AND seq = ?3),
          kin AS (SELECT k.id FROM one JOIN stores s ON s.id = one.store_id JOIN stores k USING (root)),
          line AS (SELECT r.id, r.store_id, r.seq FROM one CROSS JOIN records r
            ON r.store_id IN kin AND r.origin = one.origin AND r.target_store = one.target_store)
        %s WHERE id IN (
          SELECT id FROM line UNION ALL SELECT w.id FROM line CROSS JOIN records w
          ON w.store_id IN kin AND w.withdraws = line.seq AND w.target_store = line.store_id)
        ORDER BY store_id, seq"""
            .formatted(OF_STORE, RowReaders.RECORDS),
        RowReaders::record,
        device,
        store,
        seq);
  }

  /** Hands over all of a job's records, whatever their state, by store and {@code seq}. */
  public void forEachRecord(long job, Consumer<OfficeRecord> action) {
    for (long store :
        rows(
            "SELECT s.id FROM stores s JOIN jobs j USING (device) WHERE j.id = ? ORDER BY 1",
            row -> row.getLong(1),
            job)) {
      long after = 0;
      List<OfficeRecord> page;
      do {
        page =
            rows(
                RowReaders.RECORDS
                    + "WHERE store_id = ? AND seq > ? AND +job_id = ? ORDER BY seq LIMIT ?",
                RowReaders::record,
                store,
                after,
                job,
                PAGE);
        for (OfficeRecord record : page) {
          action.accept(record);
          after = record.seq();
        }
      } while (page.size() == PAGE);
    }
  }

  /** A job's last {@code limit} current records of one kind, such as its setups; oldest first. */
  public List<OfficeRecord> latest(long job, Topic kind, int limit) {
    return last("WHERE job_id = ? AND kind = ? AND state = 'current'", job, kind.level(), limit);
  }

  /** The control or design points that a job has been given, each name once. */
  public List<ControlEntry.Point> given(long job, ControlEntry.Kind kind) {
    Map<String, ControlEntry.Point> byName = new LinkedHashMap<>();
    for (OfficeRecord record : latest(job, Topic.CONTROL, Integer.MAX_VALUE)) {
      ControlEntry entry = ControlEntry.read(record.fields());
      if (entry.kind() == kind) {
        entry.withdrawn().forEach(byName::remove);
        entry.points().forEach(point -> byName.put(point.name(), point));
      }
    }
    return List.copyOf(byName.values());
  }

  /** The names of the prisms that a job monitors. */
  public List<String> prisms(long job) {
    return rows(
        "SELECT DISTINCT point FROM records WHERE job_id = ? AND kind = 'displacement' ORDER BY 1",
        row -> row.getString(1),
        job);
  }

  /** A prism's last {@code limit} records of {@link Topic#DISPLACEMENT}, oldest first. */
  public List<OfficeRecord> displacements(long job, String prism, int limit) {
    return last("WHERE job_id = ? AND kind = 'displacement' AND point = ?", job, prism, limit);
  }

  /** The datum shift to WGS 84 that the store remembers for a grid, or empty text. */
  public String shift(Grid grid) {
    return rows("SELECT shift FROM shifts WHERE crs = ?", row -> row.getString(1), grid.crs())
        .stream()
        .findFirst()
        .orElse("");
  }

  /** The messages that were not taken. */
  public SetAside setAside() {
    return new SetAside(
        rows(
                "SELECT cause, count FROM set_aside_counts",
                row -> Map.entry(RowReaders.cause(row.getString(1)), row.getLong(2)))
            .stream()
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)),
        rows(
            "SELECT received, topic, cause, reason, body FROM set_aside ORDER BY id DESC LIMIT ?",
            row ->
                new SetAside.Sample(
                    row.getString(1),
                    row.getString(2),
                    RowReaders.cause(row.getString(3)),
                    row.getString(4),
                    row.getString(5)),
            SAMPLES));
  }

  private List<OfficeRecord> last(String where, Object... values) {
    List<OfficeRecord> records =
        new ArrayList<>(
            rows(
                RowReaders.RECORDS + where + " ORDER BY store_id DESC, seq DESC LIMIT ?",
                RowReaders::record,
                values));
    Collections.reverse(records);
    return records;
  }

  private <T> List<T> rows(String query, Database.Row<T> reader, Object... values) {
    try (Database database = OfficeFile.open(file, Access.READ)) {
      return database.query(query, reader, values);
    }
  }
}
