package org.alidade.threads;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Wakes one {@link DutyCycle}. It is made before the thread and before those who give the thread
 * work, so neither needs the other to be built. Thread-safe; allocates nothing.
 */
public final class Wakeup {
  private volatile @Nullable Thread sleeper;
  private volatile boolean woken;

  /** For a thread that is still to be made. */
  public Wakeup() {}

  /** Makes the thread work again soon. */
  public void wake() {
    woken = true;
    LockSupport.unpark(sleeper);
  }

  /** The thread is about to do all that it has been woken for so far. */
  void reset() {
    sleeper = Thread.currentThread();
    woken = false;
  }

  void sleep(long nanos) {
    // A lock taken during the work may have used up the permit that a wake gave.
    if (!woken) {
      LockSupport.parkNanos(nanos);
    }
  }
}
