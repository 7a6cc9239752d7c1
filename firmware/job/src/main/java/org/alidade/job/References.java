package org.alidade.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;

/**
 * Follows a record's pointers to other records. A name is looked up only for one of release 0.1.0,
 * which has none.
 */
public record References(Job job) {
  /** What a record took its known points from. */
  public List<Source> sourcesOf(JobRecord<?> record) {
    List<Source> stated = record.provenance().sources();
    if (record.entry() instanceof SetupEntry setup) {
      Map<String, Coordinates> known = new SetupPoints(setup.basis()).all();
      return stated.stream()
          .map(
              one ->
                  one.given() == null
                      ? one
                      : new Source(one.point(), one.given(), 0, known.get(one.point())))
          .toList();
    }
    if (!stated.isEmpty() || record.isAdjusted()) {
      return stated;
    }
    boolean design = record.entry() instanceof PointEntry;
    return namesIn(record.entry()).stream()
        .flatMap(name -> meant(name, record.origin(), design).stream())
        .toList();
  }

  /** A record's reasons for doubt that it has not inherited. */
  public List<String> causesOf(JobRecord<?> record) {
    List<String> flags = record.entry().flags();
    List<String> causes = record.provenance().causes();
    if (causes == null) {
      long setup = record.entry() instanceof PointEntry point ? point.setup() : 0;
      causes =
          Flags.without(
              flags, job.setup(setup).map(from -> from.entry().flags()).orElse(List.of()));
    }
    // The store adds this one as it writes.
    return Flags.union(
        causes, flags.stream().filter(Flag.CLOCK_UNSYNCHRONISED.text()::equals).toList());
  }

  /**
   * What has become of the sources of one point, whose name may have changed too; nothing if all
   * are withdrawn. Shots of that name that came later do not count, but an adjustment does.
   */
  public Optional<JobMark> now(List<Source> sources) {
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    Source first = sources.get(0);
    Kind kind = first.given();
    if (kind != null) {
      return job.marks().given(kind, first.point());
    }
    List<JobRecord<?>> standing = new ArrayList<>();
    sources.forEach(source -> job.records().current(source.origin()).ifPresent(standing::add));
    if (standing.isEmpty()) {
      return Optional.empty();
    }
    // One shot of several that has been renamed was of another point.
    String name =
        standing.stream().anyMatch(one -> one.name().equals(first.point()))
            ? first.point()
            : standing.get(standing.size() - 1).name();
    standing.removeIf(one -> !one.name().equals(name));
    NamedPoints points = job.marks().points(name);
    JobMark mark =
        standing.stream()
            .flatMap(one -> points.inPlaceOf(one).stream())
            .reduce((older, newer) -> newer)
            .map(JobMark::of)
            .or(() -> standing.get(0).as(SetupEntry.class).map(JobMark::station))
            .orElseGet(
                () ->
                    NamedPoints.mean(
                        standing.stream()
                            .flatMap(one -> one.as(PointEntry.class).stream())
                            .toList(),
                        job.units()));
    return Optional.of(mark.through(standing.stream().map(JobRecord::asSource).toList()));
  }

  /** The origins of a record and of all that it rests on, however indirectly. */
  public Set<Long> beneath(long origin) {
    Set<Long> found = new HashSet<>();
    Deque<Long> waiting = new ArrayDeque<>(List.of(origin));
    while (!waiting.isEmpty()) {
      JobRecord<?> record = job.records().current(waiting.pop()).orElse(null);
      if (record != null && found.add(record.origin()) && !record.isAdjusted()) {
        sourcesOf(record).forEach(source -> waiting.add(source.origin()));
        if (record.entry() instanceof PointEntry point) {
          waiting.add(point.setup());
        }
      }
    }
    return found;
  }

  /** What a name meant just before record {@code seq}. */
  private Optional<Source> meant(String name, long seq, boolean design) {
    JobRecords records = job.records();
    Optional<Source> control =
        records.givenAsOf(Kind.CONTROL, name, seq).isPresent()
                || job.controlFile().find(name).isPresent()
            ? Optional.of(new Source(name, Kind.CONTROL, 0, null))
            : Optional.empty();
    return control
        .or(
            () ->
                records
                    .givenAsOf(Kind.DESIGN, name, design ? seq : 0)
                    .map(point -> new Source(name, Kind.DESIGN, 0, null)))
        .or(() -> records.namedAsOf(Topic.POINT, name, seq).map(JobRecord::asSource))
        .or(() -> records.namedAsOf(Topic.SETUP, name, seq).map(JobRecord::asSource));
  }

  private static List<String> namesIn(Entry entry) {
    if (entry instanceof PointEntry point) {
      return point.origin().names();
    }
    if (entry instanceof CheckEntry check) {
      // One on a bearing has no name, which would be searched for through the whole job.
      String name = check.misclosures().point();
      return name.isEmpty() ? List.of() : List.of(name);
    }
    return entry instanceof SetsEntry sets
        ? sets.means().stream().map(SetsEntry.Mean::point).toList()
        : List.of();
  }
}
