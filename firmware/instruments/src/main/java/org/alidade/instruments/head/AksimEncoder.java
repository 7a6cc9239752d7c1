package org.alidade.instruments.head;

import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A single-turn RLS AksIM-2 with the SPI output, in mode 1.
 *
 * <p>A frame is 22 bits of position, error and warning (both active low) and an inverted CRC. The
 * position is aligned left and padded with zeros, so the encoder's resolution does not enter.
 */
final class AksimEncoder implements Encoder {
  private static final int CRC_POLYNOMIAL = 0x197;
  private static final int NO_ERROR = 0b10;
  private static final double RADIANS_PER_COUNT = 2 * Math.PI / (1 << 22);

  private final SpiLink spi;
  private final byte[] clocks = new byte[4];
  private final byte[] frame = new byte[4];
  private final Fault silent;
  private final Fault damaged;
  private final Fault error;
  private double angle = Double.NaN;

  AksimEncoder(String sensor, SpiLink spi) {
    this.spi = spi;
    silent = new Fault(sensor, Kind.LINK, "no answer. Check its supply and cable");
    damaged =
        new Fault(
            sensor,
            Kind.SENSOR,
            "a frame failed its CRC. Check that it is the single-turn type, or lower spi_hertz");
    error =
        new Fault(
            sensor,
            Kind.SENSOR,
            "it reports an error. Check the readhead's gap, and for magnets near it");
  }

  @Override
  public @Nullable Fault read() {
    if (!spi.transfer(clocks, frame)) {
      return silent;
    }
    int word = 0;
    for (byte each : frame) {
      word = (word << 8) | (each & 0xFF);
    }
    if (word == 0 || word == -1) {
      return silent;
    }
    if (remainder(word ^ 0xFF) != 0) {
      return damaged;
    }
    if (((word >>> 8) & NO_ERROR) == 0) {
      return error;
    }
    angle = (word >>> 10) * RADIANS_PER_COUNT;
    return null;
  }

  @Override
  public double angle() {
    return angle;
  }

  private static int remainder(int word) {
    int rest = word;
    for (int shift = 23; shift >= 0; shift--) {
      if ((rest >>> (shift + 8)) != 0) {
        rest ^= CRC_POLYNOMIAL << shift;
      }
    }
    return rest;
  }
}
