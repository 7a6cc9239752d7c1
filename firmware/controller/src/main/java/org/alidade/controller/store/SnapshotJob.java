package org.alidade.controller.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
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

/** One job of a {@link StoreSnapshot}, in one CRS. */
final class SnapshotJob implements JobSource {
  /** In every query ?1 is the job, ?2 its grids and ?3 the snapshot's newest record. */
  private static final String GRIDS = " IN (SELECT value FROM json_each(?2)) ";

  private static final String ENDS = "coalesce(body ->> 'supersedes', body ->> 'withdraws')";
  private static final String ENDED_SINCE =
      "(SELECT " + ENDS + " FROM record WHERE seq > ?3 AND " + ENDS + " NOT NULL)";

  private static final String LINES =
      """
      SELECT seq, origin, line.topic, body, NOT EXISTS %s AND NOT EXISTS (
        SELECT 1 FROM line other WHERE ended IS NULL AND job = ?1 AND grid %s AND topic = ?4
          AND name = line.name AND origin <> line.origin)
      FROM line INDEXED BY line_by_origin CROSS JOIN record USING (seq)
      WHERE origin > ?5 AND seq <= ?3 AND (ended IS NULL OR ended > ?3)
        AND line.job = ?1 AND grid %s AND line.topic = ?4
      """
          .formatted(ENDED_SINCE, GRIDS, GRIDS);

  private static final String BY_ORIGIN = " ORDER BY origin LIMIT " + RecordPages.SIZE;

  private static final String RECORDS =
      "SELECT seq, coalesce(body ->> 'origin', seq), topic, body, 0 FROM record WHERE ";

  private static final String OF_KIND =
      RECORDS
          + "job = ?1 AND (body ->> 'crs') || ' ' || (body ->> 'unit')"
          + GRIDS
          + "AND seq <= ?3 AND topic = ?4 AND seq > ?5 ";

  private static final String STANDING =
      "AND seq NOT IN (SELECT %s FROM record WHERE job = ?1 AND topic IN (?4, 'withdrawal') AND seq <= ?3 AND %s NOT NULL) "
          .formatted(ENDS, ENDS);

  private static final String ADJUSTED =
      named("line_adjusted", "adjusted_by IS NOT NULL", "ORDER BY origin");
  private static final String LAST =
      named("line_by_name", "adjusted_by IS NULL", "ORDER BY origin DESC LIMIT ?6");
  private static final String NEXT =
      named("line_by_name", "origin > ?6", "ORDER BY origin LIMIT 1");

  private final StoreSnapshot snapshot;
  private final Database database;
  private final long newest;
  private final String store;
  private final JobHeader header;

  /** A JSON array, of more than one only if a local job's unit was changed. */
  private final String grids;

  SnapshotJob(StoreSnapshot snapshot, Database database, long newest, JobHeader header) {
    this.snapshot = snapshot;
    this.database = database;
    this.newest = newest;
    this.header = header;
    store = snapshot.id();
    grids =
        database
            .first(
                "SELECT json_group_array(DISTINCT grid) FROM (SELECT job, grid FROM line UNION SELECT job, grid FROM sent) WHERE job = ?1 AND (grid = ?2 OR (?3 = 'local' AND grid GLOB 'local *'))",
                row -> row.getString(1),
                header.name(),
                RecordIndex.grid(header),
                header.crs())
            .orElseThrow();
  }

  @Override
  public JobHeader header() {
    return header;
  }

  @Override
  public void forEachCurrent(Topic kind, Consumer<HeldRecord> visitor) {
    if (JobRecord.TOPICS.contains(kind)) {
      inPages(LINES + BY_ORIGIN, kind, HeldRecord::origin, visitor);
    } else {
      inPages(
          OF_KIND + STANDING + "ORDER BY seq LIMIT " + RecordPages.SIZE,
          kind,
          HeldRecord::seq,
          visitor);
    }
  }

  @Override
  public void forEachPointWithSources(Consumer<HeldRecord> visitor) {
    inPages(
        LINES + "AND instr(body, '\"sources\"')" + BY_ORIGIN,
        Topic.POINT,
        HeldRecord::origin,
        visitor);
  }

  @Override
  public void forEachEver(Topic kind, Consumer<HeldRecord> visitor) {
    inPages(OF_KIND + "ORDER BY seq LIMIT " + RecordPages.SIZE, kind, HeldRecord::seq, visitor);
  }

  @Override
  public Optional<HeldRecord> numbered(String itsStore, long seq) {
    return snapshot
        .numbered(seq)
        .map(
            one ->
                new HeldRecord(
                    store,
                    seq,
                    one.fields().has("origin") ? one.origin() : seq,
                    one.topic(),
                    one.fields(),
                    false,
                    Ancestry.NONE));
  }

  @Override
  public void requireSetup(JobRecord<PointEntry> point) {
    snapshot.requireSalvaged(point.entry().setup());
  }

  @Override
  public List<HeldRecord> adjusted(String name) {
    return database.query(
        ADJUSTED, this::read, header.name(), grids, newest, Topic.POINT.level(), name);
  }

  @Override
  public List<HeldRecord> last(Topic kind, String name, int most) {
    return database
        .query(LAST, this::read, header.name(), grids, newest, kind.level(), name, most)
        .stream()
        .sorted(Comparator.comparingLong(HeldRecord::origin))
        .toList();
  }

  @Override
  public Optional<HeldRecord> firstPoint(String name, Predicate<HeldRecord> test) {
    Optional<HeldRecord> point = pointAfter(name, 0);
    while (point.isPresent() && !test.test(point.get())) {
      point = pointAfter(name, point.get().origin());
    }
    return point;
  }

  private Optional<HeldRecord> pointAfter(String name, long origin) {
    return database.first(
        NEXT, this::read, header.name(), grids, newest, Topic.POINT.level(), name, origin);
  }

  /** The indexes know what is current now, so what has ended since the snapshot is added. */
  private static String named(String index, String condition, String order) {
    String where =
        " AND job = ?1 AND grid"
            + GRIDS
            + "AND +seq <= ?3 AND topic = ?4 AND name = ?5 AND "
            + condition;
    return """
        SELECT seq, origin, topic, body, 0 FROM (
          SELECT * FROM (SELECT seq, origin FROM line INDEXED BY %s WHERE ended IS NULL %s %s)
          UNION ALL SELECT seq, origin FROM line NOT INDEXED WHERE seq IN %s AND ended > ?3 %s
        ) CROSS JOIN record USING (seq) %s"""
        .formatted(index, where, order, ENDED_SINCE, where, order);
  }

  private void inPages(
      String query, Topic kind, ToLongFunction<HeldRecord> key, Consumer<HeldRecord> visitor) {
    RecordPages.visit(
        after -> {
          List<HeldRecord> page =
              database.query(query, this::read, header.name(), grids, newest, kind.level(), after);
          snapshot.requireUndisturbed();
          return page;
        },
        key,
        visitor);
  }

  private HeldRecord read(ResultSet row) throws SQLException {
    byte[] body = row.getBytes(4);
    StoredRecords.requireIntact(database, row.getLong(1), body);
    return new HeldRecord(
        store,
        row.getLong(1),
        row.getLong(2),
        Topic.ofLevel(row.getString(3)),
        JsonIn.parse(body),
        row.getBoolean(5),
        Ancestry.NONE);
  }
}
