package org.alidade.config;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * A Leica total station that speaks GSI Online.
 *
 * @param poll false if it is only listened to, and never sent a command
 * @param foot what a length in feet means, which GSI does not say; null refuses such lengths
 * @param timeout how long a distance may take
 */
public record GsiSettings(
    PortSettings port, boolean poll, @Nullable LengthUnit foot, Circle circle, Duration timeout)
    implements SerialSettings {
  /** Every default, on the usual name of a USB adapter. */
  public static final GsiSettings DEFAULT =
      new GsiSettings(
          PortSettings.of("/dev/ttyUSB0", 19_200), true, null, Circle.ASK, Duration.ofSeconds(12));

  /** Which way the horizontal readings on the wire count. */
  public enum Circle {
    /** Clockwise, and refused while the instrument says that it is set otherwise. */
    ASK,
    /** Clockwise, whatever the instrument displays. */
    CLOCKWISE,
    /** Anticlockwise. */
    ANTICLOCKWISE
  }

  @Override
  public boolean usesLeicaPrismScale() {
    return true;
  }

  /** Reads its keys in {@code [instrument]}. */
  public static GsiSettings read(ConfigTable table) {
    return new GsiSettings(
        PortSettings.read(table, DEFAULT.port),
        table.flag("poll", DEFAULT.poll),
        table.choice("foot", List.of("ft", "us-ft")).map(LengthUnit::named).orElse(null),
        table
            .choice("circle", List.of("ask", "clockwise", "anticlockwise"))
            .map(word -> Circle.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(DEFAULT.circle),
        Duration.ofSeconds(table.integer("timeout_s", (int) DEFAULT.timeout.toSeconds(), 1, 60)));
  }
}
