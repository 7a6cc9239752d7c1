package org.alidade.simulator.board;

import com.pi4j.io.spi.SpiMode;
import java.util.function.DoubleSupplier;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.EncoderType;

/**
 * An SSI encoder. Without an error bit, in error it holds its line low. Damage befalls every other
 * frame: the same damage in all of them would be, to any reader, another position.
 */
final class SsiChip implements SpiChip {
  private static final long MONOFLOP_NANOS = 30_000;

  private final Encoder mounting;
  private final DoubleSupplier circle;
  private final BoardClock clock;
  private final ChipHealth health;
  private long latchesAt;
  private long latched;
  private int frames;

  SsiChip(Encoder mounting, DoubleSupplier circle, BoardClock clock, ChipHealth health) {
    this.mounting = mounting;
    this.circle = circle;
    this.clock = clock;
    this.health = health;
  }

  @Override
  public SpiMode mode() {
    return SpiMode.MODE_2;
  }

  @Override
  public ChipHealth health() {
    return health;
  }

  @Override
  public void exchange(byte[] wire, int offset, int length) {
    if (clock.now() >= latchesAt) {
      long count = EncoderDisc.count(mounting, circle.getAsDouble());
      latched = mounting.type() == EncoderType.SSI_GRAY ? count ^ (count >> 1) : count;
    }
    latchesAt = clock.now() + MONOFLOP_NANOS;
    long line = Long.MIN_VALUE | (latched << (63 - mounting.bits()));
    int errorBit = mounting.errorBit();
    if (errorBit != 0 && health.has(SensorFailure.ERROR) == errorBit > 0) {
      line |= 1L << (63 - mounting.bits() - Math.abs(errorBit));
    }
    if (health.has(SensorFailure.DAMAGED_FRAME) && frames++ % 2 == 0) {
      line ^= 1L << 55;
    }
    for (int i = 0; i < length; i++, line <<= 8) {
      wire[offset + i] =
          health.has(SensorFailure.ERROR) && errorBit == 0 ? 0 : (byte) (line >>> 56);
    }
  }
}
