package org.alidade.controller.program.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.SetupPoints;
import org.alidade.job.solve.SetupSolver;
import org.alidade.protocol.command.KnownLine;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.BearingSight;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupSights;
import org.jspecify.annotations.Nullable;

/** A guided setup that has been begun and not yet accepted. For the command thread. */
final class SetupDraft {
  /** Far above any real setup, and few enough that looking for a suspect takes no time. */
  private static final int MOST_SIGHTS = 50;

  /** One sight, which is of just one of the three kinds. */
  private record Taken(
      String point,
      List<String> flags,
      @Nullable ControlSight control,
      @Nullable BearingSight bearing,
      @Nullable BenchmarkSight benchmark) {

    void write(JsonOut out) {
      boolean inPlan = control != null && Double.isNaN(control.observation().raw().targetHeightM());
      String use = inPlan ? "plan" : "all";
      out.text("point", point)
          .text("use", bearing != null ? "north" : benchmark != null ? "height" : use);
    }
  }

  private final JobHeader job;
  private final SetupSights station;
  private final long reopened;
  private final List<Taken> sights = new ArrayList<>();
  private final Map<String, JobMark> known = new HashMap<>();
  private final List<Provenance.Source> earlierSources = new ArrayList<>();
  private long interruptions;

  /** Begins on a station with no sights. */
  SetupDraft(JobHeader job, SetupSights station) {
    this.job = job;
    this.station = station;
    reopened = 0;
  }

  /** Begins with the sights of the setup in force. */
  SetupDraft(Job model, ActiveSetup setup) {
    job = model.header();
    station = setup.entry().basis();
    reopened = setup.record().origin();
    earlierSources.addAll(setup.record().provenance().sources());
    interruptions = setup.interruptions();
    List<String> flags = Flags.ofItsTime(model.references().causesOf(setup.record()));
    station.backsights().forEach(s -> sights.add(new Taken(s.point(), flags, s, null, null)));
    if (station.bearing() != null) {
      sights.add(new Taken("", flags, null, station.bearing(), null));
    }
    station.benchmarks().forEach(s -> sights.add(new Taken(s.point(), flags, null, null, s)));
  }

  /** Whether neither the job nor the setup in force has changed since it was begun. */
  boolean belongsTo(OpenJob now) {
    ActiveSetup setup = now.setups().inForce();
    return now.header().equals(job) && (setup == null ? 0 : setup.record().origin()) == reopened;
  }

  SetupSights basis() {
    return station.withSights(
        sights.stream().map(Taken::control).filter(Objects::nonNull).toList(),
        sights.stream().map(Taken::bearing).filter(Objects::nonNull).findFirst().orElse(null),
        sights.stream().map(Taken::benchmark).filter(Objects::nonNull).toList());
  }

  List<String> flags() {
    return sights.stream().flatMap(sight -> sight.flags().stream()).distinct().toList();
  }

  /** The instrument's count of them when the sights were taken. */
  long interruptions() {
    return interruptions;
  }

  /** Takes a point of the job as known. Its name means the same for the rest of the setup. */
  JobMark restOn(JobMark mark) {
    return known.computeIfAbsent(mark.name(), name -> mark);
  }

  /** Where the points that are still in use came from. */
  List<Provenance.Source> sources() {
    Set<String> used = new SetupPoints(basis()).all().keySet();
    Stream<Provenance.Source> later =
        known.values().stream()
            .filter(
                mark ->
                    earlierSources.stream().noneMatch(source -> source.point().equals(mark.name())))
            .flatMap(mark -> mark.sources().stream());
    return Stream.concat(earlierSources.stream(), later)
        .filter(source -> used.contains(source.point()))
        .toList();
  }

  /** Of those that are flagged. */
  List<String> warnings() {
    Set<String> used = new SetupPoints(basis()).all().keySet();
    return JobMark.warnings(
        known.values().stream().filter(mark -> used.contains(mark.name())).toList());
  }

  SetupSolver.Solved solve(Job model, Sensors instrument) {
    return new SetupSolver(model)
        .solve(
            basis(),
            Objects.requireNonNullElse(instrument.health().name(), ""),
            instrument.warnings(),
            flags());
  }

  void addBacksight(JobMark target, double targetHeight, MeasuredShot shot) {
    ControlSight sight =
        new ControlSight(target.name(), restOn(target).position(), shot.pointing(targetHeight));
    add(new Taken(sight.point(), shot.flags(), sight, null, null), shot);
  }

  void add(BenchmarkSight sight, MeasuredShot shot) {
    add(new Taken(sight.point(), shot.flags(), null, null, sight), shot);
  }

  void add(KnownLine line, MeasuredShot shot) {
    add(
        new Taken(
            "",
            shot.flags(),
            null,
            new BearingSight(line.degrees(), line.fromTrueNorth(), shot.pointing(Double.NaN)),
            null),
        shot);
  }

  /** Forgets the sights to a point or, given null, the last one. */
  void drop(@Nullable String point) {
    if (point == null && !sights.isEmpty()) {
      sights.remove(sights.size() - 1);
    } else if (!sights.removeIf(sight -> sight.point().equals(point))) {
      throw new InputException("point: the setup has no such sight to drop");
    }
  }

  void writeSights(JsonOut out) {
    out.objects("sights", sights, Taken::write);
  }

  private void add(Taken sight, MeasuredShot shot) {
    if (sights.size() == MOST_SIGHTS) {
      throw new InputException("a setup takes at most " + MOST_SIGHTS + " sights. Drop one first");
    }
    if (!sights.isEmpty() && shot.interruptions() != interruptions) {
      throw new InputException(
          "the instrument may have restarted since the earlier sights, and its circle lost its"
              + " zero. Begin the setup again");
    }
    interruptions = shot.interruptions();
    sights.add(sight);
  }
}
