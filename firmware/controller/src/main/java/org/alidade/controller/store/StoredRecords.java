package org.alidade.controller.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Checksum;
import org.alidade.sqlite.Database;

/** Reads committed records, for one thread at a time. A writer never holds it up. */
public final class StoredRecords implements AutoCloseable {
  static final String SELECT = "SELECT seq, topic, body FROM record ";

  private final Database database;

  StoredRecords(Database database) {
    this.database = database;
  }

  /** The records {@code from} to {@code to}, both included, in order. */
  public List<StoredRecord> between(long from, long to) {
    return database.query(
        SELECT + "WHERE seq BETWEEN ? AND ? ORDER BY seq", checked(database), from, to);
  }

  /** The record with this number. */
  public Optional<StoredRecord> numbered(long seq) {
    return between(seq, seq).stream().findFirst();
  }

  /** The same, even if it fails its checksum: for passing on to those who check it themselves. */
  public Optional<StoredRecord> asStored(long seq) {
    return database.first(SELECT + "WHERE seq = ?", StoredRecords::read, seq);
  }

  /** A job's newest record of one kind. */
  public Optional<StoredRecord> newest(String job, Topic topic) {
    return database.first(
        SELECT + "WHERE job = ? AND topic = ? ORDER BY seq DESC LIMIT 1",
        checked(database),
        job,
        topic.level());
  }

  /** The newest record of each job, in order of the jobs' names. */
  public List<StoredRecord> newestOfEachJob() {
    return database.query(
        SELECT + "WHERE seq IN (SELECT max(seq) FROM record GROUP BY job) ORDER BY job",
        checked(database));
  }

  @Override
  public void close() {
    database.close();
  }

  /** Reads rows, and takes a record that fails its checksum for damage. */
  static Database.Row<StoredRecord> checked(Database database) {
    return row -> {
      StoredRecord record = read(row);
      requireIntact(database, record.seq(), record.body());
      return record;
    };
  }

  static void requireIntact(Database database, long seq, byte[] body) {
    if (Checksum.fails(body)) {
      throw StoreException.damage(database.file(), "record " + seq + " fails its checksum", null);
    }
  }

  static StoredRecord read(ResultSet row) throws SQLException {
    return new StoredRecord(row.getLong(1), Topic.ofLevel(row.getString(2)), row.getBytes(3));
  }
}
