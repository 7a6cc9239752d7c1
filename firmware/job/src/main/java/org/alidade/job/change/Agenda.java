package org.alidade.job.change;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.alidade.job.Job;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.Verdict;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;
import org.jspecify.annotations.Nullable;

/**
 * What a revision has still to work out again. It knows what may rest on what, and errs on the side
 * of too much.
 */
final class Agenda {
  private final Job job;
  private final BitSet lines = new BitSet();
  private int lowest = Integer.MAX_VALUE;

  /** The first observation that has changed, of those that an adjustment may have used. */
  private long firstObservation = Long.MAX_VALUE;

  Agenda(Job job) {
    this.job = job;
  }

  boolean isEmpty() {
    return lines.isEmpty() && firstObservation == Long.MAX_VALUE;
  }

  void add(long origin) {
    int index = Math.toIntExact(origin);
    lines.set(index);
    lowest = Math.min(lowest, index);
  }

  void addAll() {
    JobRecord.TOPICS.forEach(
        topic -> job.records().forEach(topic, 1, Long.MAX_VALUE, record -> add(record.origin())));
    firstObservation = 0;
  }

  /** The origin of the line that was stored first, or 0. */
  long next() {
    int next = lowest == Integer.MAX_VALUE ? -1 : lines.nextSetBit(lowest);
    if (next < 0) {
      lowest = Integer.MAX_VALUE;
      return 0;
    }
    lines.clear(next);
    lowest = next;
    return next;
  }

  /** The adjustments and traverses to repeat. */
  List<Long> takeAdjustments() {
    long first = firstObservation;
    firstObservation = Long.MAX_VALUE;
    return first == Long.MAX_VALUE
        ? List.of()
        : job.records().adjustments().stream().filter(seq -> seq > first).toList();
  }

  /** A control or design point has been given, changed or taken back. */
  void given(ControlEntry.Kind kind, String name) {
    job.records().originsUsing(name, true, this::add);
    List<JobRecord<PointEntry>> points = job.points(name);
    points.forEach(point -> add(point.origin()));
    if (kind == ControlEntry.Kind.CONTROL) {
      job.records().originsUsing(name, false, this::add);
      points.forEach(this::observed);
    }
  }

  /** A line has begun, changed or ended. Returns whether that changes the evidence on a setup. */
  boolean changed(@Nullable JobRecord<?> old, @Nullable JobRecord<?> now) {
    JobRecord<?> record = Objects.requireNonNull(now == null ? old : now);
    Stream.of(old, now)
        .filter(Objects::nonNull)
        .map(JobRecord::name)
        .distinct()
        .filter(name -> !name.isEmpty())
        .forEach(name -> named(name, record, old, now));
    if (record.entry() instanceof SetupEntry) {
      job.records().originsFrom(record.origin(), this::add);
    }
    if (record.entry() instanceof SetupEntry || record.entry() instanceof SetsEntry) {
      observed(record);
    }
    Verdict before = verdict(old);
    Verdict after = verdict(now);
    boolean elsewhere =
        old != null
            && now != null
            && after != Verdict.NONE
            && !Objects.equals(
                setupOf(old).map(JobRecord::origin), setupOf(now).map(JobRecord::origin));
    if (before == after && !elsewhere) {
      return false;
    }
    // A success that has just been added changes nothing for the shots before it.
    if (old != null
        || !isNewest(record)
        || after == Verdict.FAILED
        || after == Verdict.CONTROL_MISSED) {
      Stream.of(old, now)
          .filter(Objects::nonNull)
          .flatMap(one -> setupOf(one).stream())
          .forEach(setup -> addAround(record.origin(), setup));
    }
    return true;
  }

  /** Evidence reaches no further than the good checks on either side of it. */
  private void addAround(long evidence, JobRecord<SetupEntry> setup) {
    LongPredicate reached = new SetupEvidence(job, setup).reachOf(evidence);
    for (JobRecord<SetupEntry> part : job.occupation(setup)) {
      job.records()
          .originsFrom(
              part.origin(),
              origin -> {
                if (reached.test(origin)) {
                  add(origin);
                }
              });
    }
  }

  private boolean isNewest(JobRecord<?> record) {
    return job.records()
        .current(record.origin())
        .filter(current -> current.seq() == current.origin())
        .isPresent();
  }

  private void named(
      String name, JobRecord<?> record, @Nullable JobRecord<?> old, @Nullable JobRecord<?> now) {
    job.records().originsUsing(name, false, this::add);
    List<JobRecord<PointEntry>> points = job.points(name);
    boolean control = job.isControl(name);
    if (!control) {
      Stream.concat(points.stream(), job.setups(name).stream())
          .filter(other -> other.origin() != record.origin())
          .forEach(other -> add(other.origin()));
    }
    if (!record.isAdjusted()
        && (control || points.stream().anyMatch(JobRecord::isAdjusted))
        && !isSameObservation(old, now)) {
      observed(record);
    }
  }

  private boolean isSameObservation(@Nullable JobRecord<?> old, @Nullable JobRecord<?> now) {
    return old != null
        && now != null
        && old.entry() instanceof PointEntry was
        && now.entry() instanceof PointEntry is
        && was.point().equals(is.point())
        && Objects.equals(was.observation(), is.observation())
        && was.position().isAt(is.position())
        && job.references().causesOf(old).equals(job.references().causesOf(now));
  }

  private void observed(JobRecord<?> record) {
    firstObservation = Math.min(firstObservation, record.origin());
  }

  private Optional<JobRecord<SetupEntry>> setupOf(JobRecord<?> record) {
    return job.setup(
        record.entry() instanceof CheckEntry check
            ? check.setup()
            : ((PointEntry) record.entry()).setup());
  }

  private static Verdict verdict(@Nullable JobRecord<?> record) {
    if (record == null) {
      return Verdict.NONE;
    }
    return record.entry() instanceof CheckEntry check
        ? Verdict.of(check, record.provenance())
        : Verdict.of(record.provenance().differences());
  }
}
