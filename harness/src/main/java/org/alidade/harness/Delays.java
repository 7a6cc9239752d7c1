package org.alidade.harness;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;

/** How long something took, each time. Thread-safe. */
final class Delays {
  private final List<Long> millis = new ArrayList<>();

  /** Notes the time since a reading of {@link System#nanoTime}. */
  synchronized void since(long start) {
    millis.add((System.nanoTime() - start) / 1_000_000);
  }

  /** Notes the time since a message's {@code time}, which is by this machine's clock too. */
  synchronized void ageOf(byte[] message) {
    millis.add(
        Duration.between(MessageFormat.time(JsonIn.parse(message)), Instant.now()).toMillis());
  }

  synchronized int count() {
    return millis.size();
  }

  @Override
  public synchronized String toString() {
    List<Long> sorted = millis.stream().sorted().toList();
    int n = sorted.size();
    return n == 0
        ? "none"
        : "median %d ms, 99 %% %d ms, most %d ms, of %d"
            .formatted(sorted.get(n / 2), sorted.get(n * 99 / 100), sorted.get(n - 1), n);
  }
}
