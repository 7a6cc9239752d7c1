package org.alidade.cli.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alidade.cli.Alidade;
import org.alidade.cli.Run;
import org.alidade.fieldbook.csv.CsvReader;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReduceCommandTest {
  private static final String HEADER = CsvReader.HEADER + "\n";
  private static final String CONTROL = "point,easting,northing,height\n";

  @TempDir Path folder;

  @Test
  void printsOneRowAShotAndAllElseOnStderr() throws IOException {
    Run run =
        reduce(
            HEADER + "S,1.5,N,1.5,0,100,100\nS,1.5,007,1,100,100,10",
            CONTROL + "S,1000,2000,50\nN,1000,2100,50",
            "--angles=gon --decimals=2");
    String rows = "N,1000.00,2100.00,50.00,,S\n007,1010.00,2000.00,50.50,,S\n";
    assertEquals(new Run(0, "point,easting,northing,height,code,station\n" + rows, ""), run);
  }

  @ParameterizedTest
  @CsvSource({
    "--unit=ft, 1000.0000",
    "--input-unit=ft, 304.8000",
    "--input-unit=m --unit=us-ft, 3280.8333"
  })
  void convertsUnitsOnlyAsAsked(String options, String easting) throws IOException {
    Run run = reduce(HEADER + "S,0,P,0,90,90,1000", CONTROL + "S,0,0,0", "--oriented " + options);
    assertTrue(run.out().contains("\nP," + easting + ",0.0000,0.0000"), run::toString);
  }

  @Test
  void tellsTheOrderOfBareControlByTheGridOrElseAsks() throws IOException {
    String book = HEADER + "S,0,P,0,90,90,10";
    String control = "S,5334871,500000,0";
    Run run = reduce(book, control, "--oriented --crs=EPSG:25832 --encoding=1250");
    assertTrue(run.out().contains("\nP,500009.99"), run::toString);
    assertTrue(run.err().contains("column 3 is taken as easting"), run::toString);
    assertTrue(reduce(book, control, "--oriented").err().contains("--control-order PNEZD"));
    assertEquals(0, reduce(book, control, "--oriented --control-order=PNEZD").exit());
  }

  @Test
  void bendsAPlaneWhenRefractionIsGiven() throws IOException {
    Run run =
        reduce(HEADER + "S,0,P,0,0,90,1000", CONTROL + "S,0,0,0", "--oriented --refraction=0.13");
    assertTrue(run.out().contains(",0.0683,"), run::toString); // (1 - k) s² / 2R
  }

  @ParameterizedTest
  @CsvSource({"--unit=cubit", "--crs=EPSG:4326", "--decimals=-1", "--refraction=NaN", "--unit=m"})
  void refusesWithExitTwoAndNoOutput(String option) throws IOException {
    Run run = reduce(HEADER + "S,0,P,0,0,90,1", CONTROL + "S,0,0,0", option);
    assertEquals(2, run.exit(), run::toString);
    assertEquals("", run.out());
  }

  @Test
  void comparesWithTheFilesOwnResults() throws IOException {
    String book =
        """
        110001+000000S1 84..10+00100000 85..10+00200000 86..10+00000000 87..10+00000000 88..10+00000000
        110002+00000007 21.322+10000000 22.322+10000000 31..00+00050000 81..00+00150003 82..00+00199996 83..00+00000001
        """;
    Run run =
        Run.of("reduce", Files.writeString(folder.resolve("a"), book).toString(), "--compare");
    assertEquals(
        "point,d_easting,d_northing,d_height,d_distance,station,kind,line\n7,-0.0030,0.0040,-0.0010,,S1,shot,2\n",
        run.out());
    assertTrue(
        run.err().contains("Worst of 1 in plan: 0.0050 m, point 7 on line 2"), run::toString);
  }

  @Test
  void refusesToCompareAFileWithNoResults() throws IOException {
    Run run = reduce(HEADER + "S,0,P,0,0,90,1", CONTROL + "S,0,0,0", "--oriented --compare");
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains("holds no results of its own"), run::toString);
  }

  /** Each setup's farthest target serves as its control; PROJ gave the others. */
  @Test
  void agreesWithTheRigorousChainOnAGrid() throws IOException {
    Map<String, List<String[]>> setups = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Outside.shared("reference/rigorous-shots.csv"))) {
      if (line.startsWith("EPSG:25832,")) {
        String[] cells = line.split(",", -1);
        String key = String.join(",", Arrays.copyOf(cells, 8));
        setups.computeIfAbsent(key, unused -> new ArrayList<>()).add(cells);
      }
    }
    assertTrue(!setups.isEmpty());
    for (List<String[]> shots : setups.values()) {
      String[] far = shots.get(shots.size() - 1);
      StringBuilder book = new StringBuilder(HEADER);
      for (int i = 0; i < shots.size(); i++) {
        book.append("S,%s,P%s,%s\n".formatted(far[6], i, cells(shots.get(i), 8, 12)));
      }
      String control =
          "%sS,%s\nP%s,%s"
              .formatted(CONTROL, cells(far, 3, 6), shots.size() - 1, cells(far, 12, 15));
      String options = "--crs=%s --refraction=%s --geoid-separation=%s --decimals=7";
      Run run = reduce(book.toString(), control, options.formatted(far[0], far[1], far[2]));
      List<String> rows = run.out().lines().skip(1).toList();
      assertEquals(shots.size(), rows.size(), run::toString);
      for (int i = 0; i < rows.size(); i++) {
        for (int axis = 0; axis < 3; axis++) {
          double ours = Double.parseDouble(rows.get(i).split(",", -1)[1 + axis]);
          assertEquals(Double.parseDouble(shots.get(i)[12 + axis]), ours, 1e-5);
        }
      }
    }
  }

  @Test
  void reducesAMillionShotsOfOneSetupFromAPipeIn64Megabytes() throws Exception {
    Path control = Files.writeString(folder.resolve("control"), CONTROL + "S,0,0,0\nN,0,100,0");
    Path out = folder.resolve("out");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Alidade.class.getName(),
                "reduce",
                "/dev/stdin",
                "--angles=deg",
                "--control=" + control)
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      try (Writer in = process.outputWriter(UTF_8)) {
        in.write(HEADER);
        for (int i = 0; i < 500_000; i++) {
          in.write("S,1,P" + i + ",1,100,90,5\nS,1,N,1,10,90,100\n");
        }
      }
      assertEquals(0, process.waitFor());
    } finally {
      process.destroy();
    }
    try (Stream<String> rows = Files.lines(out)) {
      assertEquals(500_000, rows.filter(row -> row.contains(",5.0000,0.0000,0.0000,")).count());
    }
  }

  private static String cells(String[] row, int from, int to) {
    return String.join(",", Arrays.copyOfRange(row, from, to));
  }

  private Run reduce(String book, String control, String options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("reduce"));
    arguments.add(Files.writeString(folder.resolve("book.csv"), book).toString());
    arguments.add("--control=" + Files.writeString(folder.resolve("control.csv"), control));
    arguments.addAll(List.of(options.split(" ", -1)));
    return Run.of(arguments.toArray(String[]::new));
  }
}
