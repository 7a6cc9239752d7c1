package org.alidade.controller.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.ControlEntry.Point;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/** The newest of each control and design point that was sent to a job. For the writing thread. */
public final class SentPoints {
  private static final String SELECT =
      "SELECT name, code, easting, northing, height FROM sent"
          + " WHERE job = ? AND grid = ? AND kind = ? AND ";

  private final Database database;
  private final JobHeader job;

  SentPoints(Database database, JobHeader job) {
    this.database = database;
    this.job = job;
  }

  /** The one of exactly this name. */
  public Optional<Point> named(Kind kind, String name) {
    return database.first(
        SELECT + "name = ?",
        SentPoints::read,
        job.name(),
        RecordIndex.grid(job),
        kind.text(),
        name);
  }

  /** Those whose names start so, in order of name. */
  public List<Point> startingWith(Kind kind, String start, int most) {
    return database.query(
        SELECT + "name >= ? AND name < ? ORDER BY name LIMIT ?",
        SentPoints::read,
        job.name(),
        RecordIndex.grid(job),
        kind.text(),
        start,
        start + RecordIndex.LAST_CHARACTER,
        most);
  }

  private static Point read(ResultSet row) throws SQLException {
    double height = row.getObject(5) == null ? Double.NaN : row.getDouble(5);
    return new Point(
        row.getString(1),
        row.getString(2),
        new Coordinates(row.getDouble(3), row.getDouble(4), height));
  }
}
