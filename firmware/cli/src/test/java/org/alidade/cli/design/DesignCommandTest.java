package org.alidade.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.alidade.cli.Run;
import org.alidade.fieldbook.design.DesignFile;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are the designers' own, but for the equations and the overlay. */
class DesignCommandTest {
  @Test
  void meetsARoadsCentreLineAndPolesBothWays() throws IOException {
    List<String[]> rows = rows("m3-alignment.expected.csv");
    StringBuilder stations = new StringBuilder();
    StringBuilder places = new StringBuilder();
    for (String[] row : rows) {
      stations.append(row[0]).append(' ').append(row[1]).append('\n');
      places.append(row[2]).append(' ').append(row[3]).append('\n');
    }
    double[] points = numbers(stations.toString(), "point", "m3-alignment.xml");
    double[] back = numbers(places.toString(), "station", "m3-alignment.xml");
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < 5; column++) {
        String expected = rows.get(i)[column];
        if (!expected.isEmpty()) {
          assertEquals(
              Double.parseDouble(expected),
              column < 2 ? back[2 * i + column] : points[3 * i + column - 2],
              0.001);
        }
      }
    }
  }

  @Test
  void meetsPublishedProfiles() throws IOException {
    for (String[] row : rows("profiles.expected.csv")) {
      assertEquals(
          Double.parseDouble(row[2]),
          DesignFile.read(Path.of(file(row[0])))
              .alignment(null)
              .profile()
              .height(Double.parseDouble(row[1])),
          0.001);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aplitop-2.xml", "stratis-bridge.xml", "land-desktop-subdivision.xml"})
  void reachesEveryElementsEnd(String name) {
    String shown = Run.of("design", "show", file(name)).out();
    assertTrue(shown.contains("stations"), shown);
    assertFalse(shown.contains("refused"), shown);
  }

  @Test
  void followsStationEquations() {
    String road = file("own-station-equations.xml");
    assertEquals(
        new Run(0, "1300.0000 1998.0000 53.0000\n", ""),
        Run.of("design", "point", road, "1100", "2"));
    assertTrue(Run.of("design", "point", road, "500", "0").err().contains("gap"));
    assertTrue(Run.of("design", "point", road, "1175", "0").err().contains("twice"));
  }

  @Test
  void measuresSurfaces() {
    assertEquals(106.923, numbers("", "area", "civil3d-surfaces.xml", "--surface=C")[0], 0.001);
    double[] work = numbers("", "volume", "m3-surface-top.xml", file("m3-surface-bottom.xml"));
    assertEquals(9935.20, work[0] - work[1], 0.005);
    assertEquals(22176.84, work[2], 0.005);
    double[] heights = numbers("21530241.377 6782564.181\n0 0", "height", "m3-surface-top.xml");
    assertEquals(16.932, heights[0], 0.001);
    assertEquals(Double.NaN, heights[1]);
  }

  @Test
  void readsDxfAsEzdxfDoes() {
    assertTrue(Run.of("design", "show", file("3dface.dxf")).out().contains("3DFACE: 44"));
    assertTrue(Run.of("design", "show", file("tiny-tin.dxf")).out().contains(": 4 faces"));
    var plan = DesignFile.read(Path.of(file("floorplan.dxf")));
    var bulged =
        plan.alignments().stream()
            .filter(part -> part.name().endsWith("/1499"))
            .findFirst()
            .orElseThrow()
            .geometry()
            .get();
    double[] middle = new double[3];
    bulged.point(bulged.length() / 4, 0, middle);
    assertEquals(41.114112, middle[0], 1e-6);
    assertEquals(-213.320972, middle[1], 1e-6);
  }

  private static double[] numbers(String input, String command, String name, String... more) {
    String[] arguments =
        Arrays.copyOf(new String[] {"design", command, file(name)}, 3 + more.length);
    System.arraycopy(more, 0, arguments, 3, more.length);
    Run run = Run.withInput(input, arguments);
    assertEquals("", run.err());
    return Arrays.stream(run.out().strip().replace("nan", "NaN").split("\\s+", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(Path.of(file(name))).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .toList();
  }

  private static String file(String name) {
    return Outside.shared("design-data/" + name).toString();
  }
}
