package org.alidade.job.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.solve.AdjustedPositions;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.Superseding;
import org.alidade.survey.mark.FoundPosition;
import org.jspecify.annotations.Nullable;

/** Keeps one point for each position of an adjustment or a traverse. */
record AdjustedPoints(Revision revision) {
  /** In the job's unit: two runs of the solver from other starting values agree within this. */
  private static final double SETTLED = 1e-4;

  /** Works a stored one out again or, if that cannot be done, flags its points. */
  void repeat(long seq, boolean mayMove) {
    Job job = revision.job();
    try {
      AdjustedPositions again =
          AdjustedPositions.again(job, job.records().numbered(seq).orElseThrow());
      if (again.isOutdated() || !mayMove) {
        // It would take up the edited files, which move nothing by themselves.
        flag(seq, mayMove ? Flag.OUTDATED : Flag.SOURCE_CORRECTED);
      } else if (place(again, seq)) {
        again
            .records()
            .forEach(entry -> revision.note(new Superseding(entry, seq, seq, revision.reason())));
      }
    } catch (InputException cannot) {
      flag(seq, Flag.SOURCE_CORRECTED);
    }
  }

  /** Returns whether any point has changed. One that a later adjustment has placed stays. */
  boolean place(AdjustedPositions adjustment, long seq) {
    Job job = revision.job();
    Set<Long> left = new TreeSet<>(job.records().adjustedBy(seq));
    // A shot that has been renamed takes its adjusted position with it.
    Map<Long, Long> byShot = new HashMap<>();
    left.forEach(
        origin ->
            point(origin)
                .ifPresent(
                    own ->
                        own.provenance()
                            .sources()
                            .forEach(shot -> byShot.put(shot.origin(), origin))));
    boolean changed = false;
    Set<Long> taken = new HashSet<>();
    for (AdjustedPositions.Placed placed : adjustment.positions()) {
      NamedPoints named = job.marks().points(placed.name());
      List<JobRecord<?>> members = new ArrayList<>();
      placed
          .replaces()
          .forEach(source -> job.records().current(source.origin()).ifPresent(members::add));
      JobRecord<PointEntry> old =
          members.stream()
              .flatMap(
                  member ->
                      Stream.concat(
                          named.inPlaceOf(member).stream(),
                          member.as(PointEntry.class).filter(JobRecord::isAdjusted).stream()))
              .filter(one -> !taken.contains(one.origin()))
              .max(Comparator.comparingLong(JobRecord::origin))
              .or(() -> renamed(members, byShot, taken))
              .or(() -> ofAnother(named, placed, seq, taken))
              .orElse(null);
      if (old != null) {
        taken.add(old.origin());
        left.remove(old.origin());
        named.replacedBy(old).forEach(earlier -> left.remove(earlier.origin()));
      }
      if (old == null || old.entry().adjustedBy() <= seq) {
        changed |= put(old, named, placed, members, adjustment.derivation(placed.name(), seq));
      }
    }
    left.forEach(
        origin -> point(origin).ifPresent(gone -> revision.withdraw(gone, revision.reason())));
    return changed || !left.isEmpty();
  }

  /** The same point as another adjustment has it, from other observations. */
  private Optional<JobRecord<PointEntry>> ofAnother(
      NamedPoints named, AdjustedPositions.Placed placed, long seq, Set<Long> taken) {
    double reach = named.units().length(FoundPosition.SAME_PLACE);
    return named.all().stream()
        .filter(
            one ->
                one.isAdjusted()
                    && one.entry().adjustedBy() != seq
                    && !taken.contains(one.origin()))
        .filter(one -> one.position().distanceTo(placed.position()) <= reach)
        .reduce((older, newer) -> newer);
  }

  /** Whether it lists its observations, and all have been withdrawn or renamed. */
  private boolean standsForNothing(JobRecord<PointEntry> adjusted) {
    List<Source> members = adjusted.provenance().sources();
    return !members.isEmpty()
        && members.stream()
            .flatMap(member -> revision.job().records().current(member.origin()).stream())
            .noneMatch(
                member ->
                    member.entry() instanceof SetsEntry || member.name().equals(adjusted.name()));
  }

  /** The point that stood for just these shots, under their old name. */
  private Optional<JobRecord<PointEntry>> renamed(
      List<JobRecord<?>> members, Map<Long, Long> byShot, Set<Long> taken) {
    return members.stream()
        .filter(
            member -> member.entry() instanceof PointEntry || member.entry() instanceof SetupEntry)
        .flatMap(member -> Stream.ofNullable(byShot.get(member.origin())))
        .filter(origin -> !taken.contains(origin))
        .flatMap(origin -> point(origin).stream())
        .filter(this::standsForNothing)
        .findFirst();
  }

  private boolean put(
      @Nullable JobRecord<PointEntry> old,
      NamedPoints named,
      AdjustedPositions.Placed placed,
      List<JobRecord<?>> members,
      Derivation how) {
    String code =
        old != null && !old.entry().code().isEmpty()
            ? old.entry().code()
            : members.stream()
                .flatMap(member -> member.as(PointEntry.class).stream())
                .map(shot -> shot.entry().code())
                .filter(one -> !one.isEmpty())
                .reduce((older, newer) -> newer)
                .orElse("");
    boolean settled =
        old != null
            && old.position().distanceTo(placed.position()) <= SETTLED
            && !(Math.abs(old.position().height() - placed.position().height()) > SETTLED);
    PointEntry entry =
        new PointEntry(
            placed.name(),
            code,
            settled && old != null ? old.position() : placed.position(),
            settled && old != null ? old.entry().sigma() : placed.sigma(),
            0,
            null,
            how,
            placed.flags());
    // A point of release 0.1.0 also stood for earlier adjusted ones, which must not come back.
    List<Source> replaces =
        Stream.concat(
                placed.replaces().stream(),
                old == null
                    ? Stream.empty()
                    : named.replacedBy(old).stream()
                        .filter(JobRecord::isAdjusted)
                        .map(JobRecord::asSource))
            .filter(source -> old == null || source.origin() != old.origin())
            .distinct()
            .toList();
    Provenance provenance = new Provenance(null, replaces, List.of(), null);
    if (old == null) {
      revision.append(new JobRecord<>(revision.job().records().store(), 0, 0, entry, provenance));
      return true;
    }
    return revision.supersede(old, old.with(entry, provenance)) && !settled;
  }

  private void flag(long seq, Flag flag) {
    for (long origin : revision.job().records().adjustedBy(seq)) {
      point(origin)
          .filter(this::standsForNothing)
          .ifPresent(gone -> revision.withdraw(gone, revision.reason()));
      point(origin)
          .ifPresent(
              old ->
                  revision.supersede(
                      old,
                      old.with(
                          old.entry()
                              .flagged(Flags.union(old.entry().flags(), List.of(flag.text()))))));
    }
  }

  private Optional<JobRecord<PointEntry>> point(long origin) {
    return revision.job().records().current(origin).flatMap(record -> record.as(PointEntry.class));
  }
}
