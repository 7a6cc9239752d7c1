package org.alidade.job.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.job.report.ReportPages.Outcome;

/** Counts the outcomes of a section, and remembers the first few names of those that are amiss. */
final class Tally {
  private static final int MOST_NAMED = 6;

  private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
  private final Map<Outcome, Set<String>> names = new EnumMap<>(Outcome.class);

  Outcome add(String name, Outcome outcome) {
    counts.merge(outcome, 1L, Long::sum);
    Set<String> some = names.computeIfAbsent(outcome, any -> new LinkedHashSet<>());
    if (some.size() <= MOST_NAMED) {
      some.add(name);
    }
    return outcome;
  }

  /** The words follow the count of each outcome; {@code none} stands alone. */
  ReportFinding finding(String none, String failed, String doubtful, String passed, String plain) {
    List<String> parts = new ArrayList<>();
    Map<Outcome, String> words =
        Map.of(
            Outcome.FAILED,
            failed,
            Outcome.DOUBTFUL,
            doubtful,
            Outcome.PASSED,
            passed,
            Outcome.PLAIN,
            plain);
    counts.forEach(
        (outcome, count) -> parts.add(0, count + " " + words.get(outcome) + named(outcome)));
    return new ReportFinding(
        counts.keySet().stream().max(Comparator.naturalOrder()).orElse(Outcome.PLAIN),
        (parts.isEmpty() ? none : String.join("; ", parts)) + ".");
  }

  private String named(Outcome outcome) {
    List<String> some = List.copyOf(names.getOrDefault(outcome, Set.of()));
    return outcome.compareTo(Outcome.DOUBTFUL) < 0
        ? ""
        : " ("
            + String.join(", ", some.subList(0, Math.min(MOST_NAMED, some.size())))
            + (some.size() > MOST_NAMED ? " and more)" : ")");
  }
}
