package org.alidade.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The events that wait for one client. Its lock is never held during a write. */
final class EventBacklog {
  static final int MAX_BYTES = 256 * 1024;

  /** What the heap spends on an entry, so that tiny events are bounded too. */
  private static final int ENTRY_BYTES = 64;

  /** In order of sending. A live value's key is its name; any other event is its own key. */
  private final Map<Object, byte[]> frames = new LinkedHashMap<>();

  private long bytes;
  private boolean overflowed;

  void add(byte[] frame) {
    replace(new Object(), frame);
  }

  synchronized void replace(Object key, byte[] frame) {
    byte[] old = frames.remove(key);
    if (old != null) {
      bytes -= old.length + ENTRY_BYTES;
    }
    // Judged before adding, so that one large event does not drop a client that keeps up.
    overflowed |= bytes > MAX_BYTES;
    if (overflowed) {
      frames.clear();
    } else {
      frames.put(key, frame);
      bytes += frame.length + ENTRY_BYTES;
    }
    notifyAll();
  }

  /** All that waits, or nothing if nothing comes within about {@code millis}. */
  @SuppressWarnings("WaitNotInLoop") // Waking early only sends a beat early.
  synchronized List<byte[]> take(long millis) throws IOException, InterruptedException {
    if (frames.isEmpty() && !overflowed) {
      wait(millis);
    }
    if (overflowed) {
      throw new IOException("The client fell behind");
    }
    List<byte[]> taken = new ArrayList<>(frames.values());
    frames.clear();
    bytes = 0;
    return taken;
  }
}
