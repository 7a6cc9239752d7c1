package org.alidade.cli.doctor;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.alidade.config.PanelSettings;
import org.junit.jupiter.api.Test;

class PanelPortCheckTest {
  @Test
  void failsOnlyWhileThePortIsTaken() throws IOException {
    PanelSettings panel;
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      panel = new PanelSettings("127.0.0.1", other.getLocalPort());
      IOException taken =
          assertThrows(IOException.class, () -> PanelPortCheck.visit(panel, Path.of("")));
      assertTrue(taken.getMessage().contains("Choose another port"), taken.getMessage());
    }
    assertTrue(PanelPortCheck.visit(panel, Path.of("")).contains("Only this machine"));
  }
}
