package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.cli.Run;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;

/** A real line, measured with a Ruide R2 between two points of the Hungarian grid. */
class GroundToGridTest {
  @Test
  void theLineShrinksByItsHeightAndTheGridsScale() throws IOException {
    Path file = Outside.shared("field-data/ruide-r2-eov.raw");
    String station =
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith("UP,AMILA2,"))
            .findFirst()
            .orElseThrow();
    assertEquals(225.929, firstShotFrom(station, Run.of("reduce", file.toString())), 0.001);
    assertEquals(
        225.918,
        firstShotFrom(station, Run.of("reduce", file.toString(), "--crs=EPSG:23700")),
        0.001);
  }

  private static double firstShotFrom(String station, Run run) {
    assertEquals(0, run.exit(), run::toString);
    String[] far = run.out().lines().skip(1).findFirst().orElseThrow().split(",", -1);
    String[] near = station.split(",", -1);
    return Math.hypot(
        Double.parseDouble(far[1]) - Double.parseDouble(near[3]),
        Double.parseDouble(far[2]) - Double.parseDouble(near[4]));
  }
}
