package org.alidade.instruments;

import java.nio.ByteBuffer;

/** A port with its own ends joined, on a clock that only waiting moves. */
public final class EchoBoard extends OnePortBoard {
  private final ByteBuffer waiting = ByteBuffer.allocate(1 << 16);

  @Override
  public void write(byte[] bytes, int length) {
    waiting.put(bytes, 0, length);
  }

  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) {
    int count = Math.min(length, waiting.position());
    waiting.flip().get(into, offset, count).compact();
    pause(count == 0 ? timeoutMillis * 1_000_000L : 0);
    return count;
  }
}
