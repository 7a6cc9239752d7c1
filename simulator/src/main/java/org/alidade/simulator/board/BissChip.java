package org.alidade.simulator.board;

import com.pi4j.io.spi.SpiMode;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.alidade.config.SensorHeadSettings.Encoder;

/** A BiSS-C encoder, shifting its frame out bit by bit. */
final class BissChip implements SpiChip {
  private static final long TIMEOUT_NANOS = 40_000;
  private static final int IDLE_BITS = 2;

  private final Encoder mounting;
  private final DoubleSupplier circle;
  private final BoardClock clock;
  private final ChipHealth health;
  private long readyAt;
  private int frames;

  // The frame being sent: the next bit's place, and the six stages of the CRC register.
  private int place;
  private int register;

  BissChip(Encoder mounting, DoubleSupplier circle, BoardClock clock, ChipHealth health) {
    this.mounting = mounting;
    this.circle = circle;
    this.clock = clock;
    this.health = health;
  }

  @Override
  public SpiMode mode() {
    return SpiMode.MODE_3;
  }

  @Override
  public ChipHealth health() {
    return health;
  }

  @Override
  public void exchange(byte[] wire, int offset, int length) {
    Arrays.fill(wire, offset, offset + length, (byte) 0);
    boolean ready = clock.now() >= readyAt;
    readyAt = clock.now() + TIMEOUT_NANOS;
    if (!ready) {
      return;
    }
    int end = offset + length;
    place = 8 * offset;
    shift(wire, end, -1, IDLE_BITS);
    // The acknowledge lasts as long as the encoder takes to find its position.
    place += 4 + frames++ % 6;
    shift(wire, end, 0b10, 2);
    register = 0;
    int damaged = place + mounting.bits() - 1;
    shift(wire, end, EncoderDisc.count(mounting, circle.getAsDouble()), mounting.bits());
    shift(wire, end, health.has(SensorFailure.ERROR) ? 0 : 1, 1);
    shift(wire, end, health.has(SensorFailure.WARNING) ? 0 : 1, 1);
    shift(wire, end, ~register, 6);
    if (health.has(SensorFailure.DAMAGED_FRAME) && damaged / 8 < end) {
      wire[damaged / 8] ^= (byte) (0x80 >> (damaged % 8));
    }
  }

  private void shift(byte[] wire, int end, long value, int bits) {
    for (int i = bits - 1; i >= 0; i--, place++) {
      int bit = (int) (value >> i) & 1;
      if (bit == 1 && place / 8 < end) {
        wire[place / 8] |= (byte) (0x80 >> (place % 8));
      }
      // x⁶ + x + 1: the feedback enters the first two stages.
      int feedback = bit ^ (register >> 5);
      register = ((register << 1) & 0x3F) ^ (feedback * 0b11);
    }
  }
}
