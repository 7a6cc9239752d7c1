package org.alidade.instruments.head;

import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A single-turn BiSS-C encoder, clocked by an SPI bus in mode 3 (Renishaw data sheet L-9709-9005).
 *
 * <p>A frame is idle ones, acknowledge zeros, a start one, a zero, the position, error and warning
 * (both active low) and an inverted CRC. A position with only the warning is valid.
 */
final class BissEncoder implements Encoder {
  private static final int CRC_BITS = 6;
  private static final int CRC_POLYNOMIAL = 0x43;
  private static final int STATUS_BITS = 2;
  private static final int NO_ERROR = 0b10;
  private static final int IDLE_AND_START_BITS = 4;
  private static final int LONGEST_ACKNOWLEDGE_MICROS = 20;

  /** The clock must rest before the encoder latches a new position. */
  private static final long REST_NANOS = 50_000;

  private final SpiLink spi;
  private final Board board;
  private final int bits;
  private final double radiansPerCount;
  private final byte[] clocks;
  private final byte[] frame;
  private final Fault silent;
  private final Fault damaged;
  private final Fault error;
  private double angle = Double.NaN;

  BissEncoder(String sensor, SpiLink spi, Board board, int bits, int hertz) {
    this.spi = spi;
    this.board = board;
    this.bits = bits;
    radiansPerCount = Math.scalb(2 * Math.PI, -bits);
    int acknowledge = (int) Math.ceil(LONGEST_ACKNOWLEDGE_MICROS * (hertz / 1e6));
    int length = IDLE_AND_START_BITS + acknowledge + bits + STATUS_BITS + CRC_BITS;
    clocks = new byte[Math.max(8, (length + 7) / 8)];
    frame = new byte[clocks.length];
    silent = new Fault(sensor, Kind.LINK, "no answer. Check its supply, cable and transceivers");
    damaged =
        new Fault(
            sensor,
            Kind.SENSOR,
            "a frame failed its CRC. Check that it has " + bits + " bits, or lower spi_hertz");
    error =
        new Fault(
            sensor, Kind.SENSOR, "it reports an error. Clean the scale and align the readhead");
  }

  @Override
  public @Nullable Fault read() {
    boolean transferred = spi.transfer(clocks, frame);
    board.pause(REST_NANOS);
    int acknowledge = skip(0, 1);
    int start = skip(acknowledge, 0);
    if (!transferred || start == 8 * frame.length) {
      return silent;
    }
    int first = start + 2;
    int length = bits + STATUS_BITS;
    if (acknowledge == 0 || first + length + CRC_BITS > 8 * frame.length || bit(start + 1) != 0) {
      return damaged;
    }
    long data = field(first, length);
    if (field(first + length, CRC_BITS) != crc(data, length)) {
      return damaged;
    }
    if ((data & NO_ERROR) == 0) {
      return error;
    }
    angle = (data >>> STATUS_BITS) * radiansPerCount;
    return null;
  }

  @Override
  public double angle() {
    return angle;
  }

  /** The first place from {@code from} on that does not hold {@code level}. */
  private int skip(int from, int level) {
    int at = from;
    while (at < 8 * frame.length && bit(at) == level) {
      at++;
    }
    return at;
  }

  private int bit(int at) {
    return (frame[at >> 3] >> (7 - (at & 7))) & 1;
  }

  private long field(int from, int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = (value << 1) | bit(from + i);
    }
    return value;
  }

  private static long crc(long data, int length) {
    long remainder = data << CRC_BITS;
    for (int shift = length - 1; shift >= 0; shift--) {
      if ((remainder >>> (shift + CRC_BITS)) != 0) {
        remainder ^= (long) CRC_POLYNOMIAL << shift;
      }
    }
    return remainder ^ ((1 << CRC_BITS) - 1);
  }
}
