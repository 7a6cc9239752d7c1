package org.alidade.config;

import static org.alidade.config.SensorHeadSettings.DEFAULT;
import static org.alidade.config.toml.KeyUnit.ARCSECOND;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.alidade.config.SensorHeadSettings.ChipAxis;
import org.alidade.config.SensorHeadSettings.DistanceMeter;
import org.alidade.config.SensorHeadSettings.DistanceMeterType;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.EncoderType;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.alidade.config.SensorHeadSettings.TiltAxis;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.config.toml.ConfigTable;
import org.alidade.config.toml.KeyUnit;
import org.jspecify.annotations.Nullable;

/** Reads a sensor head's keys in {@code [instrument]}, and a table for each of its parts. */
final class SensorHeadTables {
  private static final Map<String, ChipAxis> AXES =
      Map.of(
          "+x",
          ChipAxis.PLUS_X,
          "-x",
          ChipAxis.MINUS_X,
          "+y",
          ChipAxis.PLUS_Y,
          "-y",
          ChipAxis.MINUS_Y);

  private final ConfigTable instrument;

  /** For each SPI device and GPIO pin in use, the part that has it. */
  private final Map<String, String> owners = new HashMap<>();

  private SensorHeadTables(ConfigTable instrument) {
    this.instrument = instrument;
  }

  static SensorHeadSettings read(ConfigTable instrument) {
    SensorHeadTables tables = new SensorHeadTables(instrument);
    SensorHeadSettings head =
        new SensorHeadSettings(
            tables.encoder("horizontal", DEFAULT.horizontal()),
            tables.encoder("vertical", DEFAULT.vertical()),
            tables.distance(DEFAULT.distance()),
            tables.tilt(Objects.requireNonNull(DEFAULT.tilt())),
            weather(instrument.table("weather")),
            tables.pin("trigger", DEFAULT.triggerGpio().orElseThrow()),
            tables.pin("light", DEFAULT.lightGpio().orElseThrow()),
            instrument.measure("max_movement", ARCSECOND, DEFAULT.maxMovement(), 0.1, 3600),
            instrument.measure(
                "max_tracking_movement", ARCSECOND, DEFAULT.maxTrackingMovement(), 0.1, 36_000),
            instrument.measure("levelling_sigma", ARCSECOND, DEFAULT.levellingSigma(), 0, 3600),
            instrument.flag("calibrated_elsewhere", false));
    HeadWiring.check(head, instrument);
    return head;
  }

  private Encoder encoder(String part, Encoder usual) {
    ConfigTable table = instrument.table(part);
    EncoderType type = type(table, usual.type());
    SpiPort spi =
        switch (type) {
          case BISS_C -> spi(table, usual.spi(), 250_000, 10_000_000);
          case AKSIM_2 ->
              spi(
                  table,
                  new SpiPort(usual.spi().bus(), usual.spi().chipSelect(), HeadWiring.AKSIM_HERTZ),
                  50_000,
                  4_000_000);
          case SSI, SSI_GRAY -> spi(table, usual.spi(), 100_000, 4_000_000);
        };
    int bits =
        switch (type) {
          case BISS_C -> table.integer("bits", usual.bits(), 12, 40);
          case AKSIM_2 -> table.integer("bits", 20, 12, 22);
          // With no CRC, nothing would show that a default is wrong.
          case SSI, SSI_GRAY -> table.require("bits", "25").integer("bits", 25, 12, 40);
        };
    claim(table, "chip_select", spi.device(), part);
    return new Encoder(
        type,
        spi,
        bits,
        table.flag("reversed", usual.reversed()),
        Math.toRadians(table.number("zero_deg", Math.toDegrees(usual.zero()), -360, 360)),
        type == EncoderType.SSI || type == EncoderType.SSI_GRAY ? errorBit(table) : 0);
  }

  private static int errorBit(ConfigTable table) {
    int place = table.integer("error_bit", 0, 0, 4);
    return table.flag("error_bit_low", false) ? -place : place;
  }

  private DistanceMeter distance(DistanceMeter usual) {
    ConfigTable table = instrument.table("distance");
    DistanceMeterType type = type(table, usual.type());
    double zero = table.measure("zero", KeyUnit.MILLIMETRE, 0, -1000, 1000);
    double scale = table.measure("scale", KeyUnit.PPM, 0, -1000, 1000);
    if (type == DistanceMeterType.DIMETIX) {
      // The factory framing differs between models.
      table.require("baud", "19200").require("data_bits", "7").require("parity", "\"even\"");
      return new DistanceMeter(
          type,
          PortSettings.read(table, usual.line()),
          table.integer("id", 0, 0, 9),
          zero,
          scale,
          false,
          usual.worstSignal());
    }
    String port = table.path("port").map(Object::toString).orElse(usual.port());
    return new DistanceMeter(
        type,
        PortSettings.of(port, table.integer("baud", usual.baud(), 1200, 921_600)),
        0,
        zero,
        scale,
        table.flag("pointer", false),
        table.integer("worst_signal", usual.worstSignal(), 0, 0xFFFF));
  }

  // A part that is switched off keeps its keys, and they are still checked.
  private @Nullable TiltSensor tilt(TiltSensor usual) {
    ConfigTable table = instrument.table("tilt");
    TiltSensor tilt =
        new TiltSensor(
            spi(table, usual.spi(), 100_000, 4_000_000),
            tiltAxis(table, "along", usual.along()),
            tiltAxis(table, "across", usual.across()),
            table.measure("zero_sigma", ARCSECOND, usual.zeroSigma(), 0, 3600),
            table.integer("samples", usual.samples(), 8, 1024),
            table.measure("max_tilt", ARCSECOND, usual.maxTilt(), 20, 3600));
    if (tilt.along().axis().isX() == tilt.across().axis().isX()) {
      table.problem(
          table.has("across") ? "across" : "along",
          "along and across are on the same axis of the chip. Give x to one and y to the other");
    }
    if (!table.flag("enabled", true)) {
      return null;
    }
    claim(table, "chip_select", tilt.spi().device(), "tilt");
    return tilt;
  }

  private static TiltAxis tiltAxis(ConfigTable table, String key, TiltAxis usual) {
    return new TiltAxis(
        table.choice(key, new TreeSet<>(AXES.keySet())).map(AXES::get).orElse(usual.axis()),
        table.measure(key + "_zero", ARCSECOND, usual.zero(), -18_000, 18_000));
  }

  static @Nullable WeatherSensor weather(ConfigTable table) {
    WeatherSensor usual = Objects.requireNonNull(DEFAULT.weather());
    int bus = table.integer("i2c_bus", usual.bus(), 0, 255);
    int address = table.integer("i2c_address", usual.address(), 0, Integer.MAX_VALUE);
    if (address != 0x76 && address != 0x77) {
      table.problem("i2c_address", "a BME280 is at 0x76 or 0x77. Write one of those, with the 0x");
    }
    return table.flag("enabled", true) ? new WeatherSensor(bus, address) : null;
  }

  private OptionalInt pin(String part, int usual) {
    ConfigTable table = instrument.table(part);
    // Pins 0 to 3 carry the I²C buses.
    int pin = table.integer("gpio", usual, 4, 27);
    if (!table.flag("enabled", true)) {
      return OptionalInt.empty();
    }
    claim(table, "gpio", "GPIO " + pin, part);
    return OptionalInt.of(pin);
  }

  private static SpiPort spi(ConfigTable table, SpiPort usual, int slowest, int fastest) {
    return new SpiPort(
        table.integer("spi_bus", usual.bus(), 0, 6),
        table.integer("chip_select", usual.chipSelect(), 0, 2),
        table.integer("spi_hertz", usual.hertz(), slowest, fastest));
  }

  private void claim(ConfigTable table, String key, String wire, String part) {
    String owner = owners.putIfAbsent(wire, part);
    if (owner != null) {
      table.problem(key, wire + " is also used by [instrument." + owner + "]. Give each its own");
    }
  }

  /** A constant such as BISS_C is written "biss-c". */
  private static <E extends Enum<E>> E type(ConfigTable table, E usual) {
    List<E> types = List.copyOf(EnumSet.allOf(usual.getDeclaringClass()));
    List<String> names =
        types.stream().map(type -> type.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    return table.choice("type", names).map(name -> types.get(names.indexOf(name))).orElse(usual);
  }
}
