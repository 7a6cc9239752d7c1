package org.alidade.instruments.geocom;

import com.pi4j.context.Context;
import java.util.HashMap;
import java.util.Map;
import org.alidade.config.PortSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.SerialLine;

/**
 * An instrument that answers from a table, at once and without allocating. In a reply, {@code #}
 * stands for the request's id.
 */
final class ScriptedGeoCom implements Board, SerialLine {
  private final String[] replies = new String[20_000];
  private final Map<Integer, String> once = new HashMap<>();
  private final StringBuilder waiting = new StringBuilder();
  private final int[] header = new int[2];
  private final String otherwise;
  private long now;

  ScriptedGeoCom(String otherwise) {
    this.otherwise = otherwise;
  }

  ScriptedGeoCom on(int rpc, String reply) {
    replies[rpc] = reply;
    return this;
  }

  void once(int rpc, String reply) {
    once.put(rpc, reply);
  }

  int lastId() {
    return header[1];
  }

  @Override
  public void write(byte[] bytes, int length) {
    header[0] = 0;
    header[1] = 0;
    int field = -1;
    for (int i = 0; bytes[i] != ':'; i++) {
      if (bytes[i] == ',') {
        field++;
      } else if (field >= 0) {
        header[field] = 10 * header[field] + bytes[i] - '0';
      }
    }
    String reply = once.isEmpty() ? null : once.remove(header[0]);
    reply = reply != null ? reply : replies[header[0]];
    reply = reply != null ? reply : otherwise;
    for (int i = 0; i < reply.length(); i++) {
      if (reply.charAt(i) == '#') {
        waiting.append(lastId());
      } else {
        waiting.append(reply.charAt(i));
      }
    }
    waiting.append("\r\n");
    now += 20_000_000;
  }

  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) {
    int count = Math.min(length, waiting.length());
    for (int i = 0; i < count; i++) {
      into[offset + i] = (byte) waiting.charAt(i);
    }
    waiting.delete(0, count);
    now += count == 0 ? timeoutMillis * 1_000_000L : 0;
    return count;
  }

  @Override
  public SerialLine open(PortSettings port) {
    return this;
  }

  @Override
  public Context pi4j() {
    throw new UnsupportedOperationException();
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
