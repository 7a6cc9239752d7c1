package org.alidade.job.mark;

import java.util.Collection;
import java.util.List;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.Mark;

/**
 * What a name means now, in the job's unit.
 *
 * @param flags those that whatever rests on it gets
 * @param sources by which a record that takes it as known points at it
 */
public record JobMark(
    String name,
    String code,
    Coordinates position,
    Coordinates sigma,
    MarkSource source,
    List<String> flags,
    List<Provenance.Source> sources) {
  /** Copies the lists. */
  public JobMark {
    flags = List.copyOf(flags);
    sources = List.copyOf(sources);
  }

  /** A control or design point. */
  public static JobMark given(ControlEntry.Kind kind, ControlEntry.Point point) {
    return new JobMark(
        point.name(),
        point.code(),
        point.position(),
        Coordinates.UNKNOWN,
        kind == ControlEntry.Kind.CONTROL ? MarkSource.CONTROL : MarkSource.DESIGN,
        List.of(),
        List.of(new Provenance.Source(point.name(), kind, 0, point.position())));
  }

  /** One stored point by itself. */
  public static JobMark of(JobRecord<PointEntry> record) {
    PointEntry point = record.entry();
    MarkSource source =
        record.isAdjusted()
            ? MarkSource.ADJUSTED
            : point.origin() instanceof Derivation.Computed
                ? MarkSource.COMPUTED
                : MarkSource.MEASURED;
    return new JobMark(
        point.point(),
        point.code(),
        point.position(),
        point.sigma(),
        source,
        Flags.handedOn(point.flags()),
        List.of(record.asSource()));
  }

  /** The station of a setup. */
  public static JobMark station(JobRecord<SetupEntry> record) {
    SetupEntry setup = record.entry();
    return new JobMark(
        setup.station(),
        "",
        setup.position(),
        setup.fit().sigma(),
        MarkSource.STATION,
        Flags.handedOn(setup.flags()),
        List.of(record.asSource()));
  }

  /** The flags of all of them. */
  public static List<String> flagsOf(Collection<JobMark> marks) {
    return marks.stream().flatMap(mark -> mark.flags.stream()).distinct().toList();
  }

  /** A warning of the first few that are flagged. */
  public static List<String> warnings(Collection<JobMark> marks) {
    return marks.stream()
        .flatMap(mark -> Flags.warnings(mark.name, mark.flags).stream())
        .distinct()
        .limit(3)
        .toList();
  }

  /** The same, to be pointed at through other records. */
  public JobMark through(List<Provenance.Source> others) {
    return new JobMark(name, code, position, sigma, source, flags, others);
  }

  /** In metres, for the kernels. */
  public Mark in(JobUnits units) {
    return units.mark(name, position);
  }

  /** Likewise, to be compared with another. */
  public FoundPosition found(JobUnits units) {
    return new FoundPosition(in(units), units.sigma(sigma), null);
  }

  /** Its name, code and position. */
  public ControlEntry.Point point() {
    return new ControlEntry.Point(name, code, position);
  }
}
