package org.alidade.instruments;

import java.io.IOException;

/** An open serial port, used by one thread. */
public interface SerialLine extends AutoCloseable {
  /** Sends the first {@code length} bytes. */
  void write(byte[] bytes, int length) throws IOException;

  /**
   * Reads what has arrived, up to {@code length} bytes, waiting for the first of them.
   *
   * @param timeoutMillis how long to wait; 0 does not wait
   * @return the number read, or 0 if the time ran out
   * @throws IOException if the port is gone
   */
  int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException;

  @Override
  void close();
}
