package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustCommandTest {
  private static final String HEADER =
      "station,instrument_height,target,target_height,hz,v,slope_distance\n";
  private static final String CONTROL = "point,easting,northing,height\nA,0,0,10\nB,0,100,10\n";

  /**
   * A square of 100 m, with P east of A and Q east of B. No setup sights two known points first.
   */
  private static final String SQUARE =
      HEADER
          + """
          P,1.5,A,1.5,0,90,100
          P,1.5,Q,1.5,90,90,100
          Q,1.5,P,1.5,10,90,100
          Q,1.5,B,1.5,100,90,100
          A,1.5,B,1.5,0.01,90.01,100
          A,1.5,P,1.5,90.01,90.01,100
          A,1.5,P,1.5,269.99,270.01,100
          A,1.5,B,1.5,179.99,270.01,100
          B,1.5,A,1.5,0,90,100
          B,1.5,Q,1.5,270,90,100
          B,1.5,P,1.5,315,,
          """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "free-station-3d",
        "directions-one-point",
        "traverse-knin",
        "network-2d",
        "direction-sets-jezerka"
      })
  void agreesWithGama(String name) throws IOException {
    Run run = adjust(shared("adjustment/" + name + ".gkf"), "--decimals", "6");
    Map<String, String[]> expected =
        rows(Files.readString(Path.of(shared("adjustment/" + name + ".expected.csv"))));
    assertEquals(expected.keySet(), rows(run.out()).keySet());
    assertSamePoints(expected, rows(run.out()), 1e-4);
    Matcher ratio =
        Pattern.compile("<ratio>(.*)</ratio>")
            .matcher(Files.readString(Path.of(shared("adjustment/" + name + ".result.xml"))));
    assertTrue(ratio.find());
    assertTrue(run.err().contains("a posteriori / a priori: " + ratio.group(1)), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "carlson-one-setup.rw5",
        "leica-gsi16-network.gsi",
        "nikon-npl352-gon.raw",
        "sokkia-set630-gon.sdr",
        "topcon-gts210-dms.210",
        "trimble-m3-1.m5",
        "trimble-s7-rounds.jxl"
      })
  void adjustsEachFormatAsAFreeNetworkNearItsReduction(String name) {
    Run run = adjust(shared(name));
    assertTrue(run.err().contains("this is a free network"), run.err());
    Map<String, String[]> reduced = rows(Run.of("reduce", shared(name)).out());
    reduced.keySet().retainAll(rows(run.out()).keySet());
    assertSamePoints(reduced, rows(run.out()), 0.05);
  }

  /** Its setups hang on single points, and its own check of 6006 is 0.45 m out in height. */
  @Test
  void findsTheWrongHeightInCarlsonsSixSetups() {
    String err = adjust(shared("carlson-six-setups.rw5")).err();
    assertTrue(err.contains("keep the orientation of a plain reduction"), err);
    assertTrue(err.contains(":910: the zenith angle from 6002 to 6006"), err);
  }

  @Test
  void holdsTheControlAndMeansTheFaces() throws IOException {
    Run run = adjust(file("book.csv", SQUARE), "--control", file("control.csv", CONTROL));
    assertEquals(List.of("P", "Q"), List.copyOf(rows(run.out()).keySet()));
    assertSamePoints(rows("\nP,100,0,10\nQ,100,100,10"), rows(run.out()), 1e-4);
    assertTrue(run.err().contains("a priori: 0.000"), run.err());
    assertFalse(run.err().contains("free network"), run.err());
  }

  @Test
  void namesTheLineOfABlunderUnlessItIsWithinThePrecision() throws IOException {
    String book =
        file("book.csv", SQUARE.replace("Q,1.5,P,1.5,10,90,100", "Q,1.5,P,1.5,10,90,100.05"));
    String control = file("control.csv", CONTROL);
    String err = adjust(book, "--control", control).err();
    assertTrue(err.contains("book.csv:4: the slope distance from Q to P"), err);
    assertTrue(
        adjust(book, "--control", control, "--sigma-distance", "50").err().contains(": none"));
  }

  @Test
  void adjustsDirectionsAlone() throws IOException {
    String book = HEADER + "A,1,B,1,0,,\nA,1,P,1,90,,\nB,1,A,1,0,,\nB,1,P,1,315,,\n";
    Run run = adjust(file("book.csv", book), "--control", file("control.csv", CONTROL));
    assertSamePoints(rows("\nP,100,0,"), rows(run.out()), 1e-4);
  }

  @Test
  void agreesWithTheReductionOnAGridAndThroughGamasFormat() throws IOException {
    String control =
        file(
            "control.csv",
            "point,easting,northing,height\nA,691000,5334000,500\nB,691000,5334900,500\n");
    String book =
        file(
            "book.csv",
            HEADER
                + "A,1.5,B,1.5,0,,\nA,1.5,P,1.8,70,88,950\nP,1.4,A,1.5,0,,\nP,1.4,Q,2,200,93,700\n");
    Run reduced = Run.of("reduce", book, "--control", control, "--crs", "EPSG:25832");
    assertSamePoints(
        rows(reduced.out()),
        rows(adjust(book, "--control", control, "--crs", "EPSG:25832").out()),
        2e-4);
    Run gama =
        Run.of("reduce", book, "--control", control, "--crs", "EPSG:25832", "--format", "gama");
    assertSamePoints(rows(reduced.out()), rows(adjust(file("ours.gkf", gama.out())).out()), 2e-4);
  }

  @Test
  void givesSideShotsOfLaterBatchesTheSameResult() throws IOException {
    StringBuilder book = new StringBuilder(SQUARE);
    for (int i = 0; i < 5100; i++) {
      book.append("B,1.5,S").append(i).append(",1.5,90,90,30\n");
    }
    Run run =
        adjust(
            file("book.csv", book.toString()),
            "--control",
            file("control.csv", CONTROL),
            "--decimals",
            "6");
    Map<String, String[]> rows = rows(run.out());
    assertEquals(5102, rows.size());
    assertSamePoints(rows("\nS5099,-30,100,10"), rows, 1e-5);
    assertEquals(List.of(rows.get("S0")).subList(1, 9), List.of(rows.get("S5099")).subList(1, 9));
  }

  @Test
  void keepsApartTwoPointsOfOneName() throws IOException {
    String book = SQUARE + "B,1.5,T,1.5,90,90,30\nB,1.5,T,1.5,90,90,60\nB,1.5,B,1.5,90,90,5\n";
    Run run = adjust(file("book.csv", book), "--control", file("control.csv", CONTROL));
    assertSamePoints(
        rows("\nT,-30,100,10\nT@14,-60,100,10\nB@15,-5,100,10"), rows(run.out()), 1e-4);
    assertTrue(run.err().contains("taken as other points"), run.err());
  }

  @Test
  void plotsASideShotWithItsNameButNoEllipse() throws IOException {
    String book = file("book.csv", SQUARE + "B,1.5,T,1.5,90,90,30\n");
    String report = file("report.html", "");
    adjust(book, "--control", file("control.csv", CONTROL), "--report", report);
    String page = Files.readString(Path.of(report));
    assertEquals(2, Pattern.compile("<ellipse ").matcher(page).results().count());
    assertTrue(page.contains(">T</text>"));
  }

  @Test
  void writesAReportInWhichNamesStayText() throws IOException {
    String book = file("book.csv", SQUARE.replace("Q", "<script>&"));
    String report = file("report.html", "old");
    adjust(book, "--control", file("control.csv", CONTROL), "--report", report);
    String page = Files.readString(Path.of(report));
    assertTrue(page.contains("&#60;script&#62;&#38;"));
    assertFalse(page.contains("<script") || page.contains("http"));
    assertEquals(2, Pattern.compile("<ellipse ").matcher(page).results().count());
  }

  @Test
  void refusesWithoutLosingAFile() throws IOException {
    String control = file("control.csv", CONTROL);
    String report = file("report.html", "old");
    String loose = file("loose.csv", SQUARE + "X,1.5,A,1.5,0,90,50\n");
    assertRefused("X", loose, "--control", control, "--report", report);
    assertEquals("old", Files.readString(Path.of(report)));
    String book = file("book.csv", SQUARE);
    assertRefused("Choose another --report", book, "--control", control, "--report", book);
    assertRefused(
        "is in the control",
        book,
        "--control",
        file("other.csv", "point,easting,northing\nZ,1,1\n"));
    assertRefused("Leave out --control", file("net.gkf", "<gama-local/>"), "--control", control);
  }

  private static void assertRefused(String cause, String... arguments) {
    Run run = run(arguments);
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertEquals("", run.out());
  }

  private static void assertSamePoints(
      Map<String, String[]> expected, Map<String, String[]> got, double metres) {
    assertFalse(expected.isEmpty());
    expected.forEach(
        (name, cells) -> {
          String[] ours = Objects.requireNonNull(got.get(name), name);
          for (int i = 1; i <= 3; i++) {
            if (cells[i].isEmpty()) {
              assertEquals("", ours[i], name);
            } else {
              assertEquals(Double.parseDouble(cells[i]), Double.parseDouble(ours[i]), metres, name);
            }
          }
        });
  }

  private static Map<String, String[]> rows(String csv) {
    Map<String, String[]> rows = new LinkedHashMap<>();
    csv.lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(row -> rows.putIfAbsent(row[0], row));
    return rows;
  }

  private static Run adjust(String... arguments) {
    Run run = run(arguments);
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.out().startsWith("point,easting,northing,height,"));
    return run;
  }

  private static Run run(String... arguments) {
    String[] all = new String[arguments.length + 1];
    all[0] = "adjust";
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return Run.of(all);
  }

  private static String shared(String name) {
    return Outside.shared("field-data/" + name).toString();
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
