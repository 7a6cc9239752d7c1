package org.alidade.controller.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/**
 * The points and setups of one job, in one grid, that nothing has superseded or withdrawn. For the
 * writing thread. A record keeps the place of the first of its line, its <em>origin</em>, so
 * "newest" and "in order" mean as measured, not as corrected.
 */
public final class CurrentRecords {
  private static final int PAGE = 200;
  private static final String SELECT =
      "SELECT seq, line.topic, body FROM line JOIN record USING (seq) WHERE ended IS NULL AND ";
  private static final String OF_JOB = SELECT + "line.job = ? AND grid = ? AND line.topic = ? ";

  private final Database database;
  private final String job;
  private final String grid;

  CurrentRecords(Database database, JobHeader job) {
    this.database = database;
    this.job = job.name();
    grid = RecordIndex.grid(job);
  }

  /** The newest point, or setup on a station, of this name and an origin below {@code before}. */
  public Optional<StoredRecord> named(Topic topic, String name, long before) {
    return database.first(
        OF_JOB + "AND name = ? AND origin < ? ORDER BY origin DESC LIMIT 1",
        StoredRecords::read,
        job,
        grid,
        topic.level(),
        name,
        before);
  }

  /** What now stands in the place of record {@code seq}: itself, a successor, or nothing. */
  public Optional<StoredRecord> inPlaceOf(long seq) {
    return database.first(
        SELECT + "origin = (SELECT origin FROM line WHERE seq = ? AND job = ? AND grid = ?)",
        StoredRecords::read,
        seq,
        job,
        grid);
  }

  /** The newest records whose origin is below {@code before}, newest first. */
  public List<StoredRecord> recent(Topic topic, long before, int most) {
    return database.query(
        OF_JOB + "AND origin < ? ORDER BY origin DESC LIMIT ?",
        StoredRecords::read,
        job,
        grid,
        topic.level(),
        before,
        most);
  }

  /** The points whose names start so, in order of name. */
  public List<StoredRecord> startingWith(String start, int most) {
    return database.query(
        OF_JOB + "AND name >= ? AND name < ? ORDER BY name, origin LIMIT ?",
        StoredRecords::read,
        job,
        grid,
        Topic.POINT.level(),
        start,
        start + RecordIndex.LAST_CHARACTER,
        most);
  }

  /** Visits the records with origins in this range, in order. The visitor may supersede any. */
  public void forEach(Topic topic, long from, long to, Consumer<StoredRecord> visitor) {
    // A page holds origins only, so that each record is read as it stands when its turn comes.
    String sql =
        "SELECT origin FROM line WHERE ended IS NULL AND job = ? AND grid = ? AND topic = ?"
            + " AND origin > ? AND origin <= ? ORDER BY origin LIMIT ?";
    visit(
        from - 1,
        after ->
            database.query(sql, row -> row.getLong(1), job, grid, topic.level(), after, to, PAGE),
        visitor);
  }

  /** Likewise visits the points that were measured from the setup with this origin. */
  public void forEachFrom(long setup, Consumer<StoredRecord> visitor) {
    String sql =
        "SELECT origin FROM line WHERE ended IS NULL AND setup = ? AND origin > ?"
            + " ORDER BY origin LIMIT ?";
    visit(0, after -> database.query(sql, row -> row.getLong(1), setup, after, PAGE), visitor);
  }

  /** Likewise those, first made after origin {@code after}, that were worked out from this name. */
  public void forEachMadeFrom(String name, long after, Consumer<StoredRecord> visitor) {
    String sql =
        "SELECT origin FROM made_from WHERE job = ? AND name = ? AND origin > ?"
            + " ORDER BY origin LIMIT ?";
    visit(
        after, from -> database.query(sql, row -> row.getLong(1), job, name, from, PAGE), visitor);
  }

  private void visit(long start, LongFunction<List<Long>> pages, Consumer<StoredRecord> visitor) {
    List<Long> page = pages.apply(start);
    while (!page.isEmpty()) {
      page.forEach(origin -> inPlaceOf(origin).ifPresent(visitor));
      page = pages.apply(page.get(page.size() - 1));
    }
  }
}
