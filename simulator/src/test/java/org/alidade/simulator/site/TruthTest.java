package org.alidade.simulator.site;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.site.InstrumentAxes.Pose;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator's geometry against values from outside both it and the firmware. */
class TruthTest {
  private static final double MICROMETRE = 1e-6;

  @Test
  void seesEachRigorousShotAsPROJDoes() throws IOException {
    List<String[]> rows =
        Files.readAllLines(
                Outside.root().resolve("firmware/survey/src/test/resources/rigorous-shots.csv"))
            .stream()
            .map(line -> line.split(",", 2))
            .skip(1)
            .toList();
    assertEquals(64, rows.size());
    for (String[] row : rows) {
      double[] n = numbers(row[1], ",");
      Earth earth = Earth.of(new GridFrame(Grid.of(row[0]), n[0], n[1]));
      Mark instrument = new Mark("S", n[2], n[3], n[4] + n[5]);
      Mark prism = new Mark("T", n[11], n[12], n[13] + n[7]);
      LightRay seen =
          LightRay.along(earth.line(instrument, prism)).refracted(n[0], earth.radius(instrument));
      LightRay read = new LightRay(toRadians(n[6] + n[8]), toRadians(n[9]), n[10]);
      Vector miss = seen.direction().times(seen.length()).minus(read.direction().times(n[10]));
      assertEquals(0, miss.length(), MICROMETRE, row[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:2236",
        "EPSG:27700",
        "EPSG:31251",
        "EPSG:2193",
        "+proj=tmerc +lat_0=-17 +lon_0=180 +ellps=WGS84 +units=ft",
        "+proj=tmerc +lat_0=30 +lon_0=9 +x_0=1000 +k=0.9999 +R=6371000"
      })
  void findsTheLineThatPROJsTopocentricFrameDoes(String crs) {
    Grid grid = Grid.of(crs);
    Earth earth = Earth.of(new GridFrame(grid, 0, 0));
    Mark middle = earth.middle();
    Mark from = new Mark("S", middle.easting() - 900, middle.northing(), 300);
    Mark to = new Mark("T", middle.easting() + 2100, middle.northing() - 1700, 520);
    double[] origin = geocentric(grid, from, "");
    String shape = grid.projString().replaceFirst(".*(\\+a=\\S+ \\+b=\\S+).*", "$1");
    double[] line =
        geocentric(
            grid,
            to,
            " +step +proj=topocentric %s +X_0=%s +Y_0=%s +Z_0=%s"
                .formatted(shape, origin[0], origin[1], origin[2]));
    Vector miss = earth.line(from, to).minus(new Vector(line[0], line[1], line[2]));
    assertEquals(0, miss.length(), MICROMETRE);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        2229, 27572, 31370, 6201, 3053, 3577, 2314, 8044, 28992, 3031, 5041, 2985, 2056, 3078,
        29702, 29873, 2057, 5514, 2053
      })
  void chartsEachKindOfGridAsPROJDoes(int code) {
    Grid grid = Grid.of("EPSG:" + code);
    double latitude = grid.centre().latitude() + 0.01;
    double longitude = grid.centre().longitude() + 0.02;
    String input = Math.toDegrees(longitude) + " " + Math.toDegrees(latitude) + " 0 0\n";
    String answer = Outside.run(input, "cct", ("-d 9 " + grid.projString()).split(" ")).get(0);
    double[] proj = numbers(answer.strip(), "\\s+");
    Vector expected = new Vector(proj[0], proj[1], 0).times(grid.unit().metres());
    // PROJ's Krovak rounds Bessel's eccentricity, which is worth a micrometre.
    double miss =
        new IndependentProjection(grid).project(latitude, longitude).minus(expected).length();
    assertEquals(0, miss, 2 * MICROMETRE);
  }

  private static double[] geocentric(Grid grid, Mark mark, String more) {
    String inMetres = grid.projString().replaceFirst(" \\+to_meter=\\S+", "");
    String shape = inMetres.substring(inMetres.indexOf("+a="));
    String method = grid.ellipsoid().flattening() == 0 ? "tmerc" : "etmerc";
    String pipeline =
        "-d 9 +proj=pipeline +step +inv %s +step +proj=cart %s%s"
            .formatted(inMetres.replace("etmerc", method), shape, more);
    String input = "%s %s %s 0\n".formatted(mark.easting(), mark.northing(), mark.height());
    return numbers(Outside.run(input, "cct", pipeline.split(" ")).get(0).strip(), "\\s+");
  }

  private static double[] numbers(String line, String separator) {
    return Arrays.stream(line.split(separator)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aLevelSurfaceFallsSevenPointEightCentimetresInAKilometre() {
    Mark from = new Mark("S", 0, 0, 0);
    Mark to = new Mark("T", 0.9996 * 600, 0.9996 * -800, 0);
    Vector curved = Earth.of(new LocalFrame(LengthUnit.METRE, 0.9996, true, 0)).line(from, to);
    assertEquals(0, curved.minus(new Vector(600, -800, -0.07848)).length(), 1e-5);
    Vector flat = Earth.of(new LocalFrame(LengthUnit.METRE, 0.9996, false, 0)).line(from, to);
    assertEquals(0, flat.minus(new Vector(600, -800, 0)).length(), 1e-12);
  }

  /** By Leica's formula for 658 nm: 286.338 − (0.29535 p − 4.126e-4 h E) / (1 + t / 273.15). */
  @ParameterizedTest
  @CsvSource({"12, 1013.25, 60, 0.001", "30, 950, 40, 34.153", "-5, 1030, 80, -23.403"})
  void slowsLightAsLeicaSays(double celsius, double pressure, double humidity, double ppm) {
    double index = TrueDistanceMeter.groupIndex(658e-9, new Weather(celsius, pressure, humidity));
    assertEquals(ppm, 286.338 - (index - 1) * 1e6, 0.005);
  }

  @Test
  void axisErrorsFollowTheTextbookInBothFaces() {
    double zenith = toRadians(60);
    InstrumentAxes mount = new InstrumentAxes(new AxisErrors(1e-5, 2e-5, 3e-5), 0.5, 0, 0);
    double swing = 1e-5 / Math.sin(zenith) + 3e-5 / Math.tan(zenith);
    Pose one = mount.pointAt(new LightRay(2, zenith, 1), false);
    Pose two = mount.pointAt(new LightRay(2, zenith, 1), true);
    assertEquals(1.5 - swing, one.horizontal(), 1e-9);
    assertEquals(
        0, Math.IEEEremainder(1.5 + Math.PI + swing - two.horizontal(), 2 * Math.PI), 1e-9);
    assertEquals(zenith + 2e-5, one.vertical(), 1e-9);
    assertEquals(-zenith + 2e-5, two.vertical(), 1e-9);
  }

  @Test
  void anAxisThatLeansEastLeansAheadLookingEastAndRightLookingNorth() {
    InstrumentAxes mount = new InstrumentAxes(AxisErrors.NONE, 1, 1e-3, Math.PI / 2);
    Pose east = mount.pointAt(new LightRay(Math.PI / 2, 1.2, 1), false);
    assertEquals(1e-3, east.tiltAlong(), 1e-12);
    assertEquals(1.2 - 1e-3, east.vertical(), 1e-12);
    assertEquals(1e-3, mount.pointAt(new LightRay(0, Math.PI / 2, 1), false).tiltAcross(), 1e-12);
    assertEquals(-1e-3, mount.pointAt(new LightRay(0, Math.PI / 2, 1), true).tiltAcross(), 1e-12);
  }
}
