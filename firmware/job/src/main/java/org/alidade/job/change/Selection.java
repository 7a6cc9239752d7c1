package org.alidade.job.change;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.PointEntry;

/**
 * The records that a command means by a name or a number.
 *
 * @param main the one whose readings are meant: of an adjusted point, its newest shot
 * @param together all that make one point with it, the adjusted position first
 * @param others the current points of the same name that are not meant
 */
record Selection(
    JobRecord<?> main, List<JobRecord<?>> together, List<JobRecord<PointEntry>> others) {
  /** A name means its newest point or, if it has none, the newest setup on it. */
  static Selection of(Job job, String field, Correction.Which which) {
    String name = which.name();
    if (which.seq() != 0 || name == null) {
      JobRecord<?> record =
          job.records()
              .current(which.seq())
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s: record %d is no current point or other observation of this job"
                              .formatted(field, which.seq())));
      if (name != null && record.entry() instanceof PointEntry && !record.name().equals(name)) {
        throw new InputException(
            "%s: record %d is %s, not %s. Give its name or its number"
                .formatted(field, which.seq(), record.name(), name));
      }
      return around(job, record, record.isAdjusted());
    }
    return Stream.<JobRecord<?>>concat(
            job.setups(name).stream().filter(setup -> setup.provenance().sourcesOf(name).isEmpty()),
            job.points(name).stream())
        .reduce((older, newer) -> newer)
        .map(newest -> around(job, newest, true))
        .orElseThrow(
            () ->
                new InputException(
                    "%s: the job has no stored point \"%s\". A given point is corrected by control"
                        .formatted(field, name)));
  }

  private static Selection around(Job job, JobRecord<?> record, boolean whole) {
    NamedPoints named = job.marks().points(record.name());
    JobRecord<PointEntry> adjusted =
        whole
            ? named
                .inPlaceOf(record)
                .or(() -> record.as(PointEntry.class).filter(JobRecord::isAdjusted))
                .orElse(null)
            : null;
    List<JobRecord<?>> together = new ArrayList<>();
    together.add(adjusted == null ? record : adjusted);
    if (adjusted != null) {
      job.setups(record.name()).stream()
          .filter(
              setup ->
                  NamedPoints.replaces(adjusted, setup)
                      && setup.provenance().sourcesOf(record.name()).isEmpty())
          .forEach(together::add);
      together.addAll(named.replacedBy(adjusted));
    }
    return new Selection(
        together.stream()
            .filter(one -> !one.isAdjusted())
            .reduce((older, newer) -> newer)
            .orElse(together.get(0)),
        together,
        named.all().stream()
            .filter(
                one ->
                    !one.isAdjusted()
                        && together.stream().noneMatch(meant -> meant.origin() == one.origin()))
            .toList());
  }

  /** Tells of the shots that the command has left alone. */
  CorrectionNotes notes(List<String> warnings) {
    List<String> more =
        others.isEmpty()
            ? List.of()
            : List.of(
                "%s has other shots, which stay as they are: record %s"
                    .formatted(
                        main.name(),
                        others.stream()
                            .map(shot -> Long.toString(shot.seq()))
                            .collect(Collectors.joining(", "))));
    return new CorrectionNotes(others, Flags.union(warnings, more));
  }
}
