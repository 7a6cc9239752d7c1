package org.alidade.config;

import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;

/**
 * Where the field panel listens.
 *
 * @param address IPv4; any but loopback needs the access token
 * @param port 0 takes a free one
 */
public record PanelSettings(String address, int port) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int USUAL_PORT = 8081;
  private static final Pattern IPV4 =
      Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");

  static PanelSettings read(ConfigTable panel) {
    return new PanelSettings(
        panel.parsed("address", PanelSettings::numeric).orElse(LOOPBACK),
        panel.integer("port", USUAL_PORT, 0, 65_535));
  }

  private static String numeric(String text) {
    String address = text.equalsIgnoreCase("localhost") ? LOOPBACK : text;
    if (!IPV4.matcher(address).matches()) {
      throw new InputException(
          "must be an IPv4 address alone: \"127.0.0.1\" for this machine, or \"0.0.0.0\" for a phone on any of its networks");
    }
    return address;
  }
}
