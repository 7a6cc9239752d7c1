package org.alidade.threads;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Notices, from a thread of its own, that another is stuck in one piece of work. It counts its own
 * looks and not the time, so a machine that was suspended raises no alarm.
 */
final class Watchdog {
  private static final int LOOKS = 10;
  private static final long RESTING = 0;

  private final Thread watched;
  private final Duration limit;
  private final Consumer<Throwable> onHang;
  private final AtomicLong inHand = new AtomicLong(RESTING);
  private long pieces;

  Watchdog(Thread watched, Duration limit, Consumer<Throwable> onHang) {
    this.watched = watched;
    this.limit = limit;
    this.onHang = onHang;
  }

  /** Watches the thread, which has been started, for as long as it lives. */
  void start() {
    Thread thread = new Thread(this::watch, watched.getName() + "-watchdog");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dead, cause) -> onHang.accept(cause));
    thread.start();
  }

  /** For the watched thread. */
  void begin() {
    inHand.set(++pieces);
  }

  /** For the watched thread. */
  void end() {
    inHand.set(RESTING);
  }

  private void watch() {
    long seen = RESTING;
    int looks = 0;
    while (looks < LOOKS) {
      if (endsBeforeTheNextLook()) {
        return;
      }
      long piece = inHand.get();
      looks = piece != RESTING && piece == seen ? looks + 1 : 0;
      seen = piece;
    }
    var hang =
        new IllegalStateException(
            watched.getName() + " has been stuck for over " + limit.toSeconds() + " s");
    hang.setStackTrace(watched.getStackTrace());
    onHang.accept(hang);
  }

  private boolean endsBeforeTheNextLook() {
    try {
      watched.join(Math.max(1, limit.toMillis() / LOOKS));
      return !watched.isAlive();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
