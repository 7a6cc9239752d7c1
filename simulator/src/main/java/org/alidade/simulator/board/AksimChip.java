package org.alidade.simulator.board;

import com.pi4j.io.spi.SpiMode;
import java.util.function.DoubleSupplier;
import org.alidade.config.SensorHeadSettings.Encoder;

/** A single-turn AksIM-2 with the SPI output. */
record AksimChip(Encoder mounting, DoubleSupplier circle, ChipHealth health) implements SpiChip {
  @Override
  public SpiMode mode() {
    return SpiMode.MODE_1;
  }

  @Override
  public void exchange(byte[] wire, int offset, int length) {
    long data = EncoderDisc.count(mounting, circle.getAsDouble()) << (24 - mounting.bits());
    data += (health.has(SensorFailure.ERROR) ? 0 : 2) + (health.has(SensorFailure.WARNING) ? 0 : 1);
    int register = 0;
    for (int bit = 23; bit >= 0; bit--) {
      int feedback = ((int) (data >> bit) ^ (register >> 7)) & 1;
      register = ((register << 1) & 0xFF) ^ (feedback * 0x97);
    }
    long frame = data * 256 + (255 - register);
    if (health.has(SensorFailure.DAMAGED_FRAME)) {
      frame ^= 1L << (32 - mounting.bits());
    }
    for (int i = 0; i < length; i++) {
      wire[offset + i] = i < 4 ? (byte) (frame >> (24 - 8 * i)) : 0;
    }
  }
}
