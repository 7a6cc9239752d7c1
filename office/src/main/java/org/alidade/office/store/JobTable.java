package org.alidade.office.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.geodesy.grid.Grid;
import org.alidade.protocol.record.JobHeader;
import org.alidade.sqlite.Database;

/** Enters jobs as they appear, and gives each grid its layer. For the writing thread. */
final class JobTable {
  /** Every connection reads the whole schema, so the layers must stay few. */
  private static final int MAX_LAYERS = 500;

  private static final int MAX_REMEMBERED = 5_000;

  /** A job as its points need it; the layer is empty if it has none. */
  record Entered(long id, JobHeader header, JobPlacement placement, String layer, int system) {}

  private record Key(String device, JobHeader header) {}

  private final Database database;
  private final Map<Key, Long> ids = new HashMap<>();
  private final Map<Long, Entered> entered = new HashMap<>();

  JobTable(Database database) {
    this.database = database;
  }

  /** Forgets what a transaction that was undone may have entered. */
  void forget() {
    ids.clear();
    entered.clear();
  }

  long idOf(String device, JobHeader header) {
    if (ids.size() + entered.size() > MAX_REMEMBERED) {
      forget();
    }
    return ids.computeIfAbsent(
        new Key(device, header),
        key ->
            database
                .first(
                    "SELECT id FROM jobs WHERE device = ? AND job = ? AND crs = ? AND unit = ?",
                    row -> row.getLong(1),
                    device,
                    header.name(),
                    header.crs(),
                    header.unit())
                .orElseGet(() -> enter(device, header)));
  }

  Entered get(long id) {
    return entered.computeIfAbsent(id, this::load);
  }

  List<Long> all() {
    return database.query("SELECT id FROM jobs", row -> row.getLong(1));
  }

  private Entered load(long id) {
    return database
        .first(
            "SELECT job, crs, unit, layer, srs_id FROM jobs LEFT JOIN gpkg_contents ON table_name = layer WHERE id = ?",
            row -> {
              JobHeader header =
                  new JobHeader(row.getString(1), row.getString(2), row.getString(3));
              // Someone may have deleted the layer in a GIS.
              String layer = row.getObject(5) == null ? "" : row.getString(4);
              return new Entered(id, header, placement(header), layer, row.getInt(5));
            },
            id)
        .orElseThrow();
  }

  private JobPlacement placement(JobHeader header) {
    JobPlacement placement = JobPlacement.of(header);
    Grid grid = placement.grid();
    return grid == null
        ? placement
        : placement.by(
            database
                .first(
                    "SELECT shift FROM shifts WHERE crs = ?", row -> row.getString(1), grid.crs())
                .orElse(""));
  }

  private long enter(String device, JobHeader header) {
    long id = database.number("SELECT coalesce(max(id), 0) + 1 FROM jobs");
    JobPlacement placement = placement(header);
    Grid grid = placement.grid();
    // Local jobs share no frame, so each has a layer to itself.
    String description =
        grid == null
            ? "Job " + header.name() + " of " + device + ", in " + header.unit() + " (" + id + ")"
            : grid.crs();
    Optional<String> shared =
        database.first(
            "SELECT table_name FROM gpkg_contents WHERE description = ? AND table_name IN (SELECT layer FROM jobs)",
            row -> row.getString(1),
            description);
    String layer = shared.orElseGet(() -> addLayer(id, placement, description));
    database.update(
        "INSERT INTO jobs (id, device, job, crs, unit, layer, placement) VALUES (?, ?, ?, ?, ?, ?, ?)",
        id,
        device,
        header.name(),
        header.crs(),
        header.unit(),
        layer,
        placement.full());
    return id;
  }

  private String addLayer(long job, JobPlacement placement, String description) {
    Grid grid = placement.grid();
    int code = grid == null ? 0 : Wkt.epsgCode(grid);
    String layer =
        grid == null
            ? "points_local_" + job
            : code == 0 ? "points_grid_" + job : "points_epsg_" + code;
    if (database.number(
                "SELECT count(*) FROM gpkg_geometry_columns WHERE table_name NOT GLOB 'marks*' AND table_name NOT GLOB 'lines*'")
            > MAX_LAYERS
        || database.number("SELECT count(*) FROM sqlite_schema WHERE lower(name) = ?", layer) > 0) {
      return "";
    }
    database.update(
        "CREATE TABLE "
            + layer
            + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT, "
            + OfficeSchema.POINT_COLUMNS
            + ")");
    int system = grid == null ? GeoPackage.UNDEFINED_PLANE : GeoPackage.system(database, grid);
    GeoPackage.listFeatures(database, layer, description, system);
    MarkLayers.createBeside(database, layer, description, system);
    LineLayers.createBeside(database, layer, description, system);
    return layer;
  }
}
