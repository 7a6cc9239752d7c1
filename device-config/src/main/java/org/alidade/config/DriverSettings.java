package org.alidade.config;

import org.alidade.config.toml.ConfigTable;

/** What one kind of instrument needs to know to reach its sensors. */
public interface DriverSettings {
  /** Reads one kind's own keys and tables in {@code [instrument]}. */
  @FunctionalInterface
  interface Reader<S extends DriverSettings> {
    /** Notes each problem in {@code instrument}, and goes on with a default. */
    S read(ConfigTable instrument);
  }

  /** Whether the driver reads {@code [instrument.weather]} itself, as one of its own sensors. */
  default boolean readsOwnWeather() {
    return false;
  }

  /** Whether prism constants are on Leica's scale, where a −30 mm prism is +4.4 mm. */
  default boolean usesLeicaPrismScale() {
    return false;
  }
}
