package org.alidade.config;

import static org.alidade.config.toml.KeyUnit.ARCSECOND;

import java.util.OptionalInt;
import org.alidade.config.toml.ConfigTable;
import org.jspecify.annotations.Nullable;

/**
 * A total station built from bare sensors: what is fitted, where it is wired and how it is mounted.
 *
 * @param tilt null if there is none, and the operator levels the head
 * @param weather null if there is none
 * @param triggerGpio the BCM number of the button's pin, if there is one
 * @param lightGpio the BCM number of the status light's pin, if there is one
 * @param maxMovement how far either circle may turn while a shot's distance is taken
 * @param maxTrackingMovement the same while tracking
 * @param levellingSigma the standard deviation of the lean of a head that has no tilt sensor
 * @param calibratedElsewhere whether its builder vouches that the configuration holds all its
 *     errors
 */
public record SensorHeadSettings(
    Encoder horizontal,
    Encoder vertical,
    DistanceMeter distance,
    @Nullable TiltSensor tilt,
    @Nullable WeatherSensor weather,
    OptionalInt triggerGpio,
    OptionalInt lightGpio,
    double maxMovement,
    double maxTrackingMovement,
    double levellingSigma,
    boolean calibratedElsewhere)
    implements DriverSettings {

  /** A head that has still to be commissioned and calibrated. */
  public SensorHeadSettings(
      Encoder horizontal,
      Encoder vertical,
      DistanceMeter distance,
      @Nullable TiltSensor tilt,
      @Nullable WeatherSensor weather,
      OptionalInt triggerGpio,
      OptionalInt lightGpio,
      double maxMovement,
      double maxTrackingMovement,
      double levellingSigma) {
    this(
        horizontal,
        vertical,
        distance,
        tilt,
        weather,
        triggerGpio,
        lightGpio,
        maxMovement,
        maxTrackingMovement,
        levellingSigma,
        false);
  }

  /** A full head. The encoders are on SPI0 because a Pi's SPI1 cannot clock in their mode. */
  public static final SensorHeadSettings DEFAULT =
      new SensorHeadSettings(
          new Encoder(EncoderType.BISS_C, new SpiPort(0, 0, 1_000_000), 26, false, 0),
          new Encoder(EncoderType.BISS_C, new SpiPort(0, 1, 1_000_000), 26, false, 0),
          new DistanceMeter(DistanceMeterType.JRT, PortSettings.of("/dev/serial0", 19_200), 0),
          new TiltSensor(
              new SpiPort(1, 0, 2_000_000),
              new TiltAxis(ChipAxis.PLUS_X, 0),
              new TiltAxis(ChipAxis.MINUS_Y, 0),
              ARCSECOND.toBase(5),
              64,
              ARCSECOND.toBase(600)),
          new WeatherSensor(1, 0x76),
          OptionalInt.of(23),
          OptionalInt.of(24),
          ARCSECOND.toBase(10),
          ARCSECOND.toBase(1800),
          ARCSECOND.toBase(30));

  /** Reads its keys in {@code [instrument]}, and a table for each of its parts. */
  public static SensorHeadSettings read(ConfigTable instrument) {
    SensorHeadSettings head = SensorHeadTables.read(instrument);
    if (instrument.has("port")) {
      instrument.warning("port", "is not used: each part of a sensor head has its own table");
    }
    if (head.weather() == null && instrument.has("atmosphere")) {
      instrument.problem("atmosphere", "needs a weather sensor. Fit one, or remove this table");
    }
    return head;
  }

  /** The same head with its circles and its tilt sensor mounted otherwise. */
  public SensorHeadSettings mounted(Encoder hz, Encoder v, @Nullable TiltSensor chip) {
    return new SensorHeadSettings(
        hz,
        v,
        distance,
        chip,
        weather,
        triggerGpio,
        lightGpio,
        maxMovement,
        maxTrackingMovement,
        levellingSigma,
        calibratedElsewhere);
  }

  SensorHeadSettings vouchedFor() {
    return new SensorHeadSettings(
        horizontal,
        vertical,
        distance,
        tilt,
        weather,
        triggerGpio,
        lightGpio,
        maxMovement,
        maxTrackingMovement,
        levellingSigma,
        true);
  }

  @Override
  public boolean readsOwnWeather() {
    return true;
  }

  /** One device on an SPI bus, and its clock rate. */
  public record SpiPort(int bus, int chipSelect, int hertz) {
    /** The file that Linux gives it. */
    public String device() {
      return "/dev/spidev" + bus + "." + chipSelect;
    }
  }

  /** The protocols that an encoder may speak. */
  public enum EncoderType {
    /** BiSS-C, single turn, with error and warning bits and a 6-bit CRC. */
    BISS_C,
    /** The SPI output of an RLS AksIM-2, single turn, with an 8-bit CRC. */
    AKSIM_2,
    /** SSI in plain binary, which has no check. */
    SSI,
    /** SSI in Gray code. */
    SSI_GRAY
  }

  /**
   * A circle. Its reading is the encoder's angle less {@code zero}, negated if {@code reversed}.
   *
   * @param bits the bits of one turn
   * @param reversed whether the count falls as the reading should rise
   * @param zero the encoder's own angle where the circle should read zero
   * @param errorBit which bit after an SSI position shows an error, from 1; negative if it does so
   *     by being low, and 0 for none
   */
  public record Encoder(
      EncoderType type, SpiPort spi, int bits, boolean reversed, double zero, int errorBit) {
    /** One whose error bit, if any, is part of its protocol. */
    public Encoder(EncoderType type, SpiPort spi, int bits, boolean reversed, double zero) {
      this(type, spi, bits, reversed, zero, 0);
    }

    /** The standard deviation of rounding to a whole count. */
    public double stepSigma() {
      return Math.scalb(2 * Math.PI, -bits) / Math.sqrt(12);
    }
  }

  /** The protocols that a distance meter may speak. */
  public enum DistanceMeterType {
    /** JRT's binary frames. */
    JRT,
    /** The text commands of a Dimetix DLS or FLS. */
    DIMETIX
  }

  /**
   * A laser distance module on a serial port.
   *
   * @param id the device id of a Dimetix meter
   * @param zero what is added to each of its distances, whatever the target
   * @param scale likewise, as a ratio
   * @param pointer whether a JRT's beam is lit between shots
   * @param worstSignal a JRT's figure of signal quality, which grows as the signal worsens, above
   *     which a shot is flagged
   */
  public record DistanceMeter(
      DistanceMeterType type,
      PortSettings line,
      int id,
      double zero,
      double scale,
      boolean pointer,
      int worstSignal) {
    /** One with no corrections, no pointer and no limit on its signal. */
    public DistanceMeter(DistanceMeterType type, PortSettings line, int id) {
      this(type, line, id, 0, 0, false, 0xFFFF);
    }

    /** The name of its port. */
    public String port() {
      return line.name();
    }

    /** Its baud rate. */
    public int baud() {
      return line.baud();
    }
  }

  /** A direction in the plane of the tilt chip, which lies flat and either way up. */
  public enum ChipAxis {
    /** Along the chip's X arrow. */
    PLUS_X,
    /** Against it. */
    MINUS_X,
    /** Along the chip's Y arrow. */
    PLUS_Y,
    /** Against it. */
    MINUS_Y;

    /** Whether this is X rather than Y. */
    public boolean isX() {
      return this == PLUS_X || this == MINUS_X;
    }

    /** 1 along the arrow and -1 against it. */
    public int sign() {
      return this == PLUS_X || this == PLUS_Y ? 1 : -1;
    }
  }

  /**
   * How one component of the tilt is sensed.
   *
   * @param axis the chip's direction that points where a positive lean goes
   * @param zero the lean that is shown when the standing axis is plumb
   */
  public record TiltAxis(ChipAxis axis, double zero) {}

  /**
   * An SCL3300 that turns with the alidade.
   *
   * @param along towards where the telescope looks in face one
   * @param across to the right of that
   * @param zeroSigma the standard deviation of each zero, drift included
   * @param samples how many samples a shot averages
   * @param maxTilt the lean beyond which the head is out of level
   */
  public record TiltSensor(
      SpiPort spi,
      TiltAxis along,
      TiltAxis across,
      double zeroSigma,
      int samples,
      double maxTilt) {}

  /** A BME280 on an I²C bus. */
  public record WeatherSensor(int bus, int address) {}
}
