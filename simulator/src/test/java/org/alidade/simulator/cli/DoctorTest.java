package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.alidade.cli.doctor.CheckResult;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.cli.doctor.Doctor;
import org.alidade.config.Settings;
import org.alidade.instruments.board.RaspberryPi;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.crew.Emulation;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The doctor on the production board, with an emulated instrument at the end of its port. */
class DoctorTest {
  private static CheckResult instrument(Settings settings) {
    Map<String, CheckResult> findings = new HashMap<>();
    assertFalse(
        Doctor.examine(settings, new RaspberryPi(), found -> findings.put(found.check(), found)),
        "there is no broker");
    return Objects.requireNonNull(findings.get("instrument"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geocom", "gsi", "topcon"})
  void readsTheCirclesOfAnInstrumentAndMissesItWhenItIsGone(String type, @TempDir Path folder)
      throws IOException {
    String text =
        """
        device = { id = "ts-01", data_dir = "data" }
        job = { name = "street", crs = "local" }
        instrument = { type = "%s", port = "tcp://127.0.0.1:%d" }
        mqtt.url = "tcp://127.0.0.1:%d"
        """
            .formatted(type, Loopback.freePort(), Loopback.freePort());
    Settings settings = SettingsFile.read(Files.writeString(folder.resolve("device.toml"), text));
    SimulatedSite site = SimulatedSite.of(Scenario.standard(), settings, 1);
    String port;
    try (Emulation emulation = new Emulation(settings, site, 1, null, Throwable::printStackTrace)) {
      port = emulation.port();
      CheckResult there = instrument(settings);
      assertEquals(Verdict.OK, there.verdict(), there.words());
      assertTrue(there.words().contains("reads Hz"), there.words());
    }
    CheckResult gone = instrument(settings);
    assertEquals(Verdict.FAIL, gone.verdict());
    assertTrue(gone.words().contains(port + " cannot be reached"), gone.words());
  }
}
