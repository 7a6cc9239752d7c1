package org.alidade.cli.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridCatalogueCommandsTest {
  @ParameterizedTest
  @CsvSource({
    "48.1 11.6, 25832, 25833",
    "-33.9 151.2, 7856, 7855",
    "-17 -179.9, 3460, 25832",
    "etrs89 utm 32, 25832, 25833",
    "wgs84 utm 3, 32603, 32633",
    "Gauß-Krüger zone 4, 31468, 31467",
    "Switzerland, 2056, 25832"
  })
  void searchesByPlaceOrName(String query, int found, int left) {
    String out = Run.of(("grid search " + query).split(" ", -1)).out();
    assertTrue(out.contains("EPSG:" + found + "\t"), out);
    assertFalse(out.contains("EPSG:" + left + "\t"), out);
  }

  @Test
  void refusesWhatIsNoPlace() {
    assertEquals(2, Run.of("grid", "search", "151.2", "-33.9").exit());
    assertEquals(2, Run.of("grid", "search", "48,1", "11,6").exit());
  }

  @Test
  void showsWhichWayTheAxesGrow() {
    String out = Run.of("grid", "show", "EPSG:5513").out();
    assertTrue(out.contains("easting grows west, northing grows south; defined northing"), out);
  }

  @Test
  void reduceWarnsOfASwappedStation(@TempDir Path folder) throws IOException {
    Path control =
        Files.writeString(
            folder.resolve("control.csv"),
            "point,easting,northing,height\nS,1200000,2600000,500\nB,1200100,2600000,500\n");
    Path book =
        Files.writeString(
            folder.resolve("book.csv"),
            "station,instrument_height,target,target_height,hz,v,slope_distance\nS,1,B,1,0,90,100\n");
    Run run = Run.of("reduce", "" + book, "--control", "" + control, "--crs", "EPSG:2056");
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.err().contains("Likely cause: swapped axes"), run.err());
  }
}
