package org.alidade.instruments.head;

import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A single-turn SSI encoder, clocked by an SPI bus in mode 2.
 *
 * <p>The first falling edge latches the position and samples the idle line, a one; the position
 * follows, and then the line is low. SSI has no CRC. A stuck line fails that framing, and a damaged
 * position shows as movement, because the head reads each circle at least twice for a shot.
 */
final class SsiEncoder implements Encoder {
  /** With less than some 30 µs of rest, the encoder repeats its last position. */
  private static final long REST_NANOS = 100_000;

  private final SpiLink spi;
  private final Board board;
  private final int bits;
  private final boolean gray;
  private final byte[] clocks;
  private final byte[] frame;
  private final int errorBit;
  private final Fault silent;
  private final Fault failed;
  private double angle = Double.NaN;

  SsiEncoder(String sensor, SpiLink spi, Board board, int bits, boolean gray, int errorBit) {
    this.errorBit = errorBit;
    failed =
        new Fault(
            sensor,
            Kind.SENSOR,
            "the encoder reports an error. Check its read head's gap, and error_bit");
    this.spi = spi;
    this.board = board;
    this.bits = bits;
    this.gray = gray;
    // Room for the idle bit, and for a zero after the position and any status bits.
    clocks = new byte[(bits + 8) / 8 + 1];
    frame = new byte[clocks.length];
    silent =
        new Fault(
            sensor, Kind.LINK, "its data line is stuck. Check its supply, cable and transceivers");
  }

  @Override
  public @Nullable Fault read() {
    boolean transferred = spi.transfer(clocks, frame);
    board.pause(REST_NANOS);
    int length = 8 * frame.length;
    long word = 0;
    for (byte each : frame) {
      word = (word << 8) | (each & 0xFF);
    }
    if (!transferred || word >>> (length - 1) == 0 || Long.bitCount(word) == length) {
      return silent;
    }
    boolean high = ((word >>> (length - 1 - bits - Math.abs(errorBit))) & 1) == 1;
    if (errorBit != 0 && high == (errorBit > 0)) {
      return failed;
    }
    long count = (word >>> (length - 1 - bits)) & ((1L << bits) - 1);
    for (int shift = 1; gray && shift < bits; shift *= 2) {
      count ^= count >>> shift;
    }
    angle = Math.scalb(2 * Math.PI * count, -bits);
    return null;
  }

  @Override
  public double angle() {
    return angle;
  }
}
