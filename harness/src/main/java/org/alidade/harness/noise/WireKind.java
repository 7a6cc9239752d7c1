package org.alidade.harness.noise;

import static java.util.Objects.requireNonNull;

import org.alidade.config.DriverSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.SpiPort;

/** Every bus and link, with the {@code [instrument]} table of a device that has it. */
public enum WireKind {
  BISS_C(head("")),
  AKSIM_2(head("[instrument.horizontal]\ntype = 'aksim-2'")),
  SSI(head("[instrument.horizontal]\ntype = 'ssi'\nbits = 22")),
  SSI_GRAY(head("[instrument.horizontal]\ntype = 'ssi-gray'\nbits = 22")),
  SCL3300(head("")),
  BME280(head("")),
  JRT(head("")),
  DIMETIX(
      head(
          "[instrument.distance]\ntype = 'dimetix'\nport = 'emulated'\nbaud = 19200\n"
              + "data_bits = 8\nparity = 'none'")),
  GEOCOM_CHECKSUM(serial("geocom") + "checksum = true"),
  GEOCOM(serial("geocom") + "checksum = false"),
  GSI(serial("gsi")),
  TOPCON(serial("topcon"));

  private final String table;

  WireKind(String table) {
    this.table = table;
  }

  private static String head(String parts) {
    return "type = 'sensor-head'\n" + parts;
  }

  private static String serial(String type) {
    return "type = '" + type + "'\nport = 'emulated'\n";
  }

  String table() {
    return table;
  }

  /** What the board calls it. */
  String nameOn(DriverSettings driver) {
    return switch (this) {
      case BISS_C, AKSIM_2, SSI, SSI_GRAY -> spi(((SensorHeadSettings) driver).horizontal().spi());
      case SCL3300 -> spi(requireNonNull(((SensorHeadSettings) driver).tilt()).spi());
      case BME280 -> "i2c";
      default -> NoisyBoard.SERIAL;
    };
  }

  private static String spi(SpiPort port) {
    return "spi" + port.bus() + "." + port.chipSelect();
  }
}
