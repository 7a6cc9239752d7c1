package org.alidade.instruments;

import java.io.IOException;

/** One device on an SPI or I²C bus, used by one thread. */
@FunctionalInterface
public interface Bus {
  /** Claims the device. */
  @FunctionalInterface
  interface Claim {
    /** The device, or why it cannot be had. */
    Bus open() throws IOException;
  }

  /** Sends {@code out} and fills {@code in}. False if the bus failed. */
  boolean exchange(byte[] out, byte[] in);
}
