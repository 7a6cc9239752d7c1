package org.alidade.job.mark;

import java.util.List;
import java.util.Optional;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.setup.Tolerances;

/**
 * The current points of one name, and the one mark that they come to.
 *
 * @param all in the order first stored. Of those that are not adjusted, the newest {@link #MOST}
 *     are enough
 */
public record NamedPoints(List<JobRecord<PointEntry>> all, JobUnits units) {
  /** A name that is shot without end must not slow each shot down, so only the newest count. */
  public static final int MOST = 32;

  /** Copies the list. */
  public NamedPoints {
    all = List.copyOf(all);
  }

  /**
   * Whether an adjusted position stands for a shot or a setup of the same name. One of release
   * 0.1.0 lists none, and stands for all that were stored before it.
   */
  public static boolean replaces(JobRecord<PointEntry> adjusted, JobRecord<?> other) {
    List<Provenance.Source> members = adjusted.provenance().sources();
    if (!adjusted.isAdjusted() || !adjusted.isNumberedWith(other)) {
      return false;
    }
    return members.isEmpty()
        ? other.origin() < adjusted.origin()
        : members.stream().anyMatch(member -> member.origin() == other.origin());
  }

  /** A point in metres, to be compared with another. */
  public static FoundPosition found(JobRecord<PointEntry> record, JobUnits units) {
    PointEntry point = record.entry();
    Pointing seen = point.observation();
    return new FoundPosition(
        units.mark(point.point(), point.position()),
        units.sigma(point.sigma()),
        seen == null
            ? null
            : new FoundPosition.Shot(
                record.store() + " " + point.setup(), seen.isFaceTwo(), seen.corrected().slopeM()));
  }

  /** The adjusted position that takes the place of this record in every list, if any does. */
  public Optional<JobRecord<PointEntry>> inPlaceOf(JobRecord<?> record) {
    return all.stream().filter(one -> replaces(one, record)).reduce((older, newer) -> newer);
  }

  /**
   * What a list shows for this point: itself, or the last of the positions that replace it in turn.
   */
  public JobRecord<PointEntry> shownFor(JobRecord<PointEntry> point) {
    return inPlaceOf(point)
        .filter(next -> !point.isAdjusted() || next.origin() > point.origin())
        .map(this::shownFor)
        .orElse(point);
  }

  /**
   * Whether a later shot of the same place has disagreed with this one, so that either may be
   * wrong. One whose orientation is in doubt says nothing, and an adjusted position stands.
   */
  public boolean isContradicted(JobRecord<PointEntry> record) {
    FoundPosition mine = found(record, units);
    return !record.isAdjusted()
        && inPlaceOf(record).isEmpty()
        && all.stream()
            .dropWhile(
                other -> other.origin() != record.origin() || !other.store().equals(record.store()))
            .skip(1)
            .filter(later -> later.entry().flags().contains(Flag.DIFFERS_FROM_KNOWN.text()))
            .filter(later -> !later.entry().flags().contains(Flag.ORIENTATION_IN_DOUBT.text()))
            .map(later -> found(later, units))
            .anyMatch(
                later ->
                    mine.distanceTo(later) <= FoundPosition.SAME_PLACE
                        && !mine.agreesWith(later, Tolerances.USUAL));
  }

  /**
   * The flags that a list shows for it. Being contradicted is written into its record only if
   * others rest on it.
   */
  public List<String> flagsOf(JobRecord<PointEntry> record) {
    return Flags.union(
        record.entry().flags(),
        isContradicted(record) ? List.of(Flag.DIFFERS_FROM_KNOWN.text()) : List.of());
  }

  /** The points whose place an adjusted position takes. */
  public List<JobRecord<PointEntry>> replacedBy(JobRecord<PointEntry> adjusted) {
    return all.stream().filter(one -> replaces(adjusted, one)).toList();
  }

  /** The adjusted position, or else the weighted mean of the shots that agree with the newest. */
  public Optional<JobMark> mark() {
    Optional<JobRecord<PointEntry>> adjusted =
        all.stream().filter(JobRecord::isAdjusted).reduce((older, newer) -> newer);
    if (adjusted.isPresent() || all.isEmpty()) {
      return adjusted.map(this::adjustedMark);
    }
    JobRecord<PointEntry> newest = all.get(all.size() - 1);
    if (all.size() == 1 || newest.entry().observation() == null) {
      return Optional.of(JobMark.of(newest));
    }
    FoundPosition last = found(newest, units);
    // The usual tolerances rather than a device's own, so that the office finds the same mean.
    return Optional.of(
        mean(
            all.subList(Math.max(0, all.size() - MOST), all.size()).stream()
                .filter(one -> one.entry().observation() != null)
                .filter(one -> found(one, units).agreesWith(last, Tolerances.USUAL))
                .toList(),
            units));
  }

  /**
   * The weighted mean of at least one point, with the name and code of the last and the flags of
   * all.
   */
  public static JobMark mean(List<JobRecord<PointEntry>> shots, JobUnits units) {
    JobMark last = JobMark.of(shots.get(shots.size() - 1));
    if (shots.size() == 1) {
      return last;
    }
    FoundPosition mean = FoundPosition.mean(shots.stream().map(one -> found(one, units)).toList());
    return new JobMark(
        last.name(),
        last.code(),
        units.coordinates(mean.mark()),
        units.coordinates(mean.sigma()),
        MarkSource.MEAN,
        shots.stream().flatMap(one -> JobMark.of(one).flags().stream()).distinct().toList(),
        shots.stream().map(JobRecord::asSource).toList());
  }

  /** Others point at its shots, so that they still stand if the adjustment is undone. */
  private JobMark adjustedMark(JobRecord<PointEntry> adjusted) {
    List<Provenance.Source> shots =
        replacedBy(adjusted).stream()
            .filter(one -> !one.isAdjusted())
            .map(JobRecord::asSource)
            .toList();
    JobMark mark = JobMark.of(adjusted);
    return shots.isEmpty() ? mark : mark.through(shots);
  }
}
