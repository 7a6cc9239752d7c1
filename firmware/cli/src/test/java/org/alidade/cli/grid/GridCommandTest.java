package org.alidade.cli.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.alidade.cli.Alidade;
import org.alidade.cli.Run;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected lines are those of GeographicLib's TransverseMercatorProj, rounded. */
class GridCommandTest {
  private static final String[] FORWARD = {"grid", "forward", "--crs", "EPSG:25832"};
  private static final String MUNICH = "693566.0883 5330684.8966 1.935807893 1.000060400\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      forward --crs EPSG:32719 -33.5 -70.5               | 360665.6681 6292273.9727 0.828038878 0.999839350
      forward -33.5 -70.5 --decimals 1 --crs EPSG:32719  | 360665.7 6292274.0 0.828039 0.999839
      forward --crs EPSG:2222 33 -111                    | 444517.6608 728543.2458 -0.453888695 0.999974743
      inverse --crs EPSG:2222 -1000 -.5                  | 30.980627330 -112.403397110 -1.151789503 1.000462998
      """)
  void answersOneCaseFromTheArguments(String arguments, String answer) {
    assertEquals(new Run(0, answer + "\n", ""), Run.of(("grid " + arguments).split(" ", -1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsLinesAsPeopleSaveThem(String encoding) {
    String text =
        "\uFEFF# München\r\n48.1 11.6\r\n\r\n  48.1\t11.6 \n48.1, 11.6\r+48.1;1.16e1 # again";
    var out = new ByteArrayOutputStream();
    assertEquals(
        0, forward(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))), out));
    assertEquals(MUNICH.repeat(4), out.toString(UTF_8));
  }

  @Test
  void answersEveryLineOfALongInput() {
    Run run = Run.withInput("48.1 11.6\n".repeat(20_000), FORWARD);
    assertEquals(new Run(0, MUNICH.repeat(20_000), ""), run);
  }

  @Test
  void answersALineBeforeTheNextArrives() throws Exception {
    var out = new ByteArrayOutputStream();
    CompletableFuture<Integer> exit;
    try (var keyboard = new PipedOutputStream()) {
      var in = new PipedInputStream(keyboard);
      exit = CompletableFuture.supplyAsync(() -> forward(in, out));
      keyboard.write("48.1 11.6\n".getBytes(UTF_8));
      keyboard.flush();
      Await.until("the answer is printed", () -> out.toString(UTF_8).equals(MUNICH));
    }
    assertEquals(0, exit.get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      48.1       | Expected 2 numbers (lat lon) but found 1
      48,1 11,6  | write decimals with a point
      48.1 east  | lon: 'east' is not a number
      NaN 11     | lat: 'NaN' is not a number
      116 48     | Give the latitude first
      48 400     | lon must be
      0 90       | too far outside EPSG:25832
      """)
  void stopsAtABadLineAndKeepsTheAnswersBeforeIt(String line, String cause) {
    Run run = Run.withInput("48.1 11.6\n\n" + line + "\n48.1 11.6\n", FORWARD);
    assertEquals(2, run.exit());
    assertEquals(MUNICH, run.out());
    assertTrue(run.err().startsWith("stdin, line 3: ") && run.err().contains(cause), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      grid                                               | Missing required subcommand
      grid forward 48 11                                 | --crs
      grid forward --crs EPSG:4326 48 11                 | --crs: EPSG:4326 is latitude and longitude
      grid forward --crs EPSG:25832 48 11 500            | but found 3
      grid forward --crs EPSG:25832 --decimals -1 48 11  | --decimals must be from 0 to 12
      grid inverse --crs EPSG:25832 32691203 5334871     | zone number in front of the easting
      """)
  void refuses(String arguments, String cause) {
    Run run = Run.of(arguments.split(" ", -1));
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  private static int forward(InputStream in, OutputStream out) {
    return Alidade.run(List.of(), in, out, OutputStream.nullOutputStream(), FORWARD);
  }
}
