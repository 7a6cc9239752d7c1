package org.alidade.controller.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.alidade.job.JobRecords;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.StoredRecord;
import org.alidade.job.record.Verdict;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.sqlite.Database;

/** One job's records as the index finds them, for the writing thread and one command. */
public final class CurrentRecords implements JobRecords {
  private static final int PAGE = 200;
  private static final int MOST_PARSED = 2 * NamedPoints.MOST + 16;
  private static final String LINE = "SELECT seq, origin FROM line WHERE ";
  private static final String CURRENT = LINE + "ended IS NULL AND job = ?1 AND grid = ?2 AND ";
  private static final String SAME_LINE =
      LINE + "origin = (SELECT origin FROM line WHERE seq = ?3 AND job = ?1 AND grid = ?2) ";
  private static final String ADJUSTED =
      " FROM line INDEXED BY line_adjusted WHERE ended IS NULL AND adjusted_by IS NOT NULL AND job = ?1 AND grid = ?2 ";
  private static final String SENT =
      "SELECT name, code, easting, northing, height FROM sent WHERE job = ?1 AND grid = ?2 AND kind = ?3 AND ";

  private record Found(long seq, long origin) {}

  private final Database database;
  private final String store;
  private final String job;
  private final String grid;

  /** By {@code seq}. A revision asks for the same few again and again. */
  private final Map<Long, JobRecord<?>> parsed = new LinkedHashMap<>(MOST_PARSED, 0.75f, true);

  CurrentRecords(Database database, String store, JobHeader job) {
    this.database = database;
    this.store = store;
    this.job = job.name();
    grid = RecordIndex.grid(job);
  }

  @Override
  public String store() {
    return store;
  }

  @Override
  public Optional<ControlEntry.Point> given(Kind kind, String name) {
    return givenAsOf(kind, name, Long.MAX_VALUE);
  }

  @Override
  public Optional<ControlEntry.Point> givenAsOf(Kind kind, String name, long before) {
    return database.first(
        SENT + "name = ?4 AND seq < ?5 AND (ended IS NULL OR ended >= ?5)",
        CurrentRecords::sent,
        job,
        grid,
        kind.text(),
        name,
        before);
  }

  /** The first of the points that were sent whose names start so, in order of name. */
  public List<ControlEntry.Point> givenStartingWith(Kind kind, String start, int most) {
    return database.query(
        SENT + "ended IS NULL AND name >= ?4 AND name < ?5 ORDER BY name LIMIT ?6",
        CurrentRecords::sent,
        job,
        grid,
        kind.text(),
        start,
        start + RecordIndex.LAST_CHARACTER,
        most);
  }

  @Override
  public List<JobRecord<PointEntry>> points(String name) {
    String newest =
        CURRENT
            + "topic = 'point' AND name = ?3 AND +adjusted_by IS NULL ORDER BY origin DESC LIMIT ?4";
    return all(
        PointEntry.class,
        "SELECT * FROM ("
            + newest
            + ") UNION ALL SELECT seq, origin"
            + ADJUSTED
            + "AND name = ?3 ORDER BY origin",
        job,
        grid,
        name,
        NamedPoints.MOST);
  }

  @Override
  public List<JobRecord<SetupEntry>> setups(String name) {
    return all(
        SetupEntry.class,
        "SELECT * FROM ("
            + CURRENT
            + "topic = 'setup' AND name = ?3 ORDER BY origin DESC LIMIT ?4) ORDER BY origin",
        job,
        grid,
        name,
        NamedPoints.MOST);
  }

  /**
   * The newest points whose origins are below {@code before}, newest first, after skipping some.
   */
  public List<JobRecord<PointEntry>> recent(long before, int skip, int most) {
    return all(
        PointEntry.class,
        CURRENT + "topic = 'point' AND origin < ?3 ORDER BY origin DESC LIMIT ?4 OFFSET ?5",
        job,
        grid,
        before,
        most,
        skip);
  }

  /** Likewise those whose names start so, in order of name. */
  public List<JobRecord<PointEntry>> startingWith(String start, int skip, int most) {
    return all(
        PointEntry.class,
        CURRENT
            + "topic = 'point' AND name >= ?3 AND name < ?4 ORDER BY name, origin LIMIT ?5 OFFSET ?6",
        job,
        grid,
        start,
        start + RecordIndex.LAST_CHARACTER,
        most,
        skip);
  }

  @Override
  public Optional<JobRecord<?>> current(long seq) {
    return first(SAME_LINE + "AND +ended IS NULL ORDER BY seq DESC LIMIT 1", job, grid, seq);
  }

  @Override
  public Optional<JobRecord<?>> asOf(long seq, long before) {
    return first(
        SAME_LINE + "AND seq < ?4 AND (ended IS NULL OR ended >= ?4)", job, grid, seq, before);
  }

  @Override
  public Optional<JobRecord<?>> last(long seq) {
    return first(SAME_LINE + "ORDER BY seq DESC LIMIT 1", job, grid, seq);
  }

  @Override
  public Optional<JobRecord<?>> namedAsOf(Topic topic, String name, long before) {
    // No index knows old names, but what a record names is seldom far behind it.
    return first(
        LINE
            + "seq < ?5 AND +job = ?1 AND grid = ?2 AND topic = ?3 AND name = ?4 AND (ended IS NULL OR ended >= ?5) ORDER BY seq DESC LIMIT 1",
        job,
        grid,
        topic.level(),
        name,
        before);
  }

  @Override
  public Optional<StoredRecord> numbered(long seq) {
    return database.first(
        StoredRecords.SELECT + "WHERE seq = ? AND job = ?",
        StoredRecords.checked(database),
        seq,
        job);
  }

  @Override
  public void forEach(Topic topic, long from, long to, Consumer<JobRecord<?>> visitor) {
    String sql = CURRENT + "topic = ?3 AND origin > ?4 AND origin <= ?5 ORDER BY origin LIMIT ?6";
    long after = from - 1;
    List<Found> page;
    do {
      page = database.query(sql, CurrentRecords::found, job, grid, topic.level(), after, to, PAGE);
      for (Found one : page) {
        // Each is read as it stands when its turn comes.
        current(one.origin).ifPresent(visitor);
        after = one.origin;
      }
    } while (page.size() == PAGE);
  }

  @Override
  public void forEachFrom(
      long setup, Topic topic, Predicate<String> wanted, Consumer<JobRecord<?>> visitor) {
    String sql =
        "SELECT origin, name FROM line WHERE ended IS NULL AND setup = ? AND +topic = ? AND origin > ? ORDER BY origin LIMIT ?";
    long after = 0;
    List<Map.Entry<Long, String>> page;
    do {
      page =
          database.query(
              sql,
              row -> Map.entry(row.getLong(1), row.getString(2)),
              setup,
              topic.level(),
              after,
              PAGE);
      for (Map.Entry<Long, String> one : page) {
        after = one.getKey();
        if (wanted.test(one.getValue())) {
          current(after).ifPresent(visitor);
        }
      }
    } while (page.size() == PAGE);
  }

  @Override
  public void originsFrom(long setup, LongConsumer origins) {
    database.forEach(
        "SELECT origin FROM line WHERE ended IS NULL AND setup = ?",
        row -> row.getLong(1),
        origins::accept,
        setup);
  }

  @Override
  public void originsUsing(String name, boolean given, LongConsumer origins) {
    database.forEach(
        "SELECT origin FROM uses WHERE job = ? AND given = ? AND name = ?",
        row -> row.getLong(1),
        origins::accept,
        job,
        given,
        name);
  }

  @Override
  public void originsUsingGiven(LongConsumer origins) {
    database.forEach(
        "SELECT DISTINCT origin FROM uses WHERE job = ? AND given = 1",
        row -> row.getLong(1),
        origins::accept,
        job);
  }

  @Override
  public boolean isShotTwice(String name) {
    return database
            .query(
                CURRENT + "topic = 'point' AND name = ?3 AND +setup IS NOT NULL LIMIT 2",
                CurrentRecords::found,
                job,
                grid,
                name)
            .size()
        == 2;
  }

  @Override
  public Map<Long, Verdict> verdicts(long setup) {
    Map<Long, Verdict> verdicts = new HashMap<>();
    database.forEach(
        """
        SELECT origin, iif(ended IS NULL, verdict, 'DOUBT_RETURNED') FROM line INDEXED BY line_with_verdict
        WHERE verdict IS NOT NULL AND setup = ? AND (ended IS NULL OR (ended_doubt AND NOT EXISTS (
          SELECT 1 FROM line later WHERE later.origin = line.origin AND later.seq > line.seq)))""",
        row -> Map.entry(row.getLong(1), Verdict.valueOf(row.getString(2))),
        one -> verdicts.put(one.getKey(), one.getValue()),
        setup);
    return verdicts;
  }

  @Override
  public List<Long> adjustments() {
    return database.query(
        "SELECT DISTINCT adjusted_by" + ADJUSTED + "ORDER BY 1", row -> row.getLong(1), job, grid);
  }

  @Override
  public List<Long> adjustedBy(long adjustment) {
    return database.query(
        "SELECT origin" + ADJUSTED + "AND adjusted_by = ?3 ORDER BY 1",
        row -> row.getLong(1),
        job,
        grid,
        adjustment);
  }

  private Optional<JobRecord<?>> first(String sql, Object... values) {
    return database.first(sql, CurrentRecords::found, values).map(this::read);
  }

  private <E extends Entry> List<JobRecord<E>> all(Class<E> kind, String sql, Object... values) {
    return database.query(sql, CurrentRecords::found, values).stream()
        .map(one -> read(one).as(kind).orElseThrow())
        .toList();
  }

  private JobRecord<?> read(Found found) {
    JobRecord<?> record = parsed.get(found.seq);
    if (record == null) {
      StoredRecord stored = numbered(found.seq).orElseThrow();
      record = JobRecord.read(stored.topic(), found.origin, stored.fields());
      // Sets may be a thousand times the size of a point.
      if (stored.topic() != Topic.SETS) {
        parsed.put(found.seq, record);
      }
      if (parsed.size() > MOST_PARSED) {
        parsed.remove(parsed.keySet().iterator().next());
      }
    }
    return record;
  }

  private static Found found(ResultSet row) throws SQLException {
    return new Found(row.getLong(1), row.getLong(2));
  }

  private static ControlEntry.Point sent(ResultSet row) throws SQLException {
    double height = row.getObject(5) == null ? Double.NaN : row.getDouble(5);
    return new ControlEntry.Point(
        row.getString(1),
        row.getString(2),
        new Coordinates(row.getDouble(3), row.getDouble(4), height));
  }
}
