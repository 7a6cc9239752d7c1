package org.alidade.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;

/**
 * Where an instrument is plugged in, and how its characters are framed.
 *
 * @param name a serial device, or {@code tcp://host:port}, whose far end does its own framing
 */
public record PortSettings(String name, int baud, int dataBits, Parity parity, int stopBits) {
  private static final String TCP = "tcp://";

  /** The check bit of each character. */
  public enum Parity {
    NONE,
    EVEN,
    ODD
  }

  /** Eight data bits, no parity and one stop bit. */
  public static PortSettings of(String name, int baud) {
    return new PortSettings(name, baud, 8, Parity.NONE, 1);
  }

  /** Reads {@code port}, which is required, and the framing, which is otherwise {@code usual}. */
  static PortSettings read(ConfigTable table, PortSettings usual) {
    table.require("port", "\"/dev/ttyUSB0\"");
    return new PortSettings(
        table.parsed("port", PortSettings::checked).orElse(usual.name),
        table.integer("baud", usual.baud, 300, 921_600),
        table.integer("data_bits", usual.dataBits, 7, 8),
        table
            .choice("parity", List.of("none", "even", "odd"))
            .map(word -> Parity.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(usual.parity),
        table.integer("stop_bits", usual.stopBits, 1, 2));
  }

  /** The same framing on another port, or an {@link InputException} if that is none. */
  public PortSettings at(String other) {
    return new PortSettings(checked(other), baud, dataBits, parity, stopBits);
  }

  /** Whether it is reached over the network. */
  public boolean isTcp() {
    return name.regionMatches(true, 0, TCP, 0, TCP.length());
  }

  /** The host and port of one that {@link #isTcp}. */
  public URI address() {
    return URI.create(name);
  }

  /** How long one character takes on the wire, its start bit included. */
  public long characterNanos() {
    return (1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits) * 1_000_000_000L / baud;
  }

  private static String checked(String name) {
    if (of(name, 1).isTcp()
        ? !isAddress(name)
        : name.contains(":/") || name.matches("[^/]*:\\d+")) {
      throw new InputException(
          name
              + " is neither a serial device such as /dev/ttyUSB0 nor an address such as"
              + " tcp://192.168.254.3:1212");
    }
    return name;
  }

  private static boolean isAddress(String name) {
    try {
      URI address = new URI(name);
      return address.getPort() >= 1
          && address.getPort() <= 65_535
          && address.getUserInfo() == null
          && name.substring(TCP.length()).matches("[^/?#]+/?");
    } catch (URISyntaxException malformed) {
      return false;
    }
  }
}
