package org.alidade.controller.store;

import java.util.List;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/** Keeps the tables by which records are found. They hold nothing that the records do not say. */
final class RecordIndex {
  /** After a prefix, this sorts behind every name that starts with it. */
  static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);

  private RecordIndex() {}

  /** Coordinates of one job are comparable only where this is the same. */
  static String grid(JobHeader job) {
    return job.crs() + " " + job.unit();
  }

  static void note(Database database, JobHeader job, StoredRecord record) {
    switch (record.topic()) {
      case POINT, SETUP -> continueLine(database, job, record);
      case WITHDRAWAL -> end(database, record.fields().integer("withdraws"), record);
      case CONTROL -> keep(database, job, ControlEntry.read(record.fields()));
      default -> {}
    }
  }

  private static void continueLine(Database database, JobHeader job, StoredRecord record) {
    JsonIn fields = record.fields();
    boolean point = record.topic() == Topic.POINT;
    String name = fields.text(point ? "point" : "station");
    long origin = record.seq();
    if (fields.has("supersedes")) {
      end(database, fields.integer("supersedes"), record);
      origin = fields.integer("origin");
      // What was made from a point is made from it still when it has been renamed.
      database.update(
          """
          INSERT OR IGNORE INTO made_from SELECT job, ?1, origin FROM made_from
          WHERE job = ?2 AND origin > ?3
            AND name = (SELECT name FROM line WHERE seq = ?4 AND name <> ?1)""",
          name,
          job.name(),
          origin,
          fields.integer("supersedes"));
    } else if (point) {
      for (String source : sources(Derivation.read(fields))) {
        database.update(
            "INSERT OR IGNORE INTO made_from VALUES (?, ?, ?)", job.name(), source, origin);
      }
    }
    database.update(
        "INSERT INTO line VALUES (?, ?, ?, ?, ?, ?, (SELECT origin FROM line WHERE seq = ?), NULL)",
        record.seq(),
        origin,
        job.name(),
        grid(job),
        record.topic().level(),
        name,
        point && fields.has("setup") ? fields.integer("setup") : 0);
  }

  private static List<String> sources(Derivation origin) {
    if (origin instanceof Derivation.Remote remote) {
      return List.of(remote.base());
    }
    return origin instanceof Derivation.Computed computed ? computed.from() : List.of();
  }

  private static void end(Database database, long seq, StoredRecord by) {
    database.update("UPDATE line SET ended = ? WHERE seq = ?", by.seq(), seq);
  }

  private static void keep(Database database, JobHeader job, ControlEntry entry) {
    for (ControlEntry.Point point : entry.points()) {
      Coordinates at = point.position();
      // SQLite stores NaN as NULL.
      database.update(
          "REPLACE INTO sent VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
          job.name(),
          grid(job),
          entry.kind().text(),
          point.name(),
          point.code(),
          at.easting(),
          at.northing(),
          at.height());
    }
  }
}
