package org.alidade.office.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.sqlite.Database;

/**
 * One of the office's jobs, over a connection of its user's. A long reading goes in pages, so it
 * never holds up the collector.
 */
final class CollectedJob implements JobSource {
  private static final int PAGE = 500;

  /** Spelled as in {@link NameIndex}, or SQLite would not use that. */
  private static final String NAMED = " state = 'current' AND kind IN ('point', 'setup') ";

  private static final String COLUMNS = "SELECT r.store, r.seq, r.origin, r.kind, r.body, ";
  private static final String RECORDS = COLUMNS + "0 FROM records r ";
  private static final String OF_NAME =
      " FROM records r INDEXED BY records_by_name WHERE"
          + NAMED
          + "AND job_id = ?1 AND point = ?2 AND kind = ?3 ";

  private static final String POINTS =
      COLUMNS
          + """
          NOT EXISTS (SELECT 1 FROM records INDEXED BY records_by_name
            WHERE %s AND job_id = ?1 AND point = r.point AND kind = ?2 AND id <> r.id)
          FROM records r INDEXED BY records_by_line
          WHERE store_id = ?3 AND origin > ?4 AND job_id = ?1 AND kind = ?2 AND state = 'current'
          ORDER BY origin LIMIT %s"""
              .formatted(NAMED, PAGE);

  private static final String OF_KIND =
      RECORDS + "INDEXED BY records_by_kind WHERE job_id = ?1 AND kind = ?2 AND store_id = ?3 ";

  private static final String CURRENT =
      OF_KIND
          + "AND origin > ?4 AND seq > ?4 AND state = 'current' %s ORDER BY origin LIMIT "
          + PAGE;

  /** Sets of release 0.1.0 say which they supersede, but not their line. */
  private static final String NOT_SUPERSEDED =
      """
      AND seq NOT IN (SELECT coalesce(body ->> 'supersedes', 0) FROM records
        WHERE job_id = ?1 AND kind = ?2 AND store_id = ?3)""";

  private static final String LAST =
      COLUMNS
          + "0"
          + OF_NAME
          + """
          AND NOT EXISTS (SELECT 1 FROM adjusted_points a WHERE a.store_id = r.store_id AND a.origin = r.origin)
          ORDER BY store_id DESC, origin DESC LIMIT ?4""";

  private static final String ADJUSTED =
      COLUMNS
          + """
          0 FROM adjusted_points a CROSS JOIN records r ON r.store_id = a.store_id AND r.seq = a.seq
          WHERE a.job_id = ? AND a.point = ? ORDER BY a.store_id, a.origin""";

  private static final String NEXT =
      COLUMNS
          + "0, store_id"
          + OF_NAME
          + "AND (store_id, origin) > (?4, ?5) ORDER BY store_id, origin LIMIT 1";

  private final Database database;
  private final long id;
  private final JobHeader header;

  CollectedJob(Database database, long id, JobHeader header) {
    this.database = database;
    this.id = id;
    this.header = header;
  }

  @Override
  public JobHeader header() {
    return header;
  }

  @Override
  public void forEachCurrent(Topic kind, Consumer<HeldRecord> visitor) {
    if (!ReceivedRecord.IN_LINES.contains(kind.level())) {
      forEachEver(kind, visitor);
      return;
    }
    String query =
        kind == Topic.POINT ? POINTS : CURRENT.formatted(kind == Topic.SETS ? NOT_SUPERSEDED : "");
    inPages(query, kind, HeldRecord::origin, visitor);
  }

  @Override
  public void forEachEver(Topic kind, Consumer<HeldRecord> visitor) {
    inPages(OF_KIND + "AND seq > ?4 ORDER BY seq LIMIT " + PAGE, kind, HeldRecord::seq, visitor);
  }

  @Override
  public Optional<HeldRecord> numbered(String store, long seq) {
    return database.first(
        RECORDS + "WHERE store_id = " + Histories.HOLDER + " AND seq = ?3",
        CollectedJob::read,
        device(),
        store,
        seq);
  }

  @Override
  public void requireSetup(JobRecord<PointEntry> point) {
    throw new InputException(
        "The setup of point %s, record %d, has not arrived. Try again when the device's records are complete"
            .formatted(point.name(), point.entry().setup()));
  }

  @Override
  public List<HeldRecord> adjusted(String name) {
    return database.query(ADJUSTED, CollectedJob::read, id, name);
  }

  @Override
  public List<HeldRecord> last(Topic kind, String name, int most) {
    List<HeldRecord> last =
        new ArrayList<>(database.query(LAST, CollectedJob::read, id, name, kind.level(), most));
    Collections.reverse(last);
    return last;
  }

  @Override
  public Optional<HeldRecord> firstPoint(String name, Predicate<HeldRecord> test) {
    var point = pointAfter(name, 0, 0);
    while (point.isPresent() && !test.test(point.get().getValue())) {
      point = pointAfter(name, point.get().getKey(), point.get().getValue().origin());
    }
    return point.map(Map.Entry::getValue);
  }

  String device() {
    return database
        .first("SELECT device FROM jobs WHERE id = ?", row -> row.getString(1), id)
        .orElseThrow();
  }

  /** With the id of its store. */
  private Optional<Map.Entry<Long, HeldRecord>> pointAfter(String name, long store, long origin) {
    return database.first(
        NEXT,
        row -> Map.entry(row.getLong(7), read(row)),
        id,
        name,
        Topic.POINT.level(),
        store,
        origin);
  }

  private void inPages(
      String query, Topic kind, Function<HeldRecord, Long> key, Consumer<HeldRecord> visitor) {
    String stores =
        "SELECT s.id FROM stores s JOIN jobs j USING (device) WHERE j.id = ? ORDER BY 1";
    for (long store : database.query(stores, row -> row.getLong(1), id)) {
      long after = 0;
      List<HeldRecord> page;
      do {
        page = database.query(query, CollectedJob::read, id, kind.level(), store, after);
        for (HeldRecord record : page) {
          visitor.accept(record);
          after = key.apply(record);
        }
      } while (page.size() == PAGE);
    }
  }

  private static HeldRecord read(ResultSet row) throws SQLException {
    return new HeldRecord(
        row.getString(1),
        row.getLong(2),
        row.getLong(3),
        Topic.ofLevel(row.getString(4)),
        JsonIn.parse(row.getBytes(5)),
        row.getBoolean(6));
  }
}
