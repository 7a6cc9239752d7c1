package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The way from field books and levels to a network, on made-up books whose truth is known. */
class SafeAdjustmentTest {
  private static final String HEADER =
      "station,instrument_height,target,target_height,hz,v,slope_distance\n";

  /** Two stations by BF, 100 m each, with an intermediate sight: up 0.5 m, and down 0.498 m. */
  private static final String LOOP =
      """
      410001+?......1
      110002+0000000S 83..06+01000000
      110003+0000000S 32...6+00500000 331.06+00015000
      110004+0000000T 32...6+00500000 332.06+00010000
      110005+0000000T 573..6+00000000 574..6+01000000 83..06+01005000
      110006+0000000T 32...6+00500000 331.06+00010000
      110007+0000000K 32...6+00100000 333.06+00012000 83..06+01003000
      110008+0000000S 32...6+00500000 332.06+00014980
      110009+0000000S 573..6+00000000 574..6+02000000 83..06+01000020
      """;

  @TempDir Path folder;

  @Test
  void takesTheCorrectedHeightOfAStation() throws IOException {
    Run run = ok("adjust", sample("height-corrected.rw5"));
    for (String name : List.of("A", "B", "P1")) {
      assertEquals(100, cell(run, name, 3), 0.005);
    }
    assertSays(run, "A had the height 0.000 m and now has 100.000 m");
    Run gama = ok("reduce", sample("height-corrected.rw5"), "--format", "gama");
    assertFalse(gama.out().contains("z=\"0.00000\" fix"), gama.out());
    assertEquals(100, cell(ok("adjust", file("a.gkf", gama.out())), "B", 3), 0.005);
  }

  @Test
  void takesAFillerZenithAngleAsNotMeasured() throws IOException {
    Run run = withControl("angle-only-backsight", ".rw5");
    assertAt(run, "B", 1000, 1200, 108);
    assertAt(run, "P1", 1050, 1230, 109);
  }

  @Test
  void namesALargeBlunderAndKeepsItsPointWhole() throws IOException {
    Run run = withControl("blunder-3m", ".csv");
    assertAt(run, "P", 1050, 1080, 100);
    assertFalse(run.out().contains("@"));
    assertSays(run, "blunder-3m.csv:3: the slope distance from A to P: left out");
  }

  @Test
  void keepsAStationWholeWhoseFirstSightIsABlunder() throws IOException {
    String square =
        """
        S,1.5,R,1.5,0,90,100
        S,1.5,D,1.5,90,90,103
        R,1.5,S,1.5,0,90,100
        R,1.5,D,1.5,315,90,141.4214
        D,1.5,S,1.5,0,90,100
        D,1.5,R,1.5,45,90,141.4214
        """;
    Run run =
        ok("adjust", file("b.csv", HEADER + square), "--control", sample("rounds.control.csv"));
    assertFalse(run.out().contains("@"), run.err());
    assertAt(run, "D", 1100, 1000, 100);
    assertSays(run, "b.csv:3: the slope distance from S to D: left out");
  }

  @Test
  void roundsDoNotAverageAwayACentring() throws IOException {
    String round = "S,1.5,R,1.5,0,90,100\nS,1.5,T,1.5,90,90,30\n";
    for (String book :
        List.of(sample("rounds-16.csv"), file("many.csv", HEADER + round.repeat(70)))) {
      Run run =
          ok(
              "adjust",
              book,
              "--control",
              sample("rounds.control.csv"),
              "--sigma-centring",
              "3",
              "--sigma-height",
              "3");
      for (int column = 4; column <= 6; column++) {
        assertTrue(cell(run, "T", column) >= 0.003 && cell(run, "T", column) < 0.0048, run.out());
      }
    }
  }

  @Test
  void placesStationsThatShareDefaultCoordinates() throws IOException {
    Run run = ok("adjust", sample("default-station-coordinates.gsi"));
    assertEquals(5, run.out().lines().count(), run.out());
    assertEquals(
        80,
        Math.hypot(cell(run, "1", 1) - cell(run, "2", 1), cell(run, "1", 2) - cell(run, "2", 2)),
        0.001);
  }

  @Test
  void keepsApartTwoRowsWithTheSameNamesAndSpacing() throws IOException {
    String first = "S,1.5,R,1.5,0,90,100\nS,1.5,1,1.5,90,90,10\nS,1.5,2,1.5,90,90,20\n";
    String second = "S,1.6,R,1.6,0,,\nS,1.6,1,1.6,180,90,40\nS,1.6,2,1.6,180,90,50\n";
    Run run =
        ok(
            "adjust",
            file("b.csv", HEADER + first + second),
            "--control",
            sample("rounds.control.csv"));
    assertAt(run, "1@6", 1000, 960, 100);
    assertSays(run, "or set aside: 2");
  }

  @Test
  void adjustsTheRestOfABookWithOneBadShot() throws IOException {
    Run run = ok("adjust", sample("one-bad-shot.rw5"));
    assertAt(run, "1", 1008.682, 1049.240, 100);
    assertAt(run, "3", 1035, 1060.622, 100);
    assertFalse(run.out().contains("\n2,"));
    assertSays(run, "negative");
  }

  @Test
  void weighsControlByItsSigmas() throws IOException {
    Run run = ok("adjust", sample("rounds-1.csv"), "--control", sample("weighted.control.csv"));
    assertEquals(1000.01, cell(run, "S", 2), 0.0005);
    assertEquals(0.02 / Math.sqrt(2), cell(run, "S", 5), 0.0005);
    assertSays(run, ": none");
    assertFalse(run.err().contains("too large"), run.err());
  }

  @Test
  void thinsOutAGamaFileAsGamaDoes() throws IOException {
    Run loose = ok("adjust", sample("loose-point.gkf"));
    assertSays(loose, "do not determine them: SPIRE");
    assertEquals(50.0004, cell(loose, "P", 2), 0.0002);
    Run kept = ok("adjust", sample("tol-abs.gkf"));
    assertSays(kept, "degrees of freedom: 9");
    assertSays(kept, "a priori: 13.6");
    assertSays(kept, "too small");
  }

  @Test
  void excludesReweightsAndJoins() throws IOException {
    String control = sample("rounds.control.csv");
    String book =
        file(
            "b.csv",
            HEADER + "S,1.5,R,1.5,0,90,100\nS,1.5,T,1.5,90,90,30\nS,1.5,t,1.5,90,90,30.1\n");
    Run joined = ok("adjust", book, "--control", control, "--join", "t=T");
    assertAt(joined, "T", 1030.05, 1000, 100);
    assertSays(joined, "scaled by the ratio, since the test failed");
    assertTrue(cell(joined, "T", 4) > 0.02);
    assertAt(
        ok("adjust", book, "--control", control, "--join", "t=T", "--reweight", "4=100"),
        "T",
        1030,
        1000,
        100);
    assertFalse(
        ok("adjust", book, "--control", control, "--exclude", "S,t").out().contains("\nt,"));
    Run mistyped = Run.of("adjust", book, "--exclude", "44");
    assertEquals(2, mistyped.exit());
    assertSays(mistyped, "--exclude 44: no sight matches");
  }

  @Test
  void adjustsTwoBooksAndLevelsTogether() throws IOException {
    String one =
        file(
            "one.csv", HEADER + "S,1.5,R,1.5,0,90,100\nS,1.5,T,1,90,90,30\nS,1.5,E,1.5,180,90,9\n");
    String two = file("two.csv", HEADER + "T,1.5,S,2,10,90,30\nT,1.5,U,1.5,100,90,20\n");
    Path report = folder.resolve("report.html");
    Run run =
        ok(
            "adjust",
            one,
            two,
            file("l.gsi", LOOP),
            "--control",
            sample("rounds.control.csv"),
            "--report",
            report.toString());
    assertAt(run, "U", 1030, 1020, 100.499);
    assertEquals(100.299, cell(run, "K", 3), 0.0002);
    assertSays(run, "share by name: S, T");
    String page = Files.readString(report);
    for (String part :
        List.of(
            "ΔE",
            "Kinds of observation",
            "Orientations",
            "Detectable",
            "Side shots, which nothing checks: 3",
            "--control",
            "l.gsi:4")) {
      assertTrue(page.contains(part), part);
    }
  }

  @Test
  void closesALoopOfLevels() throws IOException {
    String levels = file("l.gsi", LOOP);
    Run reduced = ok("reduce", levels);
    assertSays(reduced, "200 m long, rise 0.00200 m: misclosure 2.00 mm");
    assertEquals(100.3, cell(reduced, "K", 3), 1e-6);
    assertEquals(10.499, cell(ok("adjust", levels, "--benchmark", "S=10"), "T", 3), 1e-6);
  }

  @Test
  void joinsAChangePointToAShotOnlyOnEvidenceOrRequest() throws IOException {
    String levels = file("l.gsi", LOOP.replace("0T ", "01 "));
    String control = sample("rounds.control.csv");
    String book = file("b.csv", HEADER + "S,1.5,R,1.5,0,90,100\nS,1.5,1,1.5,90,90,30\n");
    Run apart = ok("adjust", book, levels, "--control", control);
    assertAt(apart, "1", 1030, 1000, 100);
    assertEquals(100.499, cell(apart, "1@4", 3), 1e-4);
    assertSays(apart, "kept apart from the point of their number: 1@4 (0.498 m off)");
    assertFalse(
        ok("adjust", book, levels, "--control", control, "--join", "1=1").out().contains("@"));
    book = file("b.csv", HEADER + "S,1.5,R,1.5,0,90,100\nS,1.5,1,1,90,90,30\n");
    Run agreeing = ok("adjust", book, levels, "--control", control);
    assertFalse(agreeing.out().contains("@"));
    assertSays(agreeing, "the heights agree within 10 mm: 1");
  }

  @Test
  void doesNotHoldAChangePointAtAControlPointOfItsNumber() throws IOException {
    String levels = file("l.gsi", LOOP.replace("0T ", "01 "));
    String control = file("c.csv", "point,easting,northing,height\nS,0,0,100\n1,5,5,107\n");
    assertEquals(100.299, cell(ok("adjust", levels, "--control", control), "K", 3), 1e-4);
    assertEquals(6.8, cell(ok("adjust", levels, "--benchmark", "1=7"), "K", 3), 1e-4);
    String cut =
        file(
            "cut.gsi",
            LOOP.replace("0T ", "01 ")
                .replace("6+00000001", "6+00000002")
                .replace("8+0000000S", "8+0000000E")
                .replaceAll("110007.*\n", ""));
    assertEquals(100.5, cell(ok("adjust", cut, "--control", control), "1@4", 3), 1e-4);
  }

  @Test
  void keepsAChangePointApartFromTheStartOfItsLine() throws IOException {
    String levels = file("l.gsi", LOOP.replace("0T ", "01 ").replace("0S ", "01 "));
    assertEquals(10.499, cell(ok("adjust", levels, "--benchmark", "1=10"), "1@4", 3), 1e-4);
  }

  @Test
  void weighsAControlHeightThatOnlyLevelsReach() throws IOException {
    String levels = file("l.gsi", LOOP);
    String control =
        file(
            "c.csv",
            "point,easting,northing,height,sigma_height\nS,0,0,100,0.01\nT,5,5,100.509,0.01\n");
    Run run = ok("adjust", levels, "--control", control, "--sigma-level", "4");
    assertEquals(100.005, cell(run, "S", 3), 1e-4);
    assertEquals(0.01 / Math.sqrt(2), cell(run, "S", 6), 1e-4);
    Run held = ok("adjust", levels, "--control", control, "--benchmark", "S=100");
    assertEquals(100.499, cell(held, "T", 3), 1e-4);
  }

  @Test
  void readsNoIntermediateSightAgainstAnotherSetup() throws IOException {
    String lost = LOOP.replaceAll("110006.*\n", "").replace("333.06+00012", "333.06+00017");
    Run run = ok("reduce", file("l.gsi", lost));
    assertFalse(run.out().contains("\nK,"), run.out());
    assertSays(run, ":6: warning: left out: the level's own height of K is");
  }

  @Test
  void checksAnIntermediateSightThatFollowsItsForesight() throws IOException {
    String late = LOOP + "110010+0000000L 32...6+00100000 333.06+00011000";
    assertEquals(
        100.4, cell(ok("reduce", file("l.gsi", late + " 83..06+01004000\n")), "L", 3), 1e-6);
    assertSays(ok("reduce", file("l.gsi", late + "\n")), "L follows a finished station");
  }

  @Test
  void comparesTheTwoRisesOfAStation() throws IOException {
    String station =
        """
        410001+?......2
        110002+0000000S 32...6+00500000 331.06+00015000
        110003+0000000T 32...6+00500000 332.06+00010000
        110004+0000000T 32...6+00500000 336.06+00010100
        110005+0000000S 32...6+00500000 335.06+00015000
        """;
    assertSays(
        ok("reduce", file("l.gsi", station)),
        ":5: warning: the two rises from S to T differ by 10.00 mm");
    Run raised = ok("reduce", file("l.gsi", station.replace("335.06+00015000", "335.06+00015100")));
    assertFalse(raised.err().contains("warning"), raised.err());
  }

  /** Each leg of an open traverse is a mean of its own observations, so all has a closed form. */
  @Test
  void reportsTheQualityOfAnOpenTraverse() throws IOException {
    String traverse =
        """
        <?xml version="1.0"?>
        <gama-local><network><parameters sigma-apr="1" sigma-act="apriori"/>
        <points-observations>
        <point id="A" x="0" y="0" fix="xy"/>
        <point id="P" x="200" y="0" adj="xy"/>
        <point id="Q" x="280.9" y="58.78" adj="xy"/>
        <obs from="A"><distance to="P" val="200" stdev="20"/>
        <azimuth to="P" val="0" stdev="10"/><azimuth to="P" val="0.001" stdev="10"/></obs>
        <obs from="P"><azimuth to="Q" val="40" stdev="40"/>
        <distance to="Q" val="100" stdev="3"/><distance to="Q" val="100.006" stdev="3"/></obs>
        </points-observations></network></gama-local>
        """;
    Path report = folder.resolve("report.html");
    ok("adjust", file("t.gkf", traverse), "--report", report.toString());
    String page = Files.readString(report).replaceAll("(<[^>]*>)+", "|");
    // Across the leg 100 m times 40 cc, and along it 3 mm over root 2.
    assertTrue(page.contains("|P|Q|6.3|2.1|126°|"), page);
    // Residuals of one sigma and of half a sigma, each pair on a redundancy of 1.
    assertTrue(page.contains("distance|3|1.0|1.41|"), page);
    assertTrue(page.contains("azimuth|3|1.0|0.71|"), page);
    // Baarda's 4.13 times 3 mm, over the root of a redundancy of 0.5.
    assertTrue(page.contains("|0.50|1.4|17.5"), page);
  }

  @Test
  void meetsARealLevelsOwnHeights() {
    String levels = Outside.shared("field-data/level-leica-dna-bffb.gsi").toString();
    Run run = ok("reduce", levels, "--decimals", "5");
    assertEquals(-0.46698, cell(run, "F", 3), 2e-5);
    assertSays(run, "from R to M, 551 m long, rise -0.4986");
    assertSays(run, ":256: warning: the level's own height");
    assertEquals(2, run.err().lines().filter(line -> line.contains("warning")).count(), run.err());
    assertSays(ok("adjust", levels), "misclosure");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "carlson-one-setup.rw5",
        "carlson-six-setups.rw5",
        "leica-gsi16-network.gsi",
        "leica-gsi16-gurob.gsi",
        "leica-gsi8-ertola.gsi",
        "trimble-m3-4.m5",
        "sokkia-set1030-degrees.sdr",
        "carlson-small.rw5",
        "nikon-npl352-gon.raw",
        "sokkia-set630-gon.sdr",
        "topcon-gts210-dms.210",
        "trimble-m3-1.m5",
        "trimble-s7-rounds.jxl"
      })
  void writesAGamaFileThatCanBeSolved(String name) throws IOException {
    Run gama = ok("reduce", Outside.shared("field-data/" + name).toString(), "--format", "gama");
    Run run = ok("adjust", file("ours.gkf", gama.out()));
    Matcher measured = Pattern.compile("<point id=\"([^\"]*)\" x=.* adj=").matcher(gama.out());
    assertTrue(measured.find());
    do {
      assertTrue(
          Pattern.compile("\n'?" + Pattern.quote(measured.group(1)) + ",[-\\d]")
              .matcher(run.out())
              .find(),
          measured.group(1) + run.err());
    } while (measured.find());
  }

  private Run withControl(String name, String ending) throws IOException {
    return ok("adjust", sample(name + ending), "--control", sample(name + ".control.csv"));
  }

  private static void assertSays(Run run, String text) {
    assertTrue(run.err().contains(text), run.err());
  }

  private static void assertAt(Run run, String name, double... coordinates) {
    for (int i = 0; i < coordinates.length; i++) {
      assertEquals(coordinates[i], cell(run, name, i + 1), 0.004, run.out());
    }
  }

  private static double cell(Run run, String name, int column) {
    return Double.parseDouble(
        run.out()
            .lines()
            .filter(row -> row.startsWith(name + ","))
            .findFirst()
            .orElseThrow()
            .split(",", -1)[column]);
  }

  private static Run ok(String... arguments) {
    Run run = Run.of(arguments);
    assertEquals(0, run.exit(), run.err());
    return run;
  }

  private String sample(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("adjust/" + name))) {
      return Files.write(folder.resolve(name), in.readAllBytes()).toString();
    }
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
