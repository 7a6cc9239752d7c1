package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The output of {@code reduce}, as other people's programs read it. */
class OutputFormatsTest {
  @TempDir Path folder;

  /** From S, the circle reads 10° to B in the north. K1 is 100 m east, and K2 50 m south. */
  @BeforeEach
  void survey() throws IOException {
    control("S,500000,5300000,100\nB,500000,5300200,100");
    book("K1,0,100,90,100,KERB", "T,0,280,90,20,TREE", "K2,0,190,90,50,KERB");
  }

  private void control(String rows) throws IOException {
    Files.writeString(folder.resolve("control.csv"), "point,easting,northing,height\n" + rows);
  }

  private void book(String... shots) throws IOException {
    Files.writeString(
        folder.resolve("book.csv"),
        "station,instrument_height,target,target_height,hz,v,slope_distance,code\n"
            + "S,1.5,B,1.5,10,90,200,\nS,1.5,"
            + String.join("\nS,1.5,", shots));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private Run reduce(String... options) {
    var all =
        new ArrayList<>(List.of("reduce", file("book.csv"), "--control", file("control.csv")));
    all.addAll(List.of(options));
    return Run.of(all.toArray(String[]::new));
  }

  private String written(String... options) {
    Run run = reduce(options);
    assertEquals(0, run.exit(), run.err());
    return run.out();
  }

  private void assertRefused(String cause, String... options) {
    Run run = reduce(options);
    assertEquals(2, run.exit(), run.err());
    assertHas(run.err(), cause);
  }

  private String ogrinfo(String name) {
    return String.join("\n", Outside.run("", "ogrinfo", "-al", file(name))) + "\n";
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in\n" + text);
    }
  }

  static String xpath(String xml, String path) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(xml.replaceFirst(" xmlns=\".*?\"", ""))));
  }

  @Test
  void writesChosenColumnsAndNoFormula() throws IOException {
    book("=A1,0,100,90,100,@x");
    assertHas(
        written("--columns", "PNEZD"),
        "point,northing,easting,height,code\n",
        "'=A1,5300000.0000,500100.0000,101.5000,'@x\n");
    assertHas(written("--columns", "Height, point"), "\n101.5000,'=A1\n");
    assertRefused("is not a column", "--columns", "x,y");
    assertRefused("twice", "--columns", "pee");
    assertRefused("only for --format csv", "--columns", "pen", "--format", "dxf");
  }

  @Test
  void gdalReadsLayersLabelsAndLinesFromDxf() {
    written("-o", file("plan.DXF"));
    assertHas(
        ogrinfo("plan.DXF"),
        "Feature Count: 9\n",
        "Layer (String) = TREE",
        "Text (String) = K2",
        "POINT Z (499980 5300000 101.5)",
        "LINESTRING Z (500100 5300000 101.5,500000 5299950 101.5)");
    assertFalse(written("--format", "dxf", "--lines", "tree").contains("POLYLINE"));
    assertHas(written("--format", "dxf", "--lines", "kerb"), "POLYLINE", "$INSUNITS\n 70\n6\n");
  }

  @Test
  void othersReadTheLinesOfACodeLibrary() throws IOException {
    book(
        "1,0,10,90,50,KERB BC",
        "2,0,100,90,50,kerb",
        "3,0,190,90,50,KERB",
        "4,0,280,90,20,TREE",
        "5,0,280,90,30,WALL CPN4");
    written("-o", file("plan.dxf"), "--codes", "standard");
    assertHas(
        ogrinfo("plan.dxf"),
        "LINESTRING Z (499980 5300000 101.5,499970 5300000 101.5)",
        "Layer (String) = POINT-HEIGHTS");
    String audit =
        """
        import sys, ezdxf
        plan = ezdxf.readfile(sys.argv[1])
        audit = plan.audit()
        print(len(audit.errors) + len(audit.fixes), plan.layers.get("TREE").color)
        for arc in plan.modelspace().query('POLYLINE[layer=="KERB"]')[0].virtual_entities():
            print(round(arc.dxf.radius, 3), round(arc.dxf.center.x), round(arc.dxf.center.y))
        """;
    assertHas(
        String.join("\n", Outside.run(audit, "/usr/bin/python3", "-", file("plan.dxf"))),
        "0 94\n50.0 500000 5300000\n50.0 500000 5300000");
    assertHas(
        written("--format", "landxml", "--codes", "standard"),
        "<Curve rot=\"cw\">",
        "<Center>5300000.0000 500000.0000</Center>");
  }

  @Test
  void aFirmsLibraryHasItsOwnWords() throws IOException {
    book("1,0,10,90,50,ec", "2,0,100,90,50,EC", "3,0,190,90,50,EC ZU");
    Files.writeString(
        folder.resolve("firm.csv"), "Our codes\nCode;Kind;Layer\nEC;Line;EDGE\n\nzu;close;\n");
    written("-o", file("plan.dxf"), "--codes", file("firm.csv"));
    assertHas(ogrinfo("plan.dxf"), "Layer (String) = EDGE", "5299950 101.5,500000 5300050 101.5)");
    Files.writeString(folder.resolve("firm.csv"), "code,kind\nEC,lien\n");
    assertRefused("--codes is only for --format geojson, dxf or landxml", "--codes", "standard");
    assertRefused("firm.csv:2: kind", "--format", "dxf", "--codes", file("firm.csv"));
  }

  @Test
  void namesStayTextInDxf() throws IOException {
    book("Süd^J\\P1,0,100,90,100,ö/b", "5%%dЖ,0,100,90,90,");
    written("-o", file("plan.dxf"));
    assertHas(ogrinfo("plan.dxf"), "Text (String) = Süd^J\\P1\n", "Layer (String) = ö_b\n");
    assertHas(written("--format", "dxf"), "\n5%%037%%037d\\U+0416\n");
  }

  @Test
  void geoJsonIsWhereProjPutsIt() throws IOException {
    control("S,3500000,5300000,100\nB,3500000,5300200,100");
    book("\"Ä\"\"\\\",0,100,90,100,KERB");
    assertRefused("local job", "--format", "geojson");
    assertRefused("EPSG:1777", "--format", "geojson", "--crs", "EPSG:31467");
    String[] grid = written("--crs", "EPSG:31467", "--columns", "en").split("[,\n]", -1);
    written("--crs", "EPSG:31467", "--shift", "EPSG:1777", "-o", file("map.geojson"));
    String read = ogrinfo("map.geojson");
    assertHas(read, "Feature Count: 2\n", "point (String) = Ä\"\\\n", "WGS 84");
    String[] ours = read.substring(read.lastIndexOf("POINT (") + 7).split("[ )]", -1);
    String proj =
        "-f %.10f +proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel"
            + " +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7 +to +proj=longlat +datum=WGS84";
    String[] theirs =
        Outside.run(grid[4] + " " + grid[5], "cs2cs", proj.split(" ", -1)).get(0).split("\\s", -1);
    assertEquals(Double.parseDouble(theirs[0]), Double.parseDouble(ours[0]), 2e-9);
    assertEquals(Double.parseDouble(theirs[1]), Double.parseDouble(ours[1]), 2e-9);
  }

  @Test
  void totalOpenStationReadsGsi() throws IOException {
    control("S,-10.1234,20,100\nB,-10.1234,220,100");
    written("-o", file("points.gsi"));
    String[] arguments = {"-i", file("points.gsi"), "-f", "leica_gsi", "-t", "csv"};
    assertHas(
        String.join("\n", Outside.run("", "totalopenstation-cli-parser", arguments)),
        "89.8766,20.0,101.5",
        "-10.1234,-30.0,101.5",
        "\"K2\"");
  }

  @Test
  void landXmlHasNorthFirstAUnitAndUniqueNames() throws Exception {
    book("<a&b>,0,100,90,100,KERB", "<a&b>,0,100,90,100,KERB");
    String xml = written("--format", "LandXML");
    assertEquals("5300000.0000 500100.0000 101.5000", xpath(xml, "//CgPoint[@name='<a&b>']"));
    assertEquals("<a&b>#3", xpath(xml, "//CgPoint[3]/@name"));
    assertEquals("meter", xpath(xml, "//Metric/@linearUnit"));
    xml = written("--format", "landxml", "--crs", "EPSG:25832", "--unit", "us-ft");
    assertEquals("USSurveyFoot", xpath(xml, "//Imperial/@linearUnit"));
    assertEquals("25832", xpath(xml, "//CoordinateSystem/@epsgCode"));
  }

  @Test
  void gamaGetsObservationsReducedToTheGrid() throws Exception {
    String xml = written("--format", "gama", "--crs", "EPSG:25832");
    assertEquals("ne left-handed", xpath(xml, "concat(//@axes-xy, ' ', //@angles)"));
    assertEquals("5300200.00000", xpath(xml, "//point[@id='B'][@fix='xyz']/@x"));
    assertEquals("2 3 4", xpath(xml, "concat(count(//@fix),' ',count(//@adj),' ',count(//dh))"));
    assertEquals("111.111111", xpath(xml, "//obs[@from='S']/direction[@to='K1']/@val"));
    // The central scale, and the height above an earth of radius N.
    double grid = 100 * 0.9996 * (1 - 101.5 / 6_390_000);
    assertEquals(grid, Double.parseDouble(xpath(xml, "//distance[@to='K1']/@val")), 2e-5);
    double rise = 1.5 + (1 - 0.13) * 100 * 100 / (2 * 6_390_000);
    assertEquals(rise, Double.parseDouble(xpath(xml, "//dh[@to='K1']/@val")), 2e-5);
    assertEquals("0", xpath(xml, "count(//azimuth)"));
  }

  @Test
  void gamaTurnsClockwiseOnAGridThatCountsSouthAndWest() throws Exception {
    control("S,740000,1040000,100\nB,740000,1039800,100");
    String xml = written("--format", "gama", "--crs", "EPSG:5513");
    assertEquals("sw", xpath(xml, "//@axes-xy"));
    String turned = xpath(xml, "(400 + //direction[2]/@val - //direction[1]/@val) mod 400");
    assertEquals(100, Double.parseDouble(turned), 1e-4);
  }

  @Test
  void gamaGetsAnAzimuthWhereNothingElseOrients() throws Exception {
    control("S,0,0,0");
    assertEquals("11.111111", xpath(written("--format", "gama", "--oriented"), "//azimuth/@val"));
  }

  @Test
  void gamaGetsDirectionsThatHaveNoDistance() throws Exception {
    book("SPIRE,0,235,280,,", "K1,0,100,90,,", "K1,0,100,90,100,");
    String xml = written("--format", "gama");
    assertEquals("61.111111", xpath(xml, "//direction[@to='SPIRE']/@val"));
    assertEquals("SPIRE", xpath(xml, "//point[@adj='xy'][not(@x)]/@id"));
    assertEquals("4 4", xpath(xml, "concat(count(//point), ' ', count(//direction))"));
  }

  @Test
  void aFailedRunLeavesTheOldFileWhole() throws IOException {
    Path old = Files.writeString(folder.resolve("points.gsi"), "old");
    book("K1,0,100,90,100,", "seventeen-letters,0,100,90,100,");
    assertRefused("\"seventeen-letters\" does not fit", "-o", old.toString());
    assertEquals("old", Files.readString(old));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(3, files.count());
    }
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("control.csv"));
    assertRefused("is an input", "-o", link.toString());
    assertRefused("is an input", "-o", file("./book.csv"));
    assertRefused("implies no format", "-o", file("points.abc"));
    assertRefused("no such folder", "-o", file("none/points.csv"));
  }
}
