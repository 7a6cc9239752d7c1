package org.alidade.fieldbook.gama;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.network.AdjustedNetwork;
import org.alidade.fieldbook.network.StatedNetwork;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GamaReaderTest {
  private static final String TWO_POINTS =
      "<point id='A' x='0' y='0' z='0' fix='XYZ'/><point id='P' adj='xyz'/>\n";

  @TempDir Path folder;

  /** A is at the origin, B 100 m north of it, and P 100 m east and 200 m north. */
  @ParameterizedTest
  @CsvSource({
    "ne, 100, 0, 200, 100", "sw, -100, 0, -200, -100", "es, 0, -100, 100, -200",
        "wn, 0, 100, -100, 200",
    "en, 0, 100, 100, 200", "nw, 100, 0, 200, -100", "se, -100, 0, -200, 100",
        "ws, 0, -100, -100, -200"
  })
  void findsOnePlaceInAllAxesAndBothSenses(String axes, int bx, int by, int px, int py)
      throws IOException {
    for (boolean clockwise : new boolean[] {true, false}) {
      String body =
          """
          <point id="A" x="0" y="0" z="0" fix="xyz"/><point id="B" x="%s" y="%s" fix="xy"/>
          <point id="P" adj="xyz"/>
          <obs from="B"><direction to="A" val="0" stdev="5"/><direction to="P" val="%s" stdev="5"/>
            <angle bs="A" fs="P" val="%s" stdev="2"/><azimuth to="P" val="%s" stdev="5"/></obs>
          <vectors><vec from="A" to="P" dx="%s" dy="%s" dz="3"/><cov-mat dim="3" band="0">4 4 4</cov-mat></vectors>
          """
              .formatted(
                  bx,
                  by,
                  clockwise ? 250 : 150,
                  clockwise ? "225-00-00" : "-225-0-0",
                  clockwise ? 50 : 350,
                  px,
                  py);
      String network =
          "axes-xy='%s' angles='%s-handed'".formatted(axes, clockwise ? "left" : "right");
      AdjustedNetwork solution = read(document(network, "", "", body)).solve();
      AdjustedPoint p = solution.adjustment().point("P");
      assertEquals(100, p.easting(), 1e-6);
      assertEquals(200, p.northing(), 1e-6);
      assertEquals(0, solution.adjustment().statistics().sumOfSquares(), 1e-6);
      assertEquals(7, solution.adjustment().statistics().observations());
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 5", "5 3, 17", "5 3 2, 53", "0 3 0.5, 6"})
  void takesOneToThreeTermsForADistance(String terms, double millimetres) throws IOException {
    String body =
        "<obs from='A'><distance to='P' val='4000'/><s-distance to='P' val='4000'/></obs>";
    for (Observation distance : observations("distance-stdev='" + terms + "'", body)) {
      assertEquals(millimetres / 1000, distance.sigma(), 1e-12);
    }
  }

  @Test
  void readsTheManualsDirectionInGonAndInDegrees() throws IOException {
    List<Observation> both =
        observations(
            "direction-stdev='3.24'",
            "<obs from='A'><direction to='P' val='63.9347' stdev='10'/><direction to='P' val='57-32-28.428'/>"
                + "<direction to='P' val='0-59-60.00'/></obs>");
    assertEquals(both.get(0).value(), both.get(1).value(), 1e-12);
    assertEquals(Math.toRadians(3.24 / 3600), both.get(0).sigma(), 1e-15);
    assertEquals(both.get(0).sigma(), both.get(1).sigma(), 1e-15);
    assertEquals(Math.toRadians(1), both.get(2).value(), 1e-12);
  }

  @Test
  void takesHeightsFaceTwoAndTheLengthOfALevelling() throws IOException {
    List<Observation> read =
        observations(
            "zenith-angle-stdev='5'",
            "<obs from='A' from_dh='1.5'><z-angle to='P' val='310' to_dh='2'/></obs>"
                + "<height-differences><dh from='A' to='P' val='1' dist='0.25'/></height-differences>");
    assertEquals(Math.toRadians(81), read.get(0).value(), 1e-12);
    assertEquals(1.5, read.get(0).instrumentHeight());
    assertEquals(2, read.get(0).targetHeight());
    assertEquals(0.005, read.get(1).sigma(), 1e-12);
  }

  @Test
  void turnsACovarianceWithItsAxes() throws IOException {
    String body =
        "<coordinates><point id='P' x='1' y='2' adj='xy'/><cov-mat dim='2' band='1'>4 3 4</cov-mat></coordinates>";
    AdjustedPoint p = read(document("axes-xy='nw'", "", "", body)).solve().adjustment().point("P");
    // North and west err together, so the ellipse lies from north-west to south-east.
    assertEquals(135, Math.toDegrees(p.ellipse().bearing()), 1e-6);
    assertEquals(Math.sqrt(7) / 1000, p.ellipse().major(), 1e-9);
  }

  @Test
  void readsParametersAndRoles() throws IOException {
    String body =
        "<point id='A' x='0' y='0' z='0' fix='xy' adj='XYZ'/><point id='P' adj='Z'/>"
            + "<obs from='A'><dh to='P' val='1' stdev='1'/></obs>";
    StatedNetwork problem =
        read(document("", "conf-pr=' 0.9 ' sigma-act='apriori' algorithm='svd'", "", body))
            .stated();
    assertEquals(new Confidence(0.9, false), problem.confidence());
    assertEquals(Role.FIXED, problem.network().points().get(0).plan());
    assertEquals(Role.CONSTRAINED, problem.network().points().get(0).level());
    assertEquals(Role.ADJUSTED, problem.network().points().get(1).level());
  }

  @Test
  void leavesOutOnlyWhatIsPastTolAbs() throws IOException {
    String body =
        TWO_POINTS
            + "<obs from='A'><dh to='P' val='1.001' stdev='1'/><dh to='P' val='0.999' stdev='1'/>\n"
            + "<dh to='P' val='4' stdev='1'/></obs>";
    AdjustedNetwork dropped = read(document("", "", "", body)).solve();
    assertEquals(1, dropped.adjustment().point("P").height(), 1e-9);
    assertTrue(
        dropped
            .problem()
            .setAside()
            .get(0)
            .contains(":4: the height difference from A to P: left out"));
    AdjustedNetwork kept = read(document("", "tol-abs='5000'", "", body)).solve();
    assertEquals(2, kept.adjustment().point("P").height(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <obs from='A'><distance to='P' val='1'/></obs> | needs a standard deviation
          <obs from='A'><distance to='P' val='1' stdv='1'/></obs> | unknown attribute stdv
          <obs from='A'><distance to='P' val='1,5' stdev='1'/></obs> | 1,5
          <obs from='A'><bearing to='P' val='1'/></obs> | <bearing>: no such element
          <obs><direction to='P' val='1' stdev='1'/></obs> | from is missing
          <obs from='A'><azimuth to='P' val='1-61-0' stdev='1'/></obs> | 60 or more
          <obs from='A'><dh to='P' val='1'/><cov-mat dim='2' band='0'>1 1</cov-mat></obs> | dim must be 1
          <obs from='A'><dh to='P' val='1'/><cov-mat dim='1' band='0'>1 1</cov-mat></obs> | 1 numbers, not 2
          <vectors><vec from='A' to='P' dx='1' dy='1' dz='1' to_dh='2'/></vectors> | not supported
          <point id='Q' x='1'/> | only one of x and y
          <point id='Q' fix='x'/> | must be xy
          </points-observations><parameters latitude='50'/><points-observations> | reduction to the ellipsoid
          """)
  void refusesByNameAndLine(String fault, String cause) {
    String message =
        String.valueOf(
            assertThrows(InputException.class, () -> observations("", fault)).getMessage());
    assertTrue(message.contains("net.gkf:3: ") && message.contains(cause), message);
  }

  @Test
  void solvesOrRefusesADamagedFile() throws IOException {
    String body =
        TWO_POINTS
            + """
            <obs from="A" from_dh="1.5"><azimuth to="P" val="45-00-00.5" stdev="2"/>
            <s-distance to="P" val="141.421" to_dh="1.5"/><z-angle to="P" val="100.0001" stdev="9"/></obs>
            <vectors><vec from="A" to="P" dx="100.001" dy="100.002" dz="0.001"/>
            <cov-mat dim="3" band="1">4.0 1.0 4.0 -1.0 9.0</cov-mat></vectors>
            """;
    Mutants.of(
        folder,
        document("axes-xy='ne'", "conf-pr='0.95'", "distance-stdev='2 2'", body),
        file -> read(file).solve().adjustment().points());
  }

  private List<Observation> observations(String defaults, String body) throws IOException {
    return read(document("", "", defaults, TWO_POINTS + body)).stated().network().observations();
  }

  private static String document(String network, String parameters, String defaults, String body) {
    return "<gama-local><network %s><parameters %s/><points-observations %s>\n%s</points-observations></network></gama-local>"
        .formatted(network, parameters, defaults, body);
  }

  private GamaProblem read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("net.gkf"), text));
  }

  private static GamaProblem read(Path file) {
    try (TextFile text = TextFile.open(file, 1_000_000)) {
      return GamaReader.read(text);
    }
  }
}
