package org.alidade.cli.geodesic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesicCommandTest {
  private static final double DEGREES_IN_50_NM = 4.5e-13;

  @Test
  void directKeeps50NanometresThroughText() {
    String cases = "48 11 30 100000\n-33 151 250 0.001\n0 0 90 45000000\n90 20 40 -19000000\n";
    compare("direct", cases, Outside.run(cases, "GeodSolve", "-E", "-p", "10"), DEGREES_IN_50_NM);
  }

  @Test
  void inverseKeeps50NanometresThroughText() {
    String cases = "48 11 -33 151\n0 0 0 90\n30 10 -30 190\n90 0 -20 -70\n10 170 -20 -100\n";
    compare("inverse", cases, Outside.run(cases, "GeodSolve", "-E", "-i", "-p", "10"), 50e-9);
  }

  // The figures are GeodSolve's, but for Anger's example and the classical formula.
  @ParameterizedTest
  @CsvSource({
    "direct 48 0 30 100000 --decimals 3, 48.77691022 0.68036127 30.50869619",
    "direct 48 0 30 1000 --method jacobi --decimals 0, 48.00779 0.00670 30.00498",
    "vertex 0 0 0, 90.000000000 0.000000000 0.000000000 10000855.7644 0.0000",
    "cut-point 30 0 45 --decimals 3, ' 135.00000000 19989137.690'",
    "conjugate-point 30 0 45 --decimals 3, ' 20014216.372'",
    "reduced-length 30 0 45 20014216.372 --decimals 2, 0.00",
    "dalby 51.0368611111111 50.9351944444444 87.8543111111111 85.6491166666667 --method dalby,"
        + " 8.355305698 0.0000",
    "dalby 51.0368611111111 50.9351944444444 87.8543111111111 85.6491166666667 --decimals 2,"
        + " ' -0.06'",
    "normal-section 48 0 48.7769102195 0.6803612665 --decimals 3, ' 30.00000000 -0.011'",
    "normal-section 48 0 48.7769102195 0.6803612665 --decimals 3 --method classical, ' -0.011'"
  })
  void answersACaseFromItsArguments(String arguments, String ending) {
    Run run = geodesic(arguments);
    assertTrue(run.out().endsWith(ending + "\n"), run.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "direct 91 0 0 1, lat1 must be",
    "direct 48 11 100000 30, azimuth1 must be",
    "direct 48 11 30 2e9, Check the unit",
    "direct 48 11 30 2e6 --method jacobi, Leave out --method",
    "inverse 48 11 151 -33, lat2 must be",
    "inverse 48 11 49, Expected 4 numbers",
    "dalby 1 -1 80 80, equator",
    "dalby 50 51 100 100, Their sum",
    "dalby 50 51 80 270, inside the polar triangle",
    "normal-section 48 11 48 11, coincide",
    "envelope 30 0 --points 3, --points must be"
  })
  void refusesBadInputWithItsCause(String arguments, String cause) {
    Run run = geodesic(arguments);
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.1", "-0.1", "360"})
  void cutsTheEnvelopeAtTheAntimeridian(String longitude) {
    String json = geodesic("envelope 30 " + longitude).out();
    assertTrue(json.contains("\"MultiLineString\",\"coordinates\":[[["), json);
    for (String part : json.substring(json.indexOf("[[[")).split("]],\\[\\[", -1)) {
      double[] longitudes =
          Pattern.compile("([-0-9.]+),[-0-9.]+")
              .matcher(part)
              .results()
              .mapToDouble(position -> Double.parseDouble(position.group(1)))
              .sorted()
              .toArray();
      double west = longitudes[0];
      double east = longitudes[longitudes.length - 1];
      assertTrue(east > west && east - west < 1 && (west == -180 || east == 180), part);
    }
  }

  @Test
  void writesTheEnvelopeAsAClosedLineOrAPoint() {
    String ring = geodesic("envelope 30 90 --points 4").out();
    assertTrue(
        ring.matches(
            ".*\"LineString\",\"coordinates\":\\[(\\[-90\\.0+,[^]]+])(,\\[[^]]+]){3},\\1]}}\n"),
        ring);
    assertEquals(
        "{\"type\":\"Feature\",\"properties\":{\"station\":[10.00000,90.00000]},\"geometry\":"
            + "{\"type\":\"Point\",\"coordinates\":[-170.00000,-90.00000]}}\n",
        geodesic("envelope 90 10 --decimals 0").out());
  }

  private static Run geodesic(String arguments) {
    return Run.of(("geodesic " + arguments + " --ellipsoid bessel").split(" ", -1));
  }

  private static void compare(String command, String cases, List<String> exact, double lastLimit) {
    Run run = Run.withInput(cases, "geodesic", command, "--ellipsoid", "WGS84", "--decimals", "9");
    List<String> lines = run.out().lines().toList();
    assertEquals(exact.size(), lines.size(), run.err());
    for (int i = 0; i < lines.size(); i++) {
      double[] expected = numbers(exact.get(i));
      double[] ours = numbers(lines.get(i));
      assertArrayEquals(Arrays.copyOf(expected, 2), Arrays.copyOf(ours, 2), DEGREES_IN_50_NM);
      assertEquals(expected[2], ours[2], lastLimit, lines.get(i));
    }
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
