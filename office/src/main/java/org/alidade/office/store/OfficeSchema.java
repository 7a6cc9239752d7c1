package org.alidade.office.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.sqlite.Database;
import org.alidade.sqlite.Migration;

/** The office's own tables, and their version. SQLite's two header fields belong to GeoPackage. */
final class OfficeSchema implements Migration.Format {
  /** A change to the tables below needs a step here. */
  static final Migration MIGRATION =
      new Migration(new OfficeSchema(), List.of(OfficeSchema::toFormat2));

  /** What every layer of points has besides its id and geometry. */
  static final String POINT_COLUMNS =
      """
      point TEXT NOT NULL, code TEXT NOT NULL, easting DOUBLE NOT NULL, northing DOUBLE NOT NULL,
      height DOUBLE, crs TEXT NOT NULL, unit TEXT NOT NULL, device TEXT NOT NULL, job TEXT NOT NULL,
      store TEXT NOT NULL, seq INTEGER NOT NULL, origin INTEGER NOT NULL, time DATETIME NOT NULL,
      sigma_easting DOUBLE, sigma_northing DOUBLE, sigma_height DOUBLE, setup INTEGER,
      flags TEXT NOT NULL""";

  private static final List<String> TABLES =
      List.of(
          "CREATE TABLE alidade_office (version INTEGER NOT NULL)",
          "INSERT INTO alidade_office VALUES (" + MIGRATION.version() + ")",
          "CREATE TABLE devices (device TEXT PRIMARY KEY, store TEXT, last_seen DATETIME, status TEXT)",
          """
          CREATE TABLE stores (
            id INTEGER PRIMARY KEY, device TEXT NOT NULL, store TEXT NOT NULL,
            complete_to INTEGER NOT NULL DEFAULT 0, announced INTEGER NOT NULL DEFAULT 0,
            UNIQUE (device, store))""",
          """
          CREATE TABLE jobs (
            id INTEGER PRIMARY KEY, device TEXT NOT NULL, job TEXT NOT NULL, crs TEXT NOT NULL,
            unit TEXT NOT NULL, points INTEGER NOT NULL DEFAULT 0, layer TEXT NOT NULL,
            placement TEXT NOT NULL, UNIQUE (device, job, crs, unit))""",
          "CREATE TABLE shifts (crs TEXT PRIMARY KEY, shift TEXT NOT NULL)",
          """
          CREATE TABLE records (
            id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, device TEXT NOT NULL,
            store TEXT NOT NULL, seq INTEGER NOT NULL, kind TEXT NOT NULL, state TEXT NOT NULL,
            job TEXT, point TEXT NOT NULL, time DATETIME, received DATETIME NOT NULL,
            origin INTEGER NOT NULL, withdraws INTEGER, store_id INTEGER NOT NULL, job_id INTEGER,
            body TEXT NOT NULL, UNIQUE (store_id, seq))""",
          "CREATE INDEX records_by_line ON records (store_id, origin, seq)",
          "CREATE INDEX records_by_kind ON records (job_id, kind, store_id, seq)",
          "CREATE INDEX records_by_prism ON records (job_id, point, store_id, seq) WHERE kind = 'displacement'",
          "CREATE INDEX withdrawals ON records (store_id, withdraws) WHERE withdraws IS NOT NULL",
          "CREATE TABLE points (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT, "
              + POINT_COLUMNS
              + ", placement TEXT NOT NULL, job_id INTEGER NOT NULL, UNIQUE (device, store, origin))",
          "CREATE INDEX points_by_job ON points (job_id)",
          """
          CREATE TABLE set_aside (
            id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, received DATETIME NOT NULL,
            topic TEXT NOT NULL, cause TEXT NOT NULL, reason TEXT NOT NULL, body TEXT NOT NULL)""",
          "CREATE TABLE set_aside_counts (cause TEXT PRIMARY KEY, count INTEGER NOT NULL)");

  private OfficeSchema() {}

  /** Whether the file is an office's store rather than empty. Anything else is refused. */
  static boolean isIn(Database database, Path file) {
    List<String> names = database.query("SELECT name FROM sqlite_schema", row -> row.getString(1));
    if (names.isEmpty()) {
      return false;
    }
    if (!names.contains("alidade_office")
        || database.number("PRAGMA application_id") != GeoPackage.APPLICATION_ID) {
      throw new InputException(
          file + ": no office made this file, so it is left alone. Give a new file");
    }
    MIGRATION.requireKnown(database);
    return true;
  }

  static void create(Database database) {
    GeoPackage.create(database);
    TABLES.forEach(database::execute);
    GeoPackage.listFeatures(
        database, "points", "The current points of all devices and jobs", GeoPackage.WGS84);
    toFormat2(database);
    GeoPackage.listAttributes(
        database, "records", "Every record as it was sent, superseded and withdrawn ones too");
    GeoPackage.listAttributes(database, "set_aside", "The latest messages that were not taken");
  }

  /** A new file is made in format 1, and takes this step too. */
  private static void toFormat2(Database database) {
    Histories.addTo(database);
    LayerUpgrade.apply(database);
  }

  @Override
  public long version(Database database) {
    return database.number("SELECT version FROM alidade_office");
  }

  @Override
  public void setVersion(Database database, int version) {
    database.update("UPDATE alidade_office SET version = ?", version);
  }

  @Override
  public RuntimeException newer(Path file, long found, int known) {
    return new InputException(
        file
            + ": it has format "
            + found
            + ", from a newer Alidade; this one reads "
            + known
            + ". Upgrade");
  }

  @Override
  public RuntimeException refusal(String message, IOException cause) {
    return new InputException(message, cause);
  }
}
