package org.alidade.cli.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.alidade.cli.Run;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void everyKernelTakesTimeAndAllocatesNothing() {
    Run run = Run.of("bench", "--seconds", "0.1");
    assertEquals(0, run.exit(), run.err());
    List<String[]> rows = run.out().lines().map(line -> line.split("\t", -1)).toList();
    List<String> names = rows.stream().map(row -> row[0]).toList();
    assertTrue(
        names.containsAll(
            List.of("tm-forward", "tm-forward-batch", "shot", "geodesic-inverse", "lcc-inverse")),
        run.out());
    for (String[] row : rows) {
      assertTrue(Double.parseDouble(row[1]) > 0, row[0]);
      assertEquals("0", row[2], row[0]);
    }
  }

  @Test
  void refusesATimeOutOfRange() {
    for (String seconds : List.of("0", "-1", "NaN", "601")) {
      Run run = Run.of("bench", "--seconds", seconds);
      assertEquals(2, run.exit(), seconds);
      assertEquals("--seconds must be above 0 and at most 600", run.err().strip());
    }
  }
}
