package org.alidade.config;

import java.time.Duration;
import org.alidade.config.toml.ConfigTable;

/**
 * A Leica instrument that speaks GeoCOM.
 *
 * @param checksum whether every request and reply carries one
 * @param replyTimeout for a request that the instrument answers at once
 * @param distanceWait how long the instrument may take over a distance
 * @param searchHorizontal the range of a search for a prism, as the instrument is told it
 * @param searchVertical the same, up and down
 * @param follow whether tracking locks a motorised instrument onto the prism
 */
public record GeoComSettings(
    PortSettings port,
    boolean checksum,
    Duration replyTimeout,
    Duration distanceWait,
    double searchHorizontal,
    double searchVertical,
    boolean follow)
    implements SerialSettings {

  /** What is assumed where a file gives nothing but the port. */
  public static final GeoComSettings DEFAULT =
      new GeoComSettings(
          PortSettings.of("/dev/ttyUSB0", 19_200),
          false,
          Duration.ofSeconds(3),
          Duration.ofSeconds(15),
          Math.toRadians(5),
          Math.toRadians(5),
          true);

  @Override
  public boolean usesLeicaPrismScale() {
    return true;
  }

  /** Reads its keys in {@code [instrument]}. */
  public static GeoComSettings read(ConfigTable table) {
    return new GeoComSettings(
        PortSettings.read(table, DEFAULT.port),
        table.flag("checksum", DEFAULT.checksum),
        seconds(table, "reply_timeout_s", DEFAULT.replyTimeout, 5),
        seconds(table, "distance_wait_s", DEFAULT.distanceWait, 20),
        degrees(table, "search_horizontal_deg", DEFAULT.searchHorizontal, 180),
        degrees(table, "search_vertical_deg", DEFAULT.searchVertical, 90),
        table.flag("follow", DEFAULT.follow));
  }

  private static Duration seconds(ConfigTable table, String key, Duration usual, double most) {
    return Duration.ofMillis(
        Math.round(1000 * table.number(key, (double) usual.toSeconds(), 0.1, most)));
  }

  private static double degrees(ConfigTable table, String key, double usual, double most) {
    return Math.toRadians(table.number(key, Math.toDegrees(usual), 0, most));
  }
}
