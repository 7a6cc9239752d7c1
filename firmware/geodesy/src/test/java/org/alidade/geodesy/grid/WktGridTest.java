package org.alidade.geodesy.grid;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alidade.InputException;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;

class WktGridTest {
  @Test
  void whatProjWritesIsTheCataloguesGridOrIsRefused() throws Exception {
    Random random = new Random(15);
    String codes =
        Catalogue.grids().stream()
            .filter(entry -> random.nextInt(50) == 0)
            .map(Catalogue.Entry::crs)
            .collect(joining("\n"));
    Path script = Path.of(getClass().getResource("proj-wkt.py").toURI());
    List<String> lines = Outside.run(codes, "python3", script.toString());
    List<String> wrong = new ArrayList<>();
    int refused = 0;
    for (String line : lines) {
      String[] pair = line.split(" ", 2);
      try {
        if (!WktGrid.agree(Grid.of(pair[0]), WktGrid.of(pair[1], note -> {}))) {
          wrong.add(pair[0] + (line.contains("\"EPSG\"") ? "" : " (Esri)"));
        }
      } catch (InputException e) {
        refused++;
      }
    }
    System.out.println("Refused " + refused + " of " + lines.size());
    assertEquals(List.of(), wrong);
    assertTrue(refused < 0.08 * lines.size(), refused + " of " + lines.size());
  }
}
