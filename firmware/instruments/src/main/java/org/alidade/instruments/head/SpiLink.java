package org.alidade.instruments.head;

/** One device on an SPI bus. */
@FunctionalInterface
interface SpiLink {
  /** Sends {@code out} while filling {@code in}, of the same length. False if the bus failed. */
  boolean transfer(byte[] out, byte[] in);
}
