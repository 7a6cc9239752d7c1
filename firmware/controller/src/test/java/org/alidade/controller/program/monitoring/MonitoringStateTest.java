package org.alidade.controller.program.monitoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.junit.jupiter.api.Test;

class MonitoringStateTest {
  @Test
  void readsVersionOneAndKeepsEveryDigit() throws IOException {
    String text =
        Files.readString(
            Path.of(
                "src/test/resources/org/alidade/controller/program/monitoring/monitoring-v1.json"));
    MonitoringState state = MonitoringState.read(text);
    assertEquals(0.677012345678, state.prisms().get(0).baseline().direction());
    assertTrue(state.prisms().get(0).isAlarmed());
    assertEquals(state, MonitoringState.read(state.text()));
    assertThrows(
        InputException.class, () -> MonitoringState.read(text.replace("\"v\":1", "\"v\":2")));
  }
}
