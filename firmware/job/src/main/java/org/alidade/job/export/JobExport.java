package org.alidade.job.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportPoint;
import org.alidade.fieldbook.export.ExportSetup;
import org.alidade.geodesy.LengthUnit;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** One export of one job, the same from a device and from the office. It keeps no points. */
public final class JobExport {
  private static final int MOST_REMEMBERED = 4_096;

  /**
   * A name that several points have: its mark, and the flags of those that a later one contradicts.
   */
  private record Shared(@Nullable GroundMark mark, Map<String, List<String>> flags) {}

  private final JobSource source;
  private final JobSystem system;
  private final ListedPoints points;
  private final ExportFormat format;
  private final boolean marksOnly;
  private final FlaggedNames flagged = new FlaggedNames();
  private final Map<String, Shared> shared = new HashMap<>();
  private @Nullable HeldRecord setup;

  /** With {@code marksOnly} it has one row for each name. */
  public JobExport(JobSource source, ExportFormat format, boolean marksOnly) {
    if (marksOnly && format.has(ExportFormat.Trait.NEEDS_SETUPS)) {
      throw new InputException(
          format.title() + " takes observations, and a final list has none. Choose another format");
    }
    this.source = source;
    this.format = format;
    this.marksOnly = marksOnly;
    system = JobSystem.of(source.header().crs(), source.header().unit());
    points = new ListedPoints(source, system);
  }

  /** What the job's coordinates mean. */
  public JobSystem system() {
    return system;
  }

  /** If the format needs them: the points that setups took as given and nobody measured. */
  public ControlPoints control() {
    Map<String, Mark> control = new LinkedHashMap<>();
    if (format.has(ExportFormat.Trait.NEEDS_SETUPS)) {
      source.forEachCurrent(Topic.SETUP, held -> addControl(held, control));
    }
    return ControlPoints.of(control.values());
  }

  /**
   * Writes and finishes the document, which must be of this format, and names the flagged points.
   */
  public void writeTo(Export export, Consumer<String> notes) {
    export.linesFrom(library -> JobLines.of(source, library, notes));
    if (format.has(ExportFormat.Trait.NEEDS_SETUPS)) {
      source.forEachCurrent(
          Topic.POINT, held -> observe(flagged(system.point(held), held.alone()), export));
    } else if (marksOnly || (export.isDrafted() && format == ExportFormat.DXF)) {
      // A plan shows each mark once, with the control and the stations.
      new FinalMarks(points).forEach(mark -> write(exported(mark), export));
    } else {
      points.forEach(row -> list(row, export));
    }
    flagged.say(notes);
    points.leftBehind().ifPresent(words -> notes.accept("Warning: " + words));
    export.finish();
  }

  private void list(ListedPoints.Row row, Export export) {
    ExportPoint point = exported(flagged(row.point(), row.alone()), row.place());
    GroundMark mark =
        row.alone() || !format.has(ExportFormat.Trait.UNIQUE_NAMES)
            ? null
            : shared(point.name()).mark();
    if (mark == null || isMark(point, mark)) {
      write(point, export);
      return;
    }
    write(point.yieldingName(), export);
    JobRecord<PointEntry> first = mark.shot();
    // A mean is no record, so it is added after its first shot.
    if (mark.mark().source() == MarkSource.MEAN
        && first != null
        && first.origin() == row.point().origin()
        && first.store().equals(row.point().store())) {
      write(exported(mark), export);
    }
  }

  private boolean isMark(ExportPoint point, GroundMark mark) {
    Mark at = mark.mark().in(system.units());
    return point.source() == mark.mark().source()
        && at.equals(new Mark(point.name(), point.easting(), point.northing(), point.height()));
  }

  private JobRecord<PointEntry> flagged(JobRecord<PointEntry> point, boolean alone) {
    List<String> flags = alone ? null : shared(point.name()).flags().get(key(point));
    return flags == null ? point : point.with(point.entry().flagged(flags));
  }

  private Shared shared(String name) {
    if (shared.size() > MOST_REMEMBERED) {
      shared.clear();
    }
    return shared.computeIfAbsent(
        name,
        any -> {
          NamedPoints named = points.named(name);
          return new Shared(
              named.mark().map(mark -> GroundMark.of(mark, named)).orElse(null),
              named.all().stream()
                  .filter(named::isContradicted)
                  .collect(Collectors.toMap(JobExport::key, named::flagsOf)));
        });
  }

  private static String key(JobRecord<?> record) {
    return record.store() + " " + record.origin();
  }

  private void observe(JobRecord<PointEntry> point, Export export) {
    HeldRecord before = setup;
    Optional<HeldRecord> from = setupOf(point);
    if (point.entry().setup() == 0) {
      export.writeComputed(exported(point, point));
    } else if (from.isEmpty()) {
      source.requireSetup(point);
      export.writeComputed(exported(point, point));
    } else {
      if (!from.get().equals(before)) {
        export.setUp(standpoint(from.get()));
      }
      write(exported(point, point), export);
    }
  }

  private void write(ExportPoint point, Export export) {
    export.write(point);
    flagged.add(point);
  }

  private ExportPoint exported(JobRecord<PointEntry> point, JobRecord<PointEntry> place) {
    return exported(new GroundMark(JobMark.of(point), point.entry().flags(), place));
  }

  private ExportPoint exported(GroundMark row) {
    JobMark mark = row.mark();
    Mark at = mark.in(system.units());
    String station =
        Optional.ofNullable(row.shot())
            .flatMap(this::setupOf)
            .map(one -> one.fields().text("station", ""))
            .orElse("");
    return new ExportPoint(
        mark.name(),
        mark.code(),
        at.easting(),
        at.northing(),
        at.height(),
        station,
        row.flags(),
        mark.source(),
        false);
  }

  /** A point that has lost its setup still has its coordinates. */
  private Optional<HeldRecord> setupOf(JobRecord<PointEntry> point) {
    long seq = point.entry().setup();
    if (setup != null && setup.seq() == seq && setup.store().equals(point.store())) {
      return Optional.of(setup);
    }
    Optional<HeldRecord> found = seq == 0 ? Optional.empty() : source.numbered(point.store(), seq);
    found.ifPresent(one -> setup = one);
    return found;
  }

  private void addControl(HeldRecord held, Map<String, Mark> control) {
    JobRecord<SetupEntry> record = held.setup();
    new SetupPoints(record.entry().basis())
        .all()
        .forEach(
            (name, at) -> {
              if (record.provenance().sourcesOf(name).stream()
                  .allMatch(one -> one.given() != null)) {
                control.put(name, system.units().mark(name, system.converted(held, at)));
              }
            });
  }

  private ExportSetup standpoint(HeldRecord held) {
    LengthUnit unit = system.unitOf(held);
    JobUnits units = new JobUnits(unit.metres());
    JobRecord<SetupEntry> record = held.setup();
    List<Backsight> sights =
        record.entry().backsights().stream()
            .map(
                sight ->
                    new Backsight(
                        units.mark(sight.point(), sight.known()),
                        sight.observation().raw().targetHeightM(),
                        JobUnits.lineOfSight(sight.observation())))
            .toList();
    return new ExportSetup(
        new SetupFrame(record).on(system.grid(), unit),
        JobUnits.setup(record.entry()),
        sights,
        false);
  }
}
