package org.alidade.geodesy.grid;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final List<Catalogue.Entry> ENTRIES = Catalogue.grids();

  /** In metres, but for the distortion: the convergence in radians plus the scale. */
  private record Misses(double forward, double closure, double distortion) {
    Misses max(Misses other) {
      return new Misses(
          Math.max(forward, other.forward),
          Math.max(closure, other.closure),
          Math.max(distortion, other.distortion));
    }
  }

  private record Place(double latDegrees, double lonDegrees) {}

  @Test
  void holdsOverNinetySevenPercentOfTheCurrentProjectedSystems() {
    String count =
        "import sqlite3, sys; print(*sqlite3.connect(sys.argv[1]).execute(\"select count(*) from"
            + " projected_crs where auth_name = 'EPSG' and not deprecated\").fetchone())";
    Path database = Outside.file(Path.of("/usr/share/proj/proj.db"));
    int all = Integer.parseInt(Outside.run("", "python3", "-c", count, database.toString()).get(0));
    assertTrue(ENTRIES.size() > 0.97 * all, ENTRIES.size() + " of " + all);
  }

  @Test
  void agreesWithProjOnEveryGridAllOverItsArea() throws Exception {
    assertAgreeWithProj(ENTRIES);
  }

  @Test
  void agreesWithProjOnTheDeprecatedGrids() throws Exception {
    assertTrue(Catalogue.retired().size() > 300);
    assertAgreeWithProj(Catalogue.retired());
  }

  private void assertAgreeWithProj(List<Catalogue.Entry> entries) throws Exception {
    StringBuilder input = new StringBuilder();
    for (Catalogue.Entry entry : entries) {
      for (Place place : places(entry.area())) {
        input.append(entry.code() + " " + place.latDegrees + " " + place.lonDegrees + "\n");
      }
    }
    Path script = Path.of(getClass().getResource("proj-forward.py").toURI());
    Iterator<String> answers =
        Outside.run(input.toString(), "python3", script.toString()).iterator();
    Map<String, Misses> worst = new TreeMap<>();
    List<String> failures = new ArrayList<>();
    for (Catalogue.Entry entry : entries) {
      Grid grid = Grid.of(entry);
      double tolerance = grid.method().startsWith("Transverse") ? 20e-9 : 1e-4;
      for (Place place : places(entry.area())) {
        Misses misses = misses(grid, place, answers.next());
        worst.merge(grid.method(), misses, Misses::max);
        if (!(misses.forward <= tolerance
            && misses.closure <= Math.min(tolerance, 1e-6)
            && misses.distortion <= 1e-8)) {
          failures.add(grid + " " + place + " " + misses);
        }
      }
    }
    worst.forEach((method, misses) -> System.out.println(method + ": " + misses));
    assertEquals(List.of(), failures.stream().limit(10).toList());
  }

  /** The corners and a place inside; short of a pole, where a meridian has no direction. */
  private static List<Place> places(Area area) {
    double south = Math.max(toDegrees(area.south()), -89.5);
    double north = Math.min(toDegrees(area.north()), 89.5);
    double west = toDegrees(area.west());
    double east = toDegrees(area.east());
    return List.of(
        new Place(south, west),
        new Place(south, east),
        new Place(north, west),
        new Place(north, east),
        new Place(0.6 * south + 0.4 * north, toDegrees(area.middleLongitude())));
  }

  // Some of PROJ's inverses are short series, so ours is held to undoing the forward mapping.
  private static Misses misses(Grid grid, Place at, String answer) {
    double[] proj = Arrays.stream(answer.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    double unit = grid.unit().metres();
    double latitude = toRadians(at.latDegrees);
    double longitude = toRadians(at.lonDegrees);
    GridPoint point = new GridPoint();
    GeoPoint back = new GeoPoint();
    Distortion distortion = new Distortion();
    grid.projection().forward(latitude, longitude, point);
    grid.projection().inverse(point.easting(), point.northing(), back);
    grid.projection().distortion(latitude, longitude, distortion);
    double east = Math.IEEEremainder(back.longitude() - longitude, 2 * Math.PI);
    double turn = Math.IEEEremainder(distortion.convergence() - toRadians(proj[2]), 2 * Math.PI);
    double scale = proj[3] * unit / grid.ellipsoid().meridianRadius(latitude);
    return new Misses(
        Math.hypot(point.easting() - proj[0] * unit, point.northing() - proj[1] * unit),
        6.4e6 * Math.hypot(back.latitude() - latitude, east * Math.cos(latitude)),
        Math.abs(turn) + Math.abs(distortion.scale() - scale));
  }

  @Test
  void knowsAnAreaAcrossTheAntimeridian() {
    Grid fiji = Grid.of("EPSG:3460");
    Area area = fiji.area().orElseThrow();
    assertEquals("Fiji 1986 / Fiji Map Grid", fiji.name());
    assertTrue(area.contains(toRadians(-18), toRadians(178)));
    assertTrue(area.contains(toRadians(-18), toRadians(-179)));
    assertFalse(area.contains(toRadians(-18), 0));
    assertFalse(area.contains(0, toRadians(178)));
    assertEquals(179.3, toDegrees(fiji.centre().longitude()), 0.1);
  }
}
