package org.alidade.simulator.cli;

import java.nio.file.Path;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Option;

/** The device that is emulated, and the site that it stands on. */
final class SiteOptions {
  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The device's configuration.")
  private Path config = Path.of("");

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "The site, its errors and its faults.")
  private @Nullable Path scenario;

  @Option(names = "--seed", paramLabel = "S", description = "Decides the errors (default: 1).")
  private long seed = 1;

  Settings settings() {
    return SettingsFile.read(config, Logger::warn);
  }

  SimulatedSite site(Settings settings) {
    return SimulatedSite.of(scenario(), settings, seed);
  }

  Scenario scenario() {
    return scenario == null ? Scenario.standard() : Scenario.read(scenario);
  }

  long seed() {
    return seed;
  }
}
