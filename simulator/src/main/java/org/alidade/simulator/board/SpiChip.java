package org.alidade.simulator.board;

import com.pi4j.io.spi.SpiMode;

/** The far end of an SPI bus. */
interface SpiChip {
  /** The only mode in which the chip makes sense of the clock. */
  SpiMode mode();

  ChipHealth health();

  /** One transfer: {@code wire} comes with the master's bytes and leaves with the chip's. */
  void exchange(byte[] wire, int offset, int length);
}
