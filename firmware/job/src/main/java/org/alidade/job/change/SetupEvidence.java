package org.alidade.job.change;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.alidade.job.Job;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.Verdict;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.SetupEntry;
import org.jspecify.annotations.Nullable;

/** What the checks of one occupation, and its shots to control, say of each of its shots. */
public final class SetupEvidence {
  private static final Set<Verdict> CHECKS =
      EnumSet.of(
          Verdict.PASSED, Verdict.PASSED_ON_OWN_POINT, Verdict.FAILED, Verdict.DOUBT_RETURNED);
  private static final Set<Verdict> ORIENTATION =
      EnumSet.of(Verdict.PASSED, Verdict.FAILED, Verdict.CONTROL_HIT);
  private static final Set<Verdict> CONTROL =
      EnumSet.of(Verdict.PASSED, Verdict.CONTROL_HIT, Verdict.CONTROL_MISSED);

  private final TreeMap<Long, Verdict> checks = new TreeMap<>();
  private final TreeMap<Long, Verdict> orientation = new TreeMap<>();
  private final TreeMap<Long, Verdict> control = new TreeMap<>();

  /** Reads it for the occupation that {@code setup} belongs to. */
  public SetupEvidence(Job job, JobRecord<SetupEntry> setup) {
    for (JobRecord<SetupEntry> part : job.occupation(setup)) {
      job.records()
          .verdicts(part.origin())
          .forEach(
              (origin, verdict) -> {
                if (CHECKS.contains(verdict)) {
                  checks.put(origin, verdict);
                }
                if (ORIENTATION.contains(verdict)) {
                  orientation.put(origin, verdict);
                }
                if (CONTROL.contains(verdict)) {
                  control.put(origin, verdict);
                }
              });
    }
  }

  /** The causes for doubt of a shot that is still to be taken. */
  public List<String> fromNowOn() {
    return at(Long.MAX_VALUE, Verdict.NONE);
  }

  /**
   * Those of the shot with this origin, whose own verdict is {@code own}. A failure casts doubt
   * back to the last success, and forward to the next.
   */
  List<String> at(long origin, Verdict own) {
    Verdict lastCheck = valueOf(checks.lowerEntry(origin));
    boolean hit = own == Verdict.CONTROL_HIT;
    List<String> causes = new ArrayList<>();
    if (lastCheck == Verdict.FAILED
        || lastCheck == Verdict.DOUBT_RETURNED
        || (!hit && valueOf(orientation.higherEntry(origin)) == Verdict.FAILED)) {
      causes.add(Flags.CHECK_FAILED);
    }
    if (!hit
        && Stream.of(own, valueOf(control.lowerEntry(origin)), valueOf(control.higherEntry(origin)))
            .anyMatch(Verdict.CONTROL_MISSED::equals)) {
      causes.add(Flag.CONTROL_MISSED.text());
    }
    return causes;
  }

  /** The origins between the good checks before and after this one. */
  LongPredicate reachOf(long origin) {
    long from = firstPassed(checks.headMap(origin, false).descendingMap(), 0);
    long to = firstPassed(checks.tailMap(origin, false), Long.MAX_VALUE);
    return other -> from < other && other < to;
  }

  private static long firstPassed(Map<Long, Verdict> verdicts, long none) {
    return verdicts.entrySet().stream()
        .filter(one -> one.getValue() == Verdict.PASSED)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(none);
  }

  private static Verdict valueOf(Map.@Nullable Entry<Long, Verdict> entry) {
    return entry == null ? Verdict.NONE : entry.getValue();
  }
}
