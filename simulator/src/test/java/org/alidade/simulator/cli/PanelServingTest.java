package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.alidade.InputException;
import org.alidade.config.PanelSettings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;

/** When the field panel is served, and where. */
class PanelServingTest extends OfficeSession {
  private PanelSettings read(String tables) {
    return SettingsFile.read(Device.config(folder, 1883, "crs = 'local'\n" + tables)).panel();
  }

  @Test
  void anEmptyTableIsEnoughAndMeansLoopback() {
    assertNull(read(""));
    assertEquals(new PanelSettings("127.0.0.1", 8081), read("[panel]"));
    assertEquals(new PanelSettings("0.0.0.0", 9000), read("[panel]\naddress='0.0.0.0'\nport=9000"));
    for (String address :
        List.of("pi.local", "127.0.0.1:8081", "127.0.0.256", "127.0.0", "127.0.0.1.")) {
      var e =
          assertThrows(InputException.class, () -> read("[panel]\naddress = '" + address + "'"));
      assertTrue(e.getMessage().contains("panel.address: must be an IPv4"), e.getMessage());
    }
  }

  @Test
  void aTakenPortStopsNoMeasuringAndIsTriedAgain() throws IOException {
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      moreTables = "\n[panel]\nport = " + other.getLocalPort();
      startDevice("EPSG:25832");
      done(SETUP);
      assertAtP(done(MEASURE));
      assertTrue(crew.firmware().panelAddress().isEmpty());
    }
    Await.until("the panel listens", () -> crew.firmware().panelAddress().isPresent());
  }
}
