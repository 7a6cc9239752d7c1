package org.alidade.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.EncoderType;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Precision;

/**
 * Warns of what a Raspberry Pi or a part is unlikely to do. None of it is refused, since overlays
 * can move pins, and models differ.
 */
final class HeadWiring {
  /** Half a period is then the 5 µs that an AksIM-2 needs from chip select to clock. */
  static final int AKSIM_HERTZ = 100_000;

  /** Half a period is then 500 ns, for the round trip through cable and transceivers. */
  private static final int SSI_HERTZ = 1_000_000;

  private static final int JRT_BAUD = 19_200;

  /** For SPI0 and SPI1: clock, data both ways, and then each chip select. */
  private static final List<List<Integer>> SPI_PINS =
      List.of(List.of(11, 10, 9, 8, 7), List.of(21, 20, 19, 18, 17, 16));

  private HeadWiring() {}

  static void check(SensorHeadSettings head, ConfigTable instrument) {
    encoder(head.horizontal(), instrument.table("horizontal"));
    encoder(head.vertical(), instrument.table("vertical"));
    if (head.distance().type() == SensorHeadSettings.DistanceMeterType.JRT
        && head.distance().baud() != JRT_BAUD) {
      instrument
          .table("distance")
          .warning(
              "baud",
              "a JRT module detects the rate only for some 2.5 s after power-up, and then keeps 19200. Use that if it is powered with the Pi");
    }
    Map<Integer, String> taken = busPins(head);
    head.triggerGpio().ifPresent(pin -> pin(pin, taken, instrument.table("trigger")));
    head.lightGpio().ifPresent(pin -> pin(pin, taken, instrument.table("light")));
  }

  /** Warns of encoders whose steps alone are worse than the {@code stated} precision. */
  static void checkSteps(SensorHeadSettings head, Precision stated, ConfigTable instrument) {
    steps(head.horizontal(), stated.direction(), instrument.table("horizontal"));
    steps(head.vertical(), stated.zenith(), instrument.table("vertical"));
  }

  private static void steps(Encoder encoder, double stated, ConfigTable table) {
    if (stated > 0 && encoder.stepSigma() > stated) {
      table.warning(
          "bits",
          String.format(
              Locale.ROOT,
              "steps of %d bits alone give a sigma of %.1f″, but [instrument.precision] states %.1f″. The published sigmas allow for both",
              encoder.bits(),
              Angles.toArcseconds(encoder.stepSigma()),
              Angles.toArcseconds(stated)));
    }
  }

  private static void encoder(Encoder encoder, ConfigTable table) {
    boolean ssi = encoder.type() == EncoderType.SSI || encoder.type() == EncoderType.SSI_GRAY;
    if (!ssi && encoder.spi().bus() == 1) {
      table.warning(
          "spi_bus",
          "before the Pi 5, SPI1 lacks the modes 1 and 3, one of which this encoder needs. Use SPI0");
    }
    if (ssi && encoder.spi().hertz() > SSI_HERTZ) {
      table.warning(
          "spi_hertz",
          "above 1 MHz an SSI frame may come a bit late, and then reads a wrong angle unnoticed. Lower it");
    }
    if (encoder.type() == EncoderType.AKSIM_2 && encoder.spi().hertz() > AKSIM_HERTZ) {
      table.warning(
          "spi_hertz",
          "above 100 kHz an AksIM-2 may not get its 5 µs from chip select to clock. Lower it");
    }
  }

  private static Map<Integer, String> busPins(SensorHeadSettings head) {
    List<SpiPort> ports = new ArrayList<>(List.of(head.horizontal().spi(), head.vertical().spi()));
    if (head.tilt() != null) {
      ports.add(head.tilt().spi());
    }
    Map<Integer, String> taken = new HashMap<>();
    for (SpiPort port : ports) {
      if (port.bus() < SPI_PINS.size()) {
        // SPI0 always claims both its chip selects, and SPI1 those up to the one in use.
        SPI_PINS.get(port.bus()).stream()
            .limit(port.bus() == 0 ? 5 : 4 + port.chipSelect())
            .forEach(pin -> taken.put(pin, "SPI" + port.bus()));
      }
    }
    if (head.distance().port().matches("/dev/(serial0|ttyAMA0|ttyS0)")) {
      List.of(14, 15).forEach(pin -> taken.put(pin, "the laser's serial port"));
    }
    return taken;
  }

  private static void pin(int pin, Map<Integer, String> taken, ConfigTable table) {
    if (taken.containsKey(pin)) {
      table.warning(
          "gpio",
          "GPIO "
              + pin
              + " belongs to "
              + taken.get(pin)
              + ". Use a free pin, such as 5, 6 or 22 to 27");
    }
  }
}
