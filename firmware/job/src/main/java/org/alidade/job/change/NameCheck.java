package org.alidade.job.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.setup.Tolerances;
import org.jspecify.annotations.Nullable;

/** Compares a point or a station with what the job knew under its name. */
record NameCheck(Job job, Footing footing) {
  /** A closing shot may miss control by some tolerances, and its setup still be sound. */
  private static final double WIDE_MISS = 3;

  /** Metres. A nearer point would be hit even if the circle had slipped. */
  private static final double FAR_ENOUGH = 20;

  /** Null if the name is new. A disagreement becomes a cause of the footing. */
  @Nullable Differences ofPoint(JobRecord<PointEntry> record) {
    PointEntry point = record.entry();
    FoundPosition mine = NamedPoints.found(record, job.units());
    JobMark control = job.marks().given(Kind.CONTROL, point.point()).orElse(null);
    if (control != null) {
      return againstControl(record, mine, control);
    }
    NamedPoints named = job.marks().points(point.point());
    if (named.isContradicted(record) && isRestedOn(record)) {
      footing.cause(Flag.DIFFERS_FROM_KNOWN);
    }
    if (!(point.origin() instanceof Derivation.Staked)
        && job.records().givenAsOf(Kind.DESIGN, point.point(), record.origin()).isPresent()) {
      return job.marks()
          .given(Kind.DESIGN, point.point())
          .map(design -> compare(mine, design, design.found(job.units())))
          .orElse(null);
    }
    Differences found = againstEarlier(record, mine, named, List.of());
    return found != null && !found.passed() && missesItsBacksight(point)
        ? new Differences(found.source(), found.by(), false, Differences.Finding.REFUTED)
        : found;
  }

  /** For a station that was typed in or solved for. */
  @Nullable Differences ofStation(JobRecord<SetupEntry> record) {
    SetupEntry setup = record.entry();
    Coordinates at = Objects.requireNonNullElse(setup.basis().given(), setup.position());
    FoundPosition mine =
        new FoundPosition(
            job.units().mark(setup.station(), at), job.units().sigma(setup.fit().sigma()), null);
    return job.marks()
        .given(Kind.CONTROL, setup.station())
        .map(control -> compare(mine, control, control.found(job.units())))
        .orElseGet(
            () ->
                againstEarlier(
                    record, mine, job.marks().points(setup.station()), job.occupation(record)));
  }

  private Differences againstControl(
      JobRecord<PointEntry> record, FoundPosition mine, JobMark control) {
    PointEntry point = record.entry();
    Pointing seen = point.observation();
    if (seen == null || !point.isOnTheMark()) {
      return compare(mine, control, control.found(job.units()));
    }
    JobMark known = footing.peek(point.point()).orElse(control);
    footing.pointAt(known);
    Differences found = compare(mine, known, known.found(job.units()));
    // Control that came later may merely share the name.
    if (!job.isFromFile(point.point())
        && job.records().givenAsOf(Kind.CONTROL, point.point(), record.origin()).isEmpty()) {
      return found;
    }
    Differences.Finding finding = Differences.Finding.UNTESTED;
    if (!found.passed() && isWide(found.distance(), seen)) {
      finding = Differences.Finding.REFUTED;
    } else if (found.passed() && seen.corrected().slopeM() >= FAR_ENOUGH) {
      finding = Differences.Finding.CONFIRMED;
    }
    return new Differences(found.source(), found.by(), found.passed(), finding);
  }

  /** A setup's own backsight is as good as control for showing that the circle has turned. */
  private boolean missesItsBacksight(PointEntry point) {
    Pointing seen = point.observation();
    return seen != null
        && point.isOnTheMark()
        && job.setup(point.setup()).stream()
            .flatMap(setup -> setup.entry().backsights().stream())
            .filter(sight -> sight.point().equals(point.point()))
            .anyMatch(sight -> isWide(sight.known().distanceTo(point.position()), seen));
  }

  private boolean isWide(double miss, Pointing seen) {
    Tolerances most = job.tolerances();
    return job.units().metres(miss)
        > WIDE_MISS * most.distance() + most.direction() * seen.corrected().slopeM();
  }

  private @Nullable Differences againstEarlier(
      JobRecord<?> record,
      FoundPosition mine,
      NamedPoints named,
      List<JobRecord<SetupEntry>> occupation) {
    List<JobRecord<PointEntry>> earlier =
        others(named, record).stream().filter(other -> other.origin() < record.origin()).toList();
    JobMark mark = new NamedPoints(earlier, job.units()).mark().orElse(null);
    if (mark != null) {
      return compare(mine, mark, asFound(mark, mine, earlier));
    }
    Optional<JobRecord<PointEntry>> adjusted = named.inPlaceOf(record);
    return job.setups(record.name()).stream()
        .filter(
            setup ->
                setup.origin() < record.origin()
                    && occupation.stream().noneMatch(own -> own.origin() == setup.origin()))
        .filter(setup -> adjusted.isEmpty() || !NamedPoints.replaces(adjusted.get(), setup))
        // One that stood on a point says no more than that point.
        .filter(setup -> setup.provenance().sourcesOf(record.name()).isEmpty())
        .reduce((older, newer) -> newer)
        .map(JobMark::station)
        .map(station -> compare(mine, station, station.found(job.units())))
        .orElse(null);
  }

  /**
   * The two faces differ by more than either does from their mean, so agreeing with one of its
   * shots will do.
   */
  private FoundPosition asFound(
      JobMark mark, FoundPosition mine, List<JobRecord<PointEntry>> earlier) {
    return earlier.stream()
        .filter(
            one -> mark.source() != MarkSource.ADJUSTED && mark.sources().contains(one.asSource()))
        .map(one -> NamedPoints.found(one, job.units()))
        .filter(one -> mine.agreesWith(one, job.tolerances()))
        .findFirst()
        .orElseGet(() -> mark.found(job.units()));
  }

  /** Those that an adjustment has not already made one point with the record. */
  private static List<JobRecord<PointEntry>> others(NamedPoints named, JobRecord<?> record) {
    JobRecord<PointEntry> adjusted = named.inPlaceOf(record).orElse(null);
    return named.all().stream()
        .filter(other -> other.origin() != record.origin())
        .filter(
            other ->
                adjusted == null
                    || (other.origin() != adjusted.origin()
                        && !NamedPoints.replaces(adjusted, other)))
        .toList();
  }

  private boolean isRestedOn(JobRecord<PointEntry> record) {
    List<Long> users = new ArrayList<>();
    job.records().originsUsing(record.name(), false, users::add);
    return users.stream()
        .flatMap(user -> job.records().current(user).stream())
        .flatMap(user -> job.references().sourcesOf(user).stream())
        .anyMatch(source -> source.origin() == record.origin());
  }

  private Differences compare(FoundPosition mine, JobMark known, FoundPosition asFound) {
    boolean passed = mine.agreesWith(asFound, job.tolerances());
    if (!passed) {
      footing.cause(Flag.DIFFERS_FROM_KNOWN);
    }
    return new Differences(
        known.source().text(),
        job.units().coordinates(mine.mark()).minus(known.position()),
        passed,
        Differences.Finding.UNTESTED);
  }
}
