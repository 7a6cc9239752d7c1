package org.alidade.controller.uplink;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;

/**
 * The messages of one link that await their acknowledgement, for the uplink's thread.
 *
 * <p>A reply or the live position queues behind whatever is in flight. So the room for stored
 * records grows while acknowledgements come quickly, and shrinks when they lag. It counts bytes,
 * since a record may be a thousand times as long as the last.
 */
final class InFlight {
  private static final int SMALLEST_BYTES = 1_500;
  private static final int LARGEST_BYTES = 64_000;
  private static final int MOST_MESSAGES = 200;
  private static final long LAG = Duration.ofMillis(700).toNanos();

  private static final class Flight {
    final long sent = System.nanoTime();
    final int bytes;
    final Runnable onDelivery;
    volatile boolean delivered;

    Flight(int bytes, Runnable onDelivery) {
      this.bytes = bytes;
      this.onDelivery = onDelivery;
    }
  }

  private final BrokerLink link;
  private final Runnable wake;
  private final Queue<Flight> flights = new ArrayDeque<>();
  private int size = SMALLEST_BYTES;
  private int used;

  InFlight(BrokerLink link, Runnable wake) {
    this.link = link;
    this.wake = wake;
  }

  /** Publishes, and has {@link #settle} run {@code onDelivery}, in the order of sending. */
  void send(BrokerMessage message, Runnable onDelivery) {
    Flight flight = new Flight(message.payload().length, onDelivery);
    used += flight.bytes;
    flights.add(flight);
    link.publish(
        message,
        () -> {
          flight.delivered = true;
          wake.run();
        });
  }

  /** Takes note of the acknowledgements that have come. */
  void settle(long now) {
    for (Flight first = flights.peek(); first != null && first.delivered; first = flights.peek()) {
      if (now - first.sent > LAG) {
        size = Math.max(SMALLEST_BYTES, size - first.bytes);
      } else if (used >= size) {
        size = Math.min(LARGEST_BYTES, size + first.bytes);
      }
      used -= first.bytes;
      flights.remove().onDelivery.run();
    }
  }

  /** Whether another stored record, of any length, may be sent now. */
  boolean hasRoom() {
    return used < size && flights.size() < MOST_MESSAGES;
  }
}
