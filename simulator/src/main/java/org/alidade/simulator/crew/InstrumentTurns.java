package org.alidade.simulator.crew;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whose turn it is at the instrument: the crew's thread's, or a visitor's. Thread-safe. */
final class InstrumentTurns {
  private static final Duration LONGEST_COMMAND = Duration.ofSeconds(10);

  /** After a cable is back the device takes a few seconds to find it, and refuses meanwhile. */
  private static final Duration RECOVERY = Duration.ofSeconds(15);

  private static final Duration RETRY = Duration.ofMillis(300);
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  private boolean paused;
  private boolean relieved;
  private boolean busy;
  private boolean dismissed;
  private boolean hindered;
  private long excusedUntil = System.nanoTime();
  private @Nullable String complaint;

  /** Returns once the crew have finished the command in hand. */
  synchronized void pause() {
    paused = true;
    relieved = true;
    await(() -> !busy, LONGEST_COMMAND);
  }

  synchronized void resume() {
    paused = false;
    notifyAll();
  }

  synchronized boolean isPaused() {
    return paused;
  }

  /** Ends all waiting for good. */
  synchronized void dismiss() {
    dismissed = true;
    notifyAll();
  }

  synchronized void hinder(boolean inTheWay) {
    hindered = inTheWay;
    excusedUntil = System.nanoTime() + RECOVERY.toNanos();
    notifyAll();
  }

  /** The refusal that is holding the crew up, if any. */
  synchronized @Nullable String complaint() {
    return complaint;
  }

  /** Waits out a pause, and says whether there has been one since this was last asked. */
  synchronized boolean awaitHandBack() {
    await(() -> !paused, FOR_EVER);
    boolean was = relieved;
    relieved = false;
    return was;
  }

  <T> T inCrewsTurn(Supplier<T> command) {
    synchronized (this) {
      await(() -> !paused, FOR_EVER);
      busy = true;
    }
    try {
      return command.get();
    } finally {
      synchronized (this) {
        busy = false;
        notifyAll();
      }
    }
  }

  /** If a refusal is the visitor's doing, waits until it is worth trying again, and says so. */
  synchronized boolean excuses(String refusal) {
    if (dismissed || !(hindered || System.nanoTime() - excusedUntil < 0)) {
      return false;
    }
    complaint = refusal;
    await(() -> false, RETRY);
    await(() -> !hindered, FOR_EVER);
    complaint = null;
    return true;
  }

  private synchronized void await(BooleanSupplier condition, Duration longest) {
    long deadline = System.nanoTime() + longest.toNanos();
    try {
      while (!dismissed && !condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The crew were interrupted", e);
    }
  }
}
