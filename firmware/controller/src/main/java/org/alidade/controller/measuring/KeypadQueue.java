package org.alidade.controller.measuring;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.alidade.instruments.Fault;
import org.alidade.instruments.KeypadRecord;
import org.jspecify.annotations.Nullable;

/** What the operator has sent from the instrument, on its way to the command thread. */
public final class KeypadQueue {
  /** Reached only while the disk refuses writes. Further records wait in the port. */
  private static final int MOST_WAITING = 10_000;

  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Fault SILENT =
      new Fault(
          "keypad",
          Fault.Kind.SHOT,
          "no record came within a minute. Send the command first, then measure and record at the"
              + " instrument");

  /** A record and its corrected shot. */
  public record Sent(KeypadRecord record, MeasuredShot shot) {}

  private final Queue<Sent> waiting = new ArrayDeque<>();
  private @Nullable Fault trouble;
  private boolean closed;

  KeypadQueue() {}

  /** The oldest record, which stays until it is {@linkplain #remove removed}; or null. */
  public synchronized @Nullable Sent peek() {
    return waiting.peek();
  }

  /** All the records that are not yet stored, oldest first. */
  public synchronized List<Sent> waiting() {
    return List.copyOf(waiting);
  }

  /** Drops the oldest record, now that it is stored. */
  public synchronized void remove() {
    waiting.remove();
  }

  /** Lets no command wait for a record any more. */
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized boolean isFull() {
    return waiting.size() >= MOST_WAITING;
  }

  synchronized void add(Sent sent) {
    waiting.add(sent);
    notifyAll();
  }

  synchronized void report(Fault fault) {
    trouble = fault;
    notifyAll();
  }

  /** Takes the next record, or throws a {@link FaultException} if it is lost or never comes. */
  synchronized Sent await() {
    trouble = null;
    long end = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (waiting.isEmpty() && trouble == null && !closed && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (waiting.isEmpty()) {
      throw new FaultException(trouble == null ? SILENT : trouble);
    }
    return waiting.remove();
  }
}
