package org.alidade.office.collector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.alidade.protocol.link.BrokerMessage;

/**
 * The messages that wait for the collector. Thread-safe. When it is full, more are dropped: a
 * record then shows as a gap and is asked for, whereas holding up the link would only make the
 * broker drop it.
 */
final class Inbox {
  private static final long MAX_BYTES = 64L << 20;
  private static final int OVERHEAD_BYTES = 128;
  private static final int ROUND = 5_000;

  private final Queue<BrokerMessage> waiting = new ArrayDeque<>();
  private long bytes;

  synchronized void offer(BrokerMessage message) {
    // One byte over the limit is enough to have it set aside.
    BrokerMessage kept =
        message.payload().length <= MessageSorter.MAX_BYTES
            ? message
            : new BrokerMessage(
                message.topic(),
                Arrays.copyOf(message.payload(), MessageSorter.MAX_BYTES + 1),
                message.qos(),
                message.retained());
    if (bytes + size(kept) <= MAX_BYTES) {
      waiting.add(kept);
      bytes += size(kept);
    }
  }

  /** The oldest, as many as make one transaction. */
  synchronized List<BrokerMessage> take() {
    List<BrokerMessage> taken = new ArrayList<>();
    while (taken.size() < ROUND && !waiting.isEmpty()) {
      BrokerMessage message = waiting.remove();
      bytes -= size(message);
      taken.add(message);
    }
    return taken;
  }

  /** Whether a whole round is waiting, among which may be records that look missing. */
  synchronized boolean isBehind() {
    return waiting.size() >= ROUND;
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  private static long size(BrokerMessage message) {
    return OVERHEAD_BYTES + (long) message.topic().length() + message.payload().length;
  }
}
