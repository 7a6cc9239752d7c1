package org.alidade.instruments.head;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One BME280's factory coefficients, and Bosch's compensation formulas in floating point. */
final class Bme280Calibration {
  // Indexed as Bosch numbers them, from 1.
  private final double[] t = new double[4];
  private final double[] p = new double[10];
  private final double[] h = new double[7];

  /** From the registers 88 to A1 and E1 to E7. */
  Bme280Calibration(byte[] low, byte[] high) {
    ByteBuffer words = ByteBuffer.wrap(low).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 1; i < t.length; i++) {
      t[i] = i == 1 ? Short.toUnsignedInt(words.getShort()) : words.getShort();
    }
    for (int i = 1; i < p.length; i++) {
      p[i] = i == 1 ? Short.toUnsignedInt(words.getShort()) : words.getShort();
    }
    h[1] = low[25] & 0xFF;
    h[2] = (high[1] << 8) | (high[0] & 0xFF);
    h[3] = high[2] & 0xFF;
    h[4] = (high[3] << 4) | (high[4] & 0x0F);
    h[5] = (high[5] << 4) | ((high[4] & 0xF0) >> 4);
    h[6] = high[6];
  }

  /** The temperature in 5120ths of a degree Celsius, on which the other two depend. */
  double fineTemperature(int raw) {
    double d = raw / 16.0 - t[1];
    return d * t[2] / 0x1p10 + d * d * t[3] / 0x1p26;
  }

  /** The pressure, or NaN if the coefficients are nonsense. */
  double pascals(int raw, int fineTemperature) {
    double u = fineTemperature / 2.0 - 64_000;
    double offset = 16 * p[4] + p[5] * u / 0x1p13 + p[6] * u * u / 0x1p29;
    double span = p[1] * (1 + p[2] * u / 0x1p34 + p[3] * u * u / 0x1p53);
    double q = 6250 * (0x1p20 - raw - offset) / span;
    return span > 0 ? q + (p[9] * q * q / 0x1p31 + p[8] * q / 0x1p15 + p[7]) / 16 : Double.NaN;
  }

  double humidityPercent(int raw, int fineTemperature) {
    double v = fineTemperature - 76_800.0;
    double k = 1 + h[3] * v / 0x1p26;
    double gain = h[2] / 0x1p16 * k * (1 + h[6] * v * k / 0x1p26);
    double y = (raw - 64 * h[4] - h[5] * v / 0x1p14) * gain;
    return Math.max(0, Math.min(100, y * (1 - h[1] * y / 0x1p19)));
  }
}
