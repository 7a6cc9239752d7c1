package org.alidade.protocol.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a dead link from a slow one. Thread-safe. Times are from {@link System#nanoTime}.
 *
 * <p>A message vanishes into the buffers of the system and the modem at once, and the broker says
 * nothing until it has the last byte. So each byte of the longest one under way earns more time.
 */
final class LinkLiveness {
  /** A byte's time at 1 kB/s, the slowest link that is sure to be kept. */
  private static final long BYTE = Duration.ofMillis(1).toNanos();

  private final long keepAlive;
  private final List<Integer> owed = new ArrayList<>();
  private long heardAt;
  private long progressAt;

  LinkLiveness(Duration keepAlive, long now) {
    this.keepAlive = keepAlive.toNanos();
    heardAt = now;
  }

  synchronized void sent(int bytes, long now) {
    if (owed.isEmpty()) {
      progressAt = now;
    }
    owed.add(bytes);
  }

  synchronized void delivered(int bytes, long now) {
    owed.remove(Integer.valueOf(bytes));
    progressed(now);
  }

  /** Part of a packet has come, behind which an acknowledgement may be waiting. */
  synchronized void progressed(long now) {
    progressAt = now;
    heardAt = now;
  }

  /** The broker has answered a ping, which shows only that it is there. */
  synchronized void ponged(long now) {
    heardAt = now;
  }

  /** Why the link counts as dead, or null. */
  synchronized @Nullable String verdict(long now) {
    if (owed.isEmpty()) {
      // As long as a broker waits for a client (MQTT 3.1.1, 3.1.2.10).
      return late("said", now - heardAt, keepAlive * 3 / 2);
    }
    int longest = 0;
    for (int bytes : owed) {
      longest = Math.max(longest, bytes);
    }
    return late("acknowledged", now - progressAt, keepAlive + longest * BYTE);
  }

  private static @Nullable String late(String verb, long waited, long patience) {
    return waited <= patience
        ? null
        : "the broker " + verb + " nothing for " + Duration.ofNanos(patience).toSeconds() + " s";
  }
}
