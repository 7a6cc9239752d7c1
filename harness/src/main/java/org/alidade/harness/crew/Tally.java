package org.alidade.harness.crew;

import java.util.Map;
import java.util.TreeMap;

/** Counts what the days came to, by name. Thread-safe. */
public final class Tally {
  static final String CLEAN_REPLIES = "replies on days without a blunder";
  static final String CLEAN_WARNINGS = "of those, warnings or refusals";

  private final Map<String, Long> counts = new TreeMap<>();

  synchronized void add(String what, long count) {
    counts.merge(what, count, Long::sum);
  }

  /** Each count by its name. */
  public synchronized Map<String, Long> counts() {
    return new TreeMap<>(counts);
  }

  /** The share of replies that warn or refuse, on the days without a blunder. */
  public synchronized double falseAlarms() {
    return (double) counts.getOrDefault(CLEAN_WARNINGS, 0L)
        / counts.getOrDefault(CLEAN_REPLIES, 1L);
  }
}
