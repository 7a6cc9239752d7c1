package org.alidade.config;

import java.time.Duration;
import java.util.List;
import org.alidade.config.PortSettings.Parity;
import org.alidade.config.toml.ConfigTable;

/**
 * A Topcon GTS total station.
 *
 * @param timeout how long a distance may take
 */
public record TopconSettings(PortSettings port, Duration timeout) implements SerialSettings {
  /** The framing of a GTS-300, on the usual name of a USB adapter. */
  public static final TopconSettings DEFAULT =
      new TopconSettings(
          new PortSettings("/dev/ttyUSB0", 1200, 7, Parity.EVEN, 1), Duration.ofSeconds(12));

  /** Reads its keys in {@code [instrument]}. */
  public static TopconSettings read(ConfigTable table) {
    for (String key : List.of("prism_constant_mm", "atmosphere")) {
      if (table.has(key)) {
        table.problem(
            key,
            "would correct twice: a Topcon does not say what it has applied. Set this on the instrument, and remove it here");
      }
    }
    return new TopconSettings(
        PortSettings.read(table, DEFAULT.port),
        Duration.ofSeconds(table.integer("timeout_s", (int) DEFAULT.timeout.toSeconds(), 1, 60)));
  }
}
