package org.alidade.controller.store;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.record.IndexEntry;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/** Keeps the tables by which records are found. They hold nothing that the records do not say. */
final class RecordIndex {
  /** After a prefix, this sorts behind every name that starts with it. */
  static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);

  private static final int PAGE = 100;

  private static final List<String> TABLES =
      List.of(
          // An IndexEntry, with the first seq of its line and of its setup's, and what ended it.
          """
          CREATE TABLE line (
            seq INTEGER PRIMARY KEY, origin INTEGER NOT NULL, job TEXT NOT NULL, grid TEXT NOT NULL,
            topic TEXT NOT NULL, name TEXT NOT NULL, setup INTEGER, adjusted_by INTEGER,
            verdict TEXT, ended_doubt INTEGER NOT NULL, ended INTEGER)""",
          "CREATE INDEX line_by_origin ON line (origin)",
          "CREATE INDEX line_in_order ON line (job, grid, topic, origin) WHERE ended IS NULL",
          "CREATE INDEX line_by_name ON line (job, grid, topic, name, origin) WHERE ended IS NULL",
          "CREATE INDEX line_by_setup ON line (setup, origin) WHERE ended IS NULL",
          "CREATE INDEX line_with_verdict ON line (setup) WHERE verdict IS NOT NULL",
          "CREATE INDEX line_adjusted ON line (job, grid, name) WHERE ended IS NULL AND adjusted_by IS NOT NULL",
          // Each control and design point, for as long as it stood.
          """
          CREATE TABLE sent (
            job TEXT, grid TEXT, kind TEXT, name TEXT, seq INTEGER, ended INTEGER, code TEXT NOT NULL,
            easting REAL NOT NULL, northing REAL NOT NULL, height REAL,
            PRIMARY KEY (job, grid, kind, name, seq)) WITHOUT ROWID""",
          // The names that any record of a line has taken as known.
          """
          CREATE TABLE uses (
            job TEXT, given INTEGER, name TEXT, origin INTEGER,
            PRIMARY KEY (job, given, name, origin)) WITHOUT ROWID""");

  private RecordIndex() {}

  /** Coordinates of one job are comparable only where this is the same. */
  static String grid(JobHeader job) {
    return job.crs() + " " + job.unit();
  }

  static void create(Database database) {
    TABLES.forEach(database::execute);
  }

  /** Indexes all records. One that has lost a field goes to {@code garbled}. */
  static void fill(Database database, BiConsumer<StoredRecord, InputException> garbled) {
    long after = 0;
    List<StoredRecord> page;
    do {
      page =
          database.query(
              StoredRecords.SELECT + "WHERE seq > ? ORDER BY seq LIMIT ?",
              StoredRecords::read,
              after,
              PAGE);
      for (StoredRecord record : page) {
        after = record.seq();
        try {
          JsonIn fields = record.fields();
          // An export would stop at one that is JSON still, but has lost a field.
          if (record.topic() == Topic.POINT || record.topic() == Topic.SETUP) {
            JobRecord.read(record.topic(), record.seq(), fields);
          }
          note(database, JobHeader.read(fields), record);
        } catch (InputException e) {
          garbled.accept(record, e);
        }
      }
    } while (page.size() == PAGE);
  }

  static void note(Database database, JobHeader job, StoredRecord record) {
    if (JobRecord.TOPICS.contains(record.topic())) {
      continueLine(database, job, record);
    } else if (record.topic() == Topic.WITHDRAWAL) {
      end(database, record.fields().integer("withdraws"), record);
    } else if (record.topic() == Topic.CONTROL) {
      keep(database, job, record.seq(), ControlEntry.read(record.fields()));
    }
  }

  private static void continueLine(Database database, JobHeader job, StoredRecord record) {
    JsonIn fields = record.fields();
    IndexEntry entry = IndexEntry.of(record.topic(), fields);
    long origin = record.seq();
    if (fields.has("supersedes")) {
      long old = fields.integer("supersedes");
      end(database, old, record);
      // Sets of release 0.1.0 do not state their origin.
      origin =
          fields.has("origin")
              ? fields.integer("origin")
              : database
                  .first("SELECT origin FROM line WHERE seq = ?", row -> row.getLong(1), old)
                  .orElse(old);
      // What took a point as known has taken it still when it has been renamed.
      database.update(
          """
          INSERT OR IGNORE INTO uses SELECT job, 0, ?1, origin FROM uses
          WHERE job = ?2 AND given = 0 AND name = (SELECT name FROM line WHERE seq = ?3 AND name <> ?1)""",
          entry.name(),
          job.name(),
          old);
    }
    for (IndexEntry.Use use : entry.uses()) {
      database.update(
          "INSERT OR IGNORE INTO uses VALUES (?, ?, ?, ?)",
          job.name(),
          use.given(),
          use.name(),
          origin);
    }
    database.update(
        "INSERT INTO line VALUES (?, ?, ?, ?, ?, ?, (SELECT origin FROM line WHERE seq = ?), nullif(?, 0), nullif(?, 'NONE'), ?, NULL)",
        record.seq(),
        origin,
        job.name(),
        grid(job),
        record.topic().level(),
        entry.name(),
        entry.setup(),
        entry.adjustedBy(),
        entry.verdict().name(),
        entry.endedDoubt());
  }

  /** A record that brings a withdrawn one back finds it ended already. */
  private static void end(Database database, long seq, StoredRecord by) {
    database.update("UPDATE line SET ended = ? WHERE seq = ? AND ended IS NULL", by.seq(), seq);
  }

  private static void keep(Database database, JobHeader job, long seq, ControlEntry entry) {
    Stream.concat(entry.points().stream().map(ControlEntry.Point::name), entry.withdrawn().stream())
        .forEach(
            name ->
                database.update(
                    "UPDATE sent SET ended = ? WHERE job = ? AND grid = ? AND kind = ? AND name = ? AND ended IS NULL",
                    seq,
                    job.name(),
                    grid(job),
                    entry.kind().text(),
                    name));
    for (ControlEntry.Point point : entry.points()) {
      Coordinates at = point.position();
      // SQLite stores NaN as NULL.
      database.update(
          "REPLACE INTO sent VALUES (?, ?, ?, ?, ?, NULL, ?, ?, ?, ?)",
          job.name(),
          grid(job),
          entry.kind().text(),
          point.name(),
          seq,
          point.code(),
          at.easting(),
          at.northing(),
          at.height());
    }
  }
}
