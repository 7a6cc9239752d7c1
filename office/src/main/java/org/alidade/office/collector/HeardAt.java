package org.alidade.office.collector;

import java.time.Duration;
import java.time.Instant;

/** When something was heard, by the office's clock. Setting that clock does not change its age. */
public final class HeardAt {
  private final Instant time;
  private final Duration ageThen;
  private final long noted = System.nanoTime();

  private HeardAt(Instant time, Duration ageThen) {
    this.time = time;
    this.ageThen = ageThen;
  }

  static HeardAt now() {
    return new HeardAt(Instant.now(), Duration.ZERO);
  }

  /** A time from before this run, of which only the clock can tell the age. */
  static HeardAt remembered(Instant time) {
    Duration age = Duration.between(time, Instant.now());
    return new HeardAt(time, age.isNegative() ? Duration.ZERO : age);
  }

  Instant time() {
    return time;
  }

  /** How long ago it was. */
  public Duration age() {
    return ageThen.plusNanos(System.nanoTime() - noted);
  }
}
