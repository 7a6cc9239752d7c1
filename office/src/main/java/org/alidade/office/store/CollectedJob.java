package org.alidade.office.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.alidade.InputException;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.RecordPages;
import org.alidade.job.record.Ancestry;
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
  /** Spelled as in {@link NameIndex}, or SQLite would not use that. */
  private static final String NAMED = " state = 'current' AND kind IN ('point', 'setup') ";

  private static final String COLUMNS = "SELECT r.store, r.seq, r.origin, r.kind, r.body, ";
  private static final String RECORDS = COLUMNS + "0 FROM records r ";
  private static final String OF_NAME =
      " FROM records r INDEXED BY records_by_name WHERE"
          + NAMED
          + "AND job_id = ?1 AND point = ?2 AND kind = ?3 ";

  private static final String ALONE =
      """
      NOT EXISTS (SELECT 1 FROM records INDEXED BY records_by_name
        WHERE %s AND job_id = ?1 AND point = r.point AND kind = ?2 AND id <> r.id)"""
          .formatted(NAMED);

  private static final String POINTS = points("");
  private static final String WITH_SOURCES = points("AND instr(body, '\"sources\"')");

  private static final String OF_KIND =
      RECORDS + "INDEXED BY records_by_kind WHERE job_id = ?1 AND kind = ?2 AND store_id = ?3 ";

  private static final String CURRENT =
      OF_KIND
          + "AND origin > ?4 AND seq > ?4 AND state = 'current' %s ORDER BY origin LIMIT "
          + RecordPages.SIZE;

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
          ORDER BY target_store DESC, origin DESC LIMIT ?4""";

  private static final String ADJUSTED =
      COLUMNS
          + """
          0 FROM adjusted_points a CROSS JOIN records r ON r.store_id = a.store_id AND r.seq = a.seq
          WHERE a.job_id = ? AND a.point = ? ORDER BY a.store_id, a.origin""";

  private static final String NEXT =
      COLUMNS
          + "0, target_store"
          + OF_NAME
          + "AND (target_store, origin) > (?4, ?5) ORDER BY target_store, origin LIMIT 1";

  private final Database database;
  private final long id;
  private final JobHeader header;
  private final String device;

  CollectedJob(Database database, long id, JobHeader header) {
    this.database = database;
    this.id = id;
    this.header = header;
    device =
        database
            .first("SELECT device FROM jobs WHERE id = ?", row -> row.getString(1), id)
            .orElseThrow();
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
  public void forEachPointWithSources(Consumer<HeldRecord> visitor) {
    inPages(WITH_SOURCES, Topic.POINT, HeldRecord::origin, visitor);
  }

  @Override
  public void forEachEver(Topic kind, Consumer<HeldRecord> visitor) {
    inPages(
        OF_KIND + "AND seq > ?4 ORDER BY seq LIMIT " + RecordPages.SIZE,
        kind,
        HeldRecord::seq,
        visitor);
  }

  @Override
  public Optional<HeldRecord> numbered(String store, long seq) {
    return database.first(
        RECORDS + "WHERE store_id = " + Histories.HOLDER + " AND seq = ?3",
        this::read,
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
    return database.query(ADJUSTED, this::read, id, name);
  }

  @Override
  public List<HeldRecord> last(Topic kind, String name, int most) {
    List<HeldRecord> last =
        new ArrayList<>(database.query(LAST, this::read, id, name, kind.level(), most));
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
    return device;
  }

  /** With the id of the history in which its line began. */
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
      String query, Topic kind, ToLongFunction<HeldRecord> key, Consumer<HeldRecord> visitor) {
    String stores =
        "SELECT s.id, s.store FROM stores s JOIN jobs j USING (device) WHERE j.id = ? ORDER BY 1";
    for (var store :
        database.query(stores, row -> Map.entry(row.getLong(1), row.getString(2)), id)) {
      Ancestry own = Histories.ancestry(database, device, store.getValue());
      Database.Row<HeldRecord> reader =
          row -> {
            String holder = row.getString(1);
            return read(
                row,
                holder,
                holder.equals(store.getValue())
                    ? own
                    : Histories.ancestry(database, device, holder));
          };
      RecordPages.visit(
          after -> database.query(query, reader, id, kind.level(), store.getKey(), after),
          key,
          visitor);
    }
  }

  /** A page of the lines that began in one history, though a later one may have corrected them. */
  private static String points(String condition) {
    return """
        %1$s FROM records r INDEXED BY records_by_line WHERE store_id = ?3 AND +target_store = ?3 %2$s
        UNION ALL %1$s FROM records r INDEXED BY records_continued
          WHERE target_store = ?3 AND target_store <> store_id %2$s
        ORDER BY 3 LIMIT %3$s"""
        .formatted(
            COLUMNS + ALONE,
            "AND origin > ?4 AND job_id = ?1 AND kind = ?2 AND state = 'current' " + condition,
            RecordPages.SIZE);
  }

  private HeldRecord read(ResultSet row) throws SQLException {
    String store = row.getString(1);
    return read(row, store, Histories.ancestry(database, device, store));
  }

  private static HeldRecord read(ResultSet row, String store, Ancestry ancestry)
      throws SQLException {
    return new HeldRecord(
        store,
        row.getLong(2),
        row.getLong(3),
        Topic.ofLevel(row.getString(4)),
        JsonIn.parse(row.getBytes(5)),
        row.getBoolean(6),
        ancestry);
  }
}
