package org.alidade.office.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.alidade.geodesy.grid.Grid;
import org.alidade.sqlite.Database;

/** What the OGC GeoPackage Encoding Standard 1.3 (12-128r17) asks of a file of features. */
final class GeoPackage {
  static final int APPLICATION_ID = 0x47504b47;
  static final int WGS84 = 4326;
  static final int UNDEFINED_PLANE = -1;

  private static final int VERSION = 10_300;
  private static final String ADD_SYSTEM =
      "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, ?)";

  /** Above every EPSG code that {@link Grid} can be given. */
  private static final int FIRST_OWN_SYSTEM = 1_000_000_000;

  private GeoPackage() {}

  static void create(Database database) {
    database.update("PRAGMA application_id = " + APPLICATION_ID);
    database.update("PRAGMA user_version = " + VERSION);
    database.update(
        """
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""");
    database.update(
        """
        CREATE TABLE gpkg_contents (
          table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
          description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id))""");
    database.update(
        """
        CREATE TABLE gpkg_geometry_columns (
          table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
          column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
          z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""");
    database.update(
        ADD_SYSTEM,
        "Undefined Cartesian SRS",
        UNDEFINED_PLANE,
        "NONE",
        UNDEFINED_PLANE,
        "undefined",
        null);
    database.update(ADD_SYSTEM, "Undefined geographic SRS", 0, "NONE", 0, "undefined", null);
    database.update(ADD_SYSTEM, "WGS 84", WGS84, "EPSG", WGS84, Wkt.WGS84, null);
  }

  /** The {@code srs_id} of a grid, which is entered if it is new. */
  static int system(Database database, Grid grid) {
    int code = Wkt.epsgCode(grid);
    int id =
        code != 0
            ? code
            : (int)
                database.number(
                    """
        SELECT coalesce(
          (SELECT srs_id FROM gpkg_spatial_ref_sys WHERE description = ?),
          (SELECT max(max(srs_id) + 1, ?) FROM gpkg_spatial_ref_sys))""",
                    grid.crs(),
                    FIRST_OWN_SYSTEM);
    database.update(
        ADD_SYSTEM, grid.name(), id, code != 0 ? "EPSG" : "NONE", id, Wkt.of(grid), grid.crs());
    return id;
  }

  /** Lists a table whose column {@code geom} holds points. */
  static void listFeatures(Database database, String table, String description, int system) {
    listFeatures(database, table, "POINT", description, system);
  }

  /** Lists a table whose column {@code geom} holds this type of geometry. */
  static void listFeatures(
      Database database, String table, String type, String description, int system) {
    database.update(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?1, 'features', ?1, ?2, ?3)",
        table,
        description,
        system);
    database.update(
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", table, type, system);
  }

  static void listAttributes(Database database, String table, String description) {
    database.update(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description) VALUES (?1, 'attributes', ?1, ?2)",
        table,
        description);
  }

  /** Notes a change. An extent that a GIS has noted is dropped, or it would hide the new points. */
  static void touch(Database database, String table) {
    database.update(
        """
        UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now'),
          min_x = NULL, min_y = NULL, max_x = NULL, max_y = NULL WHERE table_name = ?""",
        table);
  }

  /** A header with no envelope, and then the point as well-known binary; both little-endian. */
  static byte[] point(int system, double x, double y) {
    return ByteBuffer.allocate(29)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {'G', 'P', 0, 1})
        .putInt(system)
        .put((byte) 1)
        .putInt(1)
        .putDouble(x)
        .putDouble(y)
        .array();
  }

  /** Likewise the line through points that {@link #point} has made. */
  static byte[] line(int system, List<byte[]> points) {
    ByteBuffer line =
        ByteBuffer.allocate(17 + 16 * points.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(new byte[] {'G', 'P', 0, 1})
            .putInt(system)
            .put((byte) 1)
            .putInt(2)
            .putInt(points.size());
    points.forEach(point -> line.put(point, point.length - 16, 16));
    return line.array();
  }
}
