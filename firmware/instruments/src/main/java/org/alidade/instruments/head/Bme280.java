package org.alidade.instruments.head;

import java.io.IOException;
import java.util.Arrays;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A Bosch BME280 weather sensor. It sleeps between shots, so that it does not warm itself. I²C has
 * no checksum, so every value is read twice.
 */
final class Bme280 {
  static final String SENSOR = "weather";

  private static final Fault SILENT =
      new Fault(SENSOR, Kind.LINK, "no answer. Check the BME280's wiring, and its i2c_address");
  private static final Fault DAMAGED =
      new Fault(SENSOR, Kind.SENSOR, "two reads of one value differ. Shorten the I²C cable");
  private static final Fault UNFINISHED =
      new Fault(SENSOR, Kind.SENSOR, "the BME280 did not finish measuring. Check its supply");
  private static final Fault IMPLAUSIBLE =
      new Fault(
          SENSOR, Kind.SENSOR, "the temperature or pressure is off scale. Replace the BME280");

  private static final int LOW_CALIBRATION = 0x88;
  private static final int IDENTITY = 0xD0;
  private static final int RESET = 0xE0;
  private static final int HIGH_CALIBRATION = 0xE1;
  private static final int HUMIDITY_CONTROL = 0xF2;
  private static final int STATUS = 0xF3;
  private static final int CONTROL = 0xF4;
  private static final int DATA = 0xF7;
  private static final int BME280 = 0x60;
  private static final int BMP280 = 0x58;
  private static final int RESET_WORD = 0xB6;
  private static final int SINGLE_SAMPLE = 0x01;
  private static final int ONE_SHOT = 0x25;
  private static final int MEASURING_OR_COPYING = 0b1001;

  /** What a temperature or pressure register holds when nothing was measured. */
  private static final int NOT_MEASURED = 0x80000;

  private static final long CONVERSION_NANOS = 10_000_000;

  private final ChipRegisters chip;
  private final Board board;
  private final Bme280Calibration calibration;
  private final byte[] status = new byte[1];
  private final byte[] data = new byte[8];
  private final byte[] again = new byte[8];

  /** Resets the chip and reads its calibration. */
  Bme280(ChipRegisters chip, Board board) throws IOException {
    this.chip = chip;
    this.board = board;
    int identity = constants(IDENTITY, 1)[0] & 0xFF;
    if (identity != BME280) {
      throw new IOException(
          SENSOR
              + (identity == BMP280 ? ": the chip is a BMP280, not" : ": the chip is not")
              + " a BME280. Fit one, or set enabled = false in [instrument.weather]");
    }
    if (!chip.write(RESET, RESET_WORD)) {
      throw new IOException(SILENT.toString());
    }
    Fault fault = awaitIdle();
    if (fault != null) {
      throw new IOException(fault.toString());
    }
    calibration =
        new Bme280Calibration(constants(LOW_CALIBRATION, 26), constants(HIGH_CALIBRATION, 7));
  }

  private byte[] constants(int first, int length) throws IOException {
    byte[] bytes = new byte[length];
    Fault fault = readTwice(first, bytes, new byte[length]);
    if (fault != null) {
      throw new IOException(fault.toString());
    }
    return bytes;
  }

  /** Measures the air. Returns null if it was written to {@code out}. */
  @Nullable Fault read(Reading out) {
    if (!chip.write(HUMIDITY_CONTROL, SINGLE_SAMPLE) || !chip.write(CONTROL, ONE_SHOT)) {
      return SILENT;
    }
    Fault fault = awaitIdle();
    if (fault == null) {
      fault = readTwice(DATA, data, again);
    }
    return fault == null ? compensate(out) : fault;
  }

  private @Nullable Fault compensate(Reading out) {
    int rawPressure = twentyBits(0);
    int rawTemperature = twentyBits(3);
    if (rawPressure == NOT_MEASURED && rawTemperature == NOT_MEASURED) {
      return UNFINISHED;
    }
    double fine = calibration.fineTemperature(rawTemperature);
    double celsius = fine / 5120;
    double hectopascals = calibration.pascals(rawPressure, (int) fine) / 100;
    if (!(celsius > -40 && celsius < 85 && hectopascals > 300 && hectopascals < 1100)) {
      return IMPLAUSIBLE;
    }
    out.setWeather(celsius, hectopascals, calibration.humidityPercent(sixteenBits(6), (int) fine));
    return null;
  }

  private @Nullable Fault awaitIdle() {
    for (int attempt = 0; attempt < 3; attempt++) {
      board.pause(CONVERSION_NANOS);
      if (!chip.read(STATUS, status)) {
        return SILENT;
      }
      if ((status[0] & MEASURING_OR_COPYING) == 0) {
        return null;
      }
    }
    return UNFINISHED;
  }

  private @Nullable Fault readTwice(int first, byte[] once, byte[] twice) {
    if (!chip.read(first, once) || !chip.read(first, twice)) {
      return SILENT;
    }
    return Arrays.equals(once, twice) ? null : DAMAGED;
  }

  private int sixteenBits(int at) {
    return ((data[at] & 0xFF) << 8) | (data[at + 1] & 0xFF);
  }

  private int twentyBits(int at) {
    return (sixteenBits(at) << 4) | ((data[at + 2] & 0xFF) >> 4);
  }
}
