package org.alidade.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tinylog.Logger;

/** Things that were started one after another, and stop in the opposite order. Thread-safe. */
public final class StartedParts implements AutoCloseable {
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  /** None yet. */
  public StartedParts() {}

  /** Takes charge of {@code part}, and returns it. */
  public synchronized <T extends AutoCloseable> T own(T part) {
    started.push(part);
    return part;
  }

  /** Closes every part once, even if some fail. */
  @Override
  public synchronized void close() {
    while (!started.isEmpty()) {
      try {
        started.pop().close();
      } catch (Exception e) {
        Logger.warn("While stopping: {}", e.getMessage());
      }
    }
  }
}
