package org.alidade.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;

/** Sensor heads on the standard site and the emulated clock, each with the real firmware. */
final class EmulatedHeads {
  private EmulatedHeads() {}

  /** Writes a device's configuration into a folder of its own. */
  static Settings configure(Path parent, String id, URI broker) throws IOException {
    Path file = Files.createDirectories(parent.resolve(id)).resolve("device.toml");
    String text =
        """
        [device]
        id = "%s"
        data_dir = "data"
        [instrument]
        type = "sensor-head"
        prism_constant_mm = -30
        [job]
        name = "street"
        crs = "EPSG:25832"
        [mqtt]
        url = "%s"
        """;
    return SettingsFile.read(Files.writeString(file, text.formatted(id, broker)));
  }

  static SimulatedSite site(Settings settings, long seed) {
    return SimulatedSite.of(Scenario.standard(), settings, seed);
  }

  static Crew start(Path parent, String id, URI broker, long seed) throws IOException {
    Settings settings = configure(parent, id, broker);
    return new Crew(settings, site(settings, seed), seed, false);
  }
}
