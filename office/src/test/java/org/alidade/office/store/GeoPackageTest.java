package org.alidade.office.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.office.Messages;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GDAL reads the file while the office has it open, and PROJ says where the points should be. */
class GeoPackageTest {
  private static final String VALIDATOR =
      "/usr/lib/python3/dist-packages/osgeo_utils/samples/validate_gpkg.py";

  /** About a centimetre. */
  private static final double DEGREES = 1e-7;

  /** A point; {@code listed} is its coordinates in the order that the CRS lists them. */
  private record Case(
      String crs, String unit, double easting, double northing, boolean northingFirst) {
    BrokerMessage record(long seq) {
      return Messages.record(
          "point",
          "a",
          seq,
          "'job':'j','crs':'%s','unit':'%s','point':'P','easting':%s,'northing':%s"
              .formatted(crs, unit, easting, northing));
    }

    String listed() {
      return northingFirst ? northing + " " + easting : easting + " " + northing;
    }
  }

  private static final Case GAUSS_KRUEGER = new Case("EPSG:31467", "m", 3_513_000, 5_404_000, true);
  private static final List<Case> PLACED =
      List.of(
          new Case("EPSG:25832", "m", 691_200, 5_334_800, false),
          new Case("EPSG:2263", "us-ft", 988_000, 212_000, false),
          new Case("EPSG:2053", "m", 95_000, 2_899_000, false),
          new Case("EPSG:2193", "m", 1_748_000, 5_427_000, true),
          new Case(
              "+proj=tmerc +lon_0=9 +x_0=1000 +ellps=bessel +towgs84=598,74,418 +units=ft",
              "ft",
              9_000,
              17_500_000,
              false),
          new Case(
              "+proj=lcc +lat_1=44 +lat_2=49 +lon_0=3 +datum=WGS84", "m", 9_000, 5_600_000, false));

  @TempDir Path folder;

  private String file() {
    return folder.resolve("office.gpkg").toString();
  }

  private OfficeStore open(Map<String, String> shifts) {
    return OfficeStore.open(Path.of(file()), shifts);
  }

  private static void add(OfficeStore store, List<Case> cases) {
    List<BrokerMessage> records = new ArrayList<>();
    cases.forEach(one -> records.add(one.record(records.size() + 1)));
    store.commit(Batches.of(records));
  }

  /** Rows that start with longitude and latitude. */
  private List<String> onMap(String layer, String crs) {
    List<String> lines =
        Outside.run(
            "",
            "ogr2ogr",
            "-f",
            "CSV",
            "/vsistdout/",
            file(),
            layer,
            "-t_srs",
            crs,
            "-lco",
            "GEOMETRY=AS_XY");
    return lines.subList(1, lines.size());
  }

  private static void assertPlaced(Case point, String crs, String row) {
    String from = point.crs().startsWith("+") ? point.crs() + " +type=crs" : point.crs();
    String[] expected =
        Outside.run(point.listed() + "\n", "cs2cs", "-f", "%.10f", from, "+to", crs)
            .get(0)
            .split("\\s+", -1);
    String[] found = row.split(",", -1);
    assertEquals(Double.parseDouble(expected[1]), Double.parseDouble(found[0]), DEGREES, row);
    assertEquals(Double.parseDouble(expected[0]), Double.parseDouble(found[1]), DEGREES, row);
  }

  private void assertValid() {
    Path validator = Outside.file(Path.of(VALIDATOR));
    assertEquals(
        List.of(),
        Outside.run(
            "",
            "env",
            "/usr/bin/python3",
            validator.toString(),
            "--extra",
            "--warning-as-error",
            file()));
  }

  @Test
  void placesEachGridOnTheMapAndInItsOwnLayer() {
    try (OfficeStore store = open(Map.of())) {
      assertValid();
      add(store, PLACED);
      assertValid();
      List<String> all = onMap("points", "EPSG:4326");
      for (int i = 0; i < PLACED.size(); i++) {
        assertPlaced(PLACED.get(i), "EPSG:4326", all.get(i));
        assertPlaced(
            PLACED.get(i),
            "EPSG:4326",
            onMap(store.reader().jobs().get(i).layer(), "EPSG:4326").get(0));
      }
    }
  }

  @Test
  void placesAnOlderDatumOnlyByAStatedShiftWhichItRemembers() {
    Case krovak = new Case("EPSG:5513", "m", 743_000, 1_043_000, true);
    try (OfficeStore store = open(Map.of())) {
      add(store, List.of(GAUSS_KRUEGER, krovak));
      String row = onMap("points", "EPSG:4326").get(0);
      assertTrue(row.startsWith(",,") && row.contains("--shift 'EPSG:31467=SHIFT'"), row);
      assertPlaced(GAUSS_KRUEGER, "EPSG:4314", onMap("points_epsg_31467", "EPSG:4314").get(0));
      assertPlaced(krovak, "EPSG:4156", onMap("points_epsg_5513", "EPSG:4156").get(0));
    }
    open(Map.of("epsg:31467", "EPSG:1777")).close();
    try (OfficeStore store = open(Map.of())) {
      store.commit(Batches.of(List.of(GAUSS_KRUEGER.record(3))));
      Case tied =
          new Case(
              "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
              "m",
              3_513_000,
              5_404_000,
              false);
      List<String> rows = onMap("points", "EPSG:4326");
      for (String row : List.of(rows.get(0), rows.get(2))) {
        assertPlaced(tied, "EPSG:4326", row);
        assertTrue(row.contains("EPSG:1777"), row);
      }
    }
  }

  @Test
  void saysWhyAPointHasNoPlace() {
    try (OfficeStore store = open(Map.of())) {
      add(
          store,
          List.of(
              new Case("local", "m", 1_000, 2_000, false),
              new Case("EPSG:99999", "m", 1, 2, false),
              new Case("EPSG:25832", "ft", 691_200, 5_334_800, false),
              new Case("EPSG:25832", "m", 32_691_200, 5_334_800, false)));
      List<String> rows = onMap("points", "EPSG:4326");
      List<String> reasons =
          List.of("a local job", "does not know the grid", "the unit", "beyond the grid's range");
      for (int i = 0; i < reasons.size(); i++) {
        assertTrue(
            rows.get(i).startsWith(",,") && rows.get(i).contains(reasons.get(i)), rows.get(i));
      }
      assertTrue(
          Outside.run("", "ogrinfo", "-ro", "-q", file(), "points_local_1")
              .contains("  POINT (1000 2000)"));
      assertValid();
    }
  }

  @Test
  void refusesAShiftThatDoesNotFitBeforeMakingTheFile() {
    assertThrows(InputException.class, () -> open(Map.of("EPSG:27700", "EPSG:1777")));
    assertFalse(Files.exists(Path.of(file())));
  }
}
