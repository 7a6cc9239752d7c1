package org.alidade.cli.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void showsOnlyOnceAJobTakesLongAndLeavesTheLineEmpty() {
    StringWriter screen = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (var line = new ProgressLine(new PrintWriter(screen), true, true, nanos::get)) {
      line.checking(10);
      assertEquals("", screen.toString());
      nanos.set(1_000_000_000);
      line.checking(20);
      nanos.set(2_000_000_000);
      line.reducing(0.5);
    }
    assertEquals(
        "\rChecking line 20\rReducing: 50%   \r" + " ".repeat(16) + "\r", screen.toString());
  }
}
