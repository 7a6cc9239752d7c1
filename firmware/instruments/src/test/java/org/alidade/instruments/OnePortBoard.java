package org.alidade.instruments;

import com.pi4j.context.Context;
import java.io.IOException;
import org.alidade.config.PortSettings;

/** A board that is its own serial port and has no buses, on a clock that only waiting moves. */
public abstract class OnePortBoard implements Board, SerialLine {
  private long now;

  @Override
  public SerialLine open(PortSettings port) {
    return this;
  }

  @Override
  public Context pi4j() throws IOException {
    throw new IOException("no such bus");
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void pause(long nanos) {
    now += nanos;
  }

  @Override
  public void close() {}
}
