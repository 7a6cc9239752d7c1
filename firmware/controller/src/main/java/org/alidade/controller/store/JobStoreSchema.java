package org.alidade.controller.store;

import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Migration;

/** The layout of the job store, and its version. */
final class JobStoreSchema implements Migration.Format {
  /** "ALDJ", in the file's header. */
  private static final int APPLICATION_ID = 0x414c444a;

  /** A change to the tables below needs a step here. */
  static final Migration MIGRATION =
      new Migration(new JobStoreSchema(), List.of(JobStoreSchema::toFormat2));

  private static final List<String> TABLES =
      List.of(
          "CREATE TABLE store (id TEXT NOT NULL, delivered INTEGER NOT NULL)",
          """
          CREATE TABLE record (
            seq INTEGER PRIMARY KEY, topic TEXT NOT NULL, job TEXT NOT NULL, body TEXT NOT NULL)""",
          "CREATE INDEX record_by_job ON record (job, topic)",
          "CREATE TABLE state (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
          """
          CREATE TABLE reply (
            n INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, body TEXT NOT NULL)""");

  /**
   * Format 2 has these besides. {@code change} holds the records of each change that can be undone.
   */
  private static final List<String> ADDED =
      List.of(
          "ALTER TABLE reply ADD COLUMN command INTEGER",
          "CREATE TABLE change (first INTEGER PRIMARY KEY, last INTEGER NOT NULL, job TEXT NOT NULL, grid TEXT NOT NULL)");

  private JobStoreSchema() {}

  /** Whether the file is a job store rather than empty. Anything else is refused untouched. */
  static boolean isPresent(Database database, Path file) {
    if (database.number("SELECT count(*) FROM sqlite_schema") == 0) {
      return false;
    }
    if (database.number("PRAGMA application_id") != APPLICATION_ID) {
      throw new StoreException(file + ": this is not a job store. Choose another data_dir");
    }
    MIGRATION.requireKnown(database);
    return true;
  }

  static void create(Database database) {
    database.execute("PRAGMA journal_mode = WAL");
    database.atomically(
        () -> {
          TABLES.forEach(database::execute);
          ADDED.forEach(database::execute);
          RecordIndex.create(database);
          database.update(
              "INSERT INTO store VALUES (?, 0)",
              HexFormat.of().toHexDigits(new SecureRandom().nextInt()));
          database.execute("PRAGMA application_id = " + APPLICATION_ID);
          database.execute("PRAGMA user_version = " + MIGRATION.version());
        });
  }

  /** The records stay as they are, and their index is made anew. */
  private static void toFormat2(Database database) {
    Stream.of("line", "sent", "made_from")
        .forEach(table -> database.execute("DROP TABLE " + table));
    ADDED.forEach(database::execute);
    RecordIndex.create(database);
    RecordIndex.fill(
        database,
        (record, cause) -> {
          throw StoreException.damage(
              database.file(), "record " + record.seq() + " cannot be read", cause);
        });
  }

  @Override
  public long version(Database database) {
    return database.number("PRAGMA user_version");
  }

  @Override
  public void setVersion(Database database, int version) {
    database.execute("PRAGMA user_version = " + version);
  }

  @Override
  public RuntimeException newer(Path file, long found, int known) {
    return new StoreException(
        "%s: a newer Alidade made this job store (format %d; this one reads %d). Upgrade"
            .formatted(file, found, known));
  }

  @Override
  public RuntimeException refusal(String message, IOException cause) {
    return new StoreException(message, cause);
  }
}
