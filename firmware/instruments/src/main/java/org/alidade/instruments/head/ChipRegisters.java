package org.alidade.instruments.head;

/** The registers of one device on an I²C bus. Each call is false if the device did not answer. */
interface ChipRegisters {
  /** Fills {@code into} from {@code first} on, in one burst. */
  boolean read(int first, byte[] into);

  boolean write(int register, int value);
}
