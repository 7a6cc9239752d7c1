package org.alidade.simulator.board;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.alidade.simulator.scene.Weather;

/** A BME280's register file. It solves Bosch's formulas for the counts that give the weather. */
final class Bme280Chip {
  // The example of Bosch's BMP280 data sheet, with made-up humidity coefficients. The numbers in
  // the formulas below are these same coefficients.
  private static final byte[] TRIM_AT_88 =
      HexFormat.of().parseHex("706B436718FC7D8E43D6D00B270B8C00F9FF8C3CF8C67017004B");
  private static final byte[] TRIM_AT_E1 = HexFormat.of().parseHex("6A01001329031E");
  private static final long CONVERSION_NANOS = 9_300_000;

  private final Supplier<Weather> air;
  private final BoardClock clock;
  private final ChipHealth health;
  private final byte[] registers = new byte[256];
  private boolean converting;
  private long doneAt;
  private int bursts;

  Bme280Chip(Supplier<Weather> air, BoardClock clock, ChipHealth health) {
    this.air = air;
    this.clock = clock;
    this.health = health;
    reset();
  }

  boolean acknowledges() {
    if (health.powerDipped()) {
      reset();
    }
    return !health.has(SensorFailure.SILENT) && !health.has(SensorFailure.BUS_LOST);
  }

  void write(int register, byte value) {
    if (register == 0xE0 && value == (byte) 0xB6) {
      reset();
    } else if (register == 0xF2 || register == 0xF4 || register == 0xF5) {
      registers[register] = value;
    }
    if (register == 0xF4 && (value & 0b11) != 0) {
      converting = true;
      doneAt = clock.now() + CONVERSION_NANOS;
    }
  }

  void read(int first, byte[] into, int offset, int length) {
    if (converting && clock.now() >= doneAt) {
      converting = false;
      convert();
    }
    registers[0xF3] = (byte) (converting ? 0b1000 : 0);
    System.arraycopy(registers, first, into, offset, length);
    if (length > 1 && health.has(SensorFailure.DAMAGED_FRAME)) {
      into[offset + 1] ^= (byte) (1 << (bursts++ & 7));
    }
  }

  private void reset() {
    converting = false;
    Arrays.fill(registers, (byte) 0);
    System.arraycopy(TRIM_AT_88, 0, registers, 0x88, TRIM_AT_88.length);
    System.arraycopy(TRIM_AT_E1, 0, registers, 0xE1, TRIM_AT_E1.length);
    registers[0xD0] = 0x60;
    store(0xF7, 0x800000, 3);
    store(0xFA, 0x800000, 3);
    store(0xFD, 0x8000, 2);
  }

  private void convert() {
    Weather weather = air.get();
    double fine = 5120 * (health.has(SensorFailure.ERROR) ? 120 : weather.celsius());
    long temperature = Math.round(16 * (27_504 + root(-1000 / 0x1p26, 26_435 / 0x1p10, fine)));
    store(0xFA, temperature << 4, 3);
    store(0xF7, pressureCount(100 * weather.hectopascals(), fine) << 4, 3);
    if ((registers[0xF2] & 0b111) != 0) {
      store(0xFD, humidityCount(weather.humidityPercent(), fine), 2);
    }
  }

  private static long pressureCount(double pascals, double fine) {
    double linear = root(6000 / 0x1p35, 1 - 14_600 / 0x1p19, pascals - 15_500 / 16.0);
    double u = fine / 2 - 64_000;
    double span = 36_477 * (1 + u * (-10_685 / 0x1p34 + u * 3024 / 0x1p53));
    double offset = 16 * 2855 + u * (140 / 0x1p13 - u * 7 / 0x1p29);
    return Math.round(0x1p20 - offset - linear * span / 6250);
  }

  private static long humidityCount(double percent, double fine) {
    double v = fine - 76_800;
    double linear = root(-75 / 0x1p19, 1, percent);
    return Math.round(linear / (362 / 0x1p16 * (1 + 30 * v / 0x1p26)) + 64 * 313 + 50 * v / 0x1p14);
  }

  /** The root of a·x² + b·x = y that tends to y/b as a vanishes. */
  private static double root(double a, double b, double y) {
    return 2 * y / (b + Math.sqrt(b * b + 4 * a * y));
  }

  private void store(int first, long value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      registers[first + i] = (byte) (value >> (8 * (bytes - 1 - i)));
    }
  }
}
