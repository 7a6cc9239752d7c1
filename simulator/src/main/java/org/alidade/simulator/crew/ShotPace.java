package org.alidade.simulator.crew;

import java.util.concurrent.locks.LockSupport;

/** Spaces shots out to a steady rate, for one thread. */
public final class ShotPace {
  private final long period;
  private long due = System.nanoTime();

  /** So many shots a second; infinity for no waiting. */
  public ShotPace(double hertz) {
    period = Math.round(1e9 / hertz);
  }

  /** Waits until the next shot is due. Time that was lost is not made up. */
  void await() {
    long now = System.nanoTime();
    long start = now - due > period ? now : due;
    for (; now - start < 0; now = System.nanoTime()) {
      LockSupport.parkNanos(start - now);
    }
    due = start + period;
  }
}
