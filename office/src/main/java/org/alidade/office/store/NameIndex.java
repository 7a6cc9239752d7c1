package org.alidade.office.store;

import java.util.List;
import java.util.Optional;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.UsedControl;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.sqlite.Database;
import org.jspecify.annotations.Nullable;

/**
 * The tables that find what a job holds under a name. They hold nothing that the records do not
 * say.
 */
record NameIndex(Database database) {
  /** Above the rank of any use, since control that was sent counts before a file's. */
  private static final int SENT = UsedControl.TOPICS.size();

  private static final String STORE = "(SELECT id FROM stores WHERE device = ?1 AND store = ?2)";
  private static final String LINE = " WHERE store_id = " + STORE + " AND origin = ?3";

  private static final List<String> TABLES =
      List.of(
          """
          CREATE INDEX records_by_name ON records (job_id, point, kind, target_store, origin)
          WHERE state = 'current' AND kind IN ('point', 'setup')""",
          """
          CREATE TABLE adjusted_points (
            store_id INTEGER, origin INTEGER, seq INTEGER NOT NULL, job_id INTEGER NOT NULL,
            point TEXT NOT NULL, PRIMARY KEY (store_id, origin)) WITHOUT ROWID""",
          "CREATE INDEX adjusted_by_name ON adjusted_points (job_id, point)",
          // Each time that a control point was used, sent or, with no easting, taken back.
          """
          CREATE TABLE control_points (
            store_id INTEGER, origin INTEGER, point TEXT, job_id INTEGER NOT NULL,
            rank INTEGER NOT NULL, code TEXT NOT NULL, easting REAL, northing REAL, height REAL,
            outdated INTEGER NOT NULL,
            PRIMARY KEY (store_id, origin, rank, point)) WITHOUT ROWID""",
          "CREATE INDEX control_by_name ON control_points (job_id, point, rank, store_id, origin)");

  /** A name's control point, whether any current record took it, and whether from an old file. */
  record Control(ControlEntry.@Nullable Point point, boolean used, boolean outdated) {}

  private record Noted(int rank, ControlEntry.Point point, boolean outdated) {}

  void create() {
    TABLES.forEach(database::execute);
  }

  /** Whether the job has nothing under a name but one current point, and no mark for it yet. */
  boolean isNew(long job, String name) {
    return database.number(
            """
        SELECT EXISTS (SELECT 1 FROM marks WHERE job_id = ?1 AND point = ?2)
          OR EXISTS (SELECT 1 FROM control_points WHERE job_id = ?1 AND point = ?2)
          OR EXISTS (SELECT 1 FROM records INDEXED BY records_by_name WHERE state = 'current'
            AND kind IN ('point', 'setup') AND job_id = ?1 AND point = ?2 LIMIT 1 OFFSET 1)""",
            job,
            name)
        == 0;
  }

  /** Every name that the line has had, or whose control it used. */
  List<String> namesOf(OfficeRecord record, long origin) {
    return database.query(
        "SELECT point FROM records INDEXED BY records_by_line"
            + LINE
            + " AND point <> '' UNION SELECT point FROM control_points"
            + LINE,
        row -> row.getString(1),
        record.device(),
        record.store(),
        origin);
  }

  /** Forgets a line. Returns its name if it was an adjusted position. */
  Optional<String> forget(OfficeRecord record, long origin) {
    Object[] line = {record.device(), record.store(), origin};
    Optional<String> adjusted =
        database.first("SELECT point FROM adjusted_points" + LINE, row -> row.getString(1), line);
    adjusted.ifPresent(name -> database.update("DELETE FROM adjusted_points" + LINE, line));
    database.update("DELETE FROM control_points" + LINE + " AND rank < " + SENT, line);
    return adjusted;
  }

  void noteAdjusted(OfficeRecord record, long origin, String name) {
    database.update(
        "REPLACE INTO adjusted_points VALUES (" + STORE + ", ?3, ?4, ?5, ?6)",
        record.device(),
        record.store(),
        origin,
        record.seq(),
        record.job(),
        name);
  }

  void noteUsed(OfficeRecord record, HeldRecord held, String name, Coordinates at) {
    note(
        record,
        held.origin(),
        UsedControl.TOPICS.indexOf(held.kind()),
        new ControlEntry.Point(name, "", at),
        UsedControl.isOutdated(held));
  }

  void noteSent(OfficeRecord record, ControlEntry.Point point) {
    note(record, record.seq(), SENT, point, false);
  }

  Control controlOf(long job, String name) {
    Optional<Noted> used = newest(job, name, SENT - 1);
    return newest(job, name, SENT)
        .filter(one -> one.rank() == SENT && !Double.isNaN(one.point().position().easting()))
        .or(() -> used)
        .map(one -> new Control(one.point(), used.isPresent(), one.outdated()))
        .orElse(new Control(null, false, false));
  }

  private Optional<Noted> newest(long job, String name, int rank) {
    return database.first(
        """
        SELECT rank, code, easting, northing, height, outdated FROM control_points
        WHERE job_id = ? AND point = ? AND rank <= ? ORDER BY rank DESC, store_id DESC, origin DESC LIMIT 1""",
        row ->
            new Noted(
                row.getInt(1),
                new ControlEntry.Point(name, row.getString(2), RowReaders.coordinates(row, 3)),
                row.getBoolean(6)),
        job,
        name,
        rank);
  }

  /** SQLite stores NaN as NULL. */
  private void note(
      OfficeRecord record, long origin, int rank, ControlEntry.Point point, boolean outdated) {
    Coordinates at = point.position();
    database.update(
        "REPLACE INTO control_points VALUES (" + STORE + ", ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
        record.device(),
        record.store(),
        origin,
        point.name(),
        record.job(),
        rank,
        point.code(),
        at.easting(),
        at.northing(),
        at.height(),
        outdated ? 1 : 0);
  }
}
