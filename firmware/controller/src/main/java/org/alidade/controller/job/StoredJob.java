package org.alidade.controller.job;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportPoint;
import org.alidade.fieldbook.export.ExportSetup;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.Stamp;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** What a store holds of one job in one CRS, read back for export by one thread. */
public final class StoredJob {
  private final StoreSnapshot store;
  private final String name;
  private final Map<String, Mark> control = new LinkedHashMap<>();
  private final String crs;
  private final @Nullable Grid grid;
  private LengthUnit unit = LengthUnit.METRE;

  /** Refuses a job whose CRS was changed on the way, unless {@code chosenCrs} picks one part. */
  public StoredJob(StoreSnapshot store, String name, @Nullable String chosenCrs) {
    this.store = store;
    this.name = name;
    crs = crs(chosenCrs);
    grid = crs.equals("local") ? null : Grid.of(crs);
    store.forEach(name, Topic.SETUP, record -> learn(record.fields()));
    if (control.isEmpty()) {
      store.forEach(name, Topic.POINT, record -> learnUnit(JobHeader.read(record.fields())));
    }
  }

  /** Null for a local job. */
  public @Nullable Grid grid() {
    return grid;
  }

  /** The unit of the newest setup. */
  public LengthUnit unit() {
    return unit;
  }

  /** The points that setups took as given and nobody measured, as the newest knew them. */
  public ControlPoints control() {
    return ControlPoints.of(List.copyOf(control.values()));
  }

  /** Writes the current points in the order measured, and notes their flags. */
  public void writeTo(Export export, Consumer<String> notes) {
    Map<String, Long> flags = new TreeMap<>();
    var setup =
        new Object() {
          long seq;
          String station = "";
        };
    store.forEach(
        name,
        Topic.POINT,
        record -> {
          JsonIn fields = record.fields();
          JobHeader header = Stamp.read(fields).job();
          PointEntry entry = PointEntry.read(fields);
          if (!header.crs().equals(crs)) {
            return;
          }
          // A point that has lost its setup still has its coordinates.
          boolean hasSetup = entry.setup() != 0 && !store.hasLost(entry.setup());
          if (hasSetup && entry.setup() != setup.seq) {
            JobRecord<SetupEntry> from = JobRecord.setup(store.numbered(entry.setup()).fields());
            setup.seq = entry.setup();
            setup.station = from.entry().station();
            announce(from, unitOf(header), export);
          }
          Mark at = new JobUnits(unitOf(header).metres()).mark(entry.point(), entry.position());
          ExportPoint point =
              new ExportPoint(
                  at.name(),
                  entry.code(),
                  at.easting(),
                  at.northing(),
                  at.height(),
                  hasSetup ? setup.station : "");
          if (!hasSetup) {
            export.writeComputed(point);
          } else {
            export.write(point);
          }
          entry.flags().forEach(flag -> flags.merge(flag, 1L, Long::sum));
        });
    flags.forEach((flag, count) -> notes.accept("Points flagged " + flag + ": " + count));
  }

  private String crs(@Nullable String chosen) {
    Set<String> used = new LinkedHashSet<>();
    store.forEach(name, Topic.SETUP, record -> used.add(JobHeader.read(record.fields()).crs()));
    if (used.isEmpty()) {
      // Computed points need no setup.
      store.forEach(name, Topic.POINT, record -> used.add(JobHeader.read(record.fields()).crs()));
    }
    List<String> fitting =
        used.stream().filter(one -> chosen == null || one.equalsIgnoreCase(chosen)).toList();
    if (used.isEmpty()) {
      throw new InputException("Job \"" + name + "\" has no setup and no points");
    }
    if (fitting.size() != 1) {
      throw new InputException(
          "Job \"%s\" was measured in %s. Choose with --crs which records to export"
              .formatted(name, String.join(" and in ", used)));
    }
    return fitting.get(0);
  }

  private void learnUnit(JobHeader header) {
    if (header.crs().equals(crs)) {
      unit = unitOf(header);
    }
  }

  private void learn(JsonIn fields) {
    JobHeader header = JobHeader.read(fields);
    if (header.crs().equals(crs)) {
      unit = unitOf(header);
      JobUnits transcript = new JobUnits(unit.metres());
      SetupEntry entry = SetupEntry.read(fields);
      Set<String> measured =
          Provenance.read(fields).sources().stream()
              .filter(source -> source.given() == null)
              .map(Provenance.Source::point)
              .collect(Collectors.toSet());
      new SetupPoints(entry.basis())
          .all().entrySet().stream()
              .map(known -> transcript.mark(known.getKey(), known.getValue()))
              .filter(mark -> !measured.contains(mark.name()))
              .forEach(mark -> control.put(mark.name(), mark));
    }
  }

  private LengthUnit unitOf(JobHeader header) {
    return grid == null ? LengthUnit.named(header.unit()) : grid.unit();
  }

  private void announce(JobRecord<SetupEntry> from, LengthUnit itsUnit, Export export) {
    JobUnits transcript = new JobUnits(itsUnit.metres());
    SetupEntry entry = from.entry();
    List<Backsight> sights =
        entry.backsights().stream().map(sight -> backsight(sight, transcript)).toList();
    export.setUp(
        new ExportSetup(
            new SetupFrame(from).on(grid, itsUnit), JobUnits.setup(entry), sights, false));
  }

  private static Backsight backsight(ControlSight sight, JobUnits transcript) {

    return new Backsight(
        transcript.mark(sight.point(), sight.known()),
        sight.observation().raw().targetHeightM(),
        JobUnits.lineOfSight(sight.observation()));
  }
}
