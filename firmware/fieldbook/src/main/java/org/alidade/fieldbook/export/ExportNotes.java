package org.alidade.fieldbook.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Tells the user what a format could not hold: each kind once, with a count and the first case. */
final class ExportNotes {
  private record Tally(String first, long count) {}

  private final Consumer<String> user;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  ExportNotes(Consumer<String> user) {
    this.user = user;
  }

  void say(String message) {
    user.accept(message);
  }

  /** Counts a point under {@code kind}, which is one of a few fixed sentences. */
  void count(String kind, ExportPoint point) {
    tallies.merge(
        kind, new Tally(point.name(), 1), (old, one) -> new Tally(old.first, old.count + 1));
  }

  void sayCounts() {
    tallies.forEach(
        (kind, tally) -> say("%s: %s, first \"%s\"".formatted(kind, tally.count, tally.first)));
  }
}
