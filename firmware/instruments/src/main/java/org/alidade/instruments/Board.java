package org.alidade.instruments;

import com.pi4j.context.Context;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import org.alidade.config.PortSettings;

/** The machine under the drivers: a Raspberry Pi, or the simulator's emulation of one. */
public interface Board extends AutoCloseable {
  /** The SPI, I²C and GPIO providers, started on first use. */
  Context pi4j() throws IOException;

  /** Opens a serial port with eight data bits, no parity and one stop bit. */
  default SerialLine serial(String port, int baud) throws IOException {
    return open(PortSettings.of(port, baud));
  }

  /** Opens a serial device or a TCP connection, or says why it cannot and how to mend that. */
  SerialLine open(PortSettings port) throws IOException;

  /** The SPI or I²C device that {@code claim} opens. A wire log knows it by {@code name}. */
  default Bus bus(String name, Bus.Claim claim) throws IOException {
    return claim.open();
  }

  /** The driver as the firmware is to use it. A wire log notes here what the driver is asked. */
  default Instrument watch(Instrument driver) {
    return driver;
  }

  /** A random number from 0 up to {@code bound}. A wire log keeps it, for the playback. */
  default int draw(int bound) {
    return ThreadLocalRandom.current().nextInt(bound);
  }

  /**
   * Whether this board plays back a wire log of version 1. A head's drivers then act as they did
   * when such logs were written, since a log answers only what was asked.
   */
  default boolean playsFirstLogVersion() {
    return false;
  }

  /** A clock for a driver's timeouts, which never steps. */
  long nanoTime();

  /** Waits for a sensor, at least this long by {@link #nanoTime}. */
  void pause(long nanos);

  /** Whether the time of day can be believed. Any thread may ask, and it does not block. */
  default ClockState clockState() {
    return ClockState.UNKNOWN;
  }

  @Override
  void close();
}
