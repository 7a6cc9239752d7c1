package org.alidade.controller.program.monitoring;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.ModeSwitch;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.TargetMode;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.Monitor;
import org.alidade.protocol.live.Status;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.monitoring.Drift;
import org.alidade.survey.monitoring.MonitoredPrism;
import org.alidade.survey.monitoring.MonitoredPrism.Role;
import org.alidade.survey.monitoring.MonitoringRules;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Starts monitoring, takes it up after a restart, and says how it stands. */
public final class MonitoringProgram {
  /** In metres. */
  private static final double USUAL_MAX_STEP = 0.1;

  /** Nearer to the instrument's plumb line than this, a prism has no direction to speak of. */
  private static final double LEAST_OFFSET = 0.5;

  private final OpenJob job;
  private final Drives instrument;
  private final ModeSwitch modes;
  private final Tasks tasks;
  private final JobStore store;
  private @Nullable MonitoringTask latest;

  /** Measures nothing until {@link #start} or {@link #resume}. */
  public MonitoringProgram(
      OpenJob job, Drives instrument, ModeSwitch modes, Tasks tasks, JobStore store) {
    this.job = job;
    this.instrument = instrument;
    this.modes = modes;
    this.tasks = tasks;
    this.store = store;
  }

  /** Goes on, if the firmware was monitoring when it last stopped. */
  public void resume() {
    try {
      if (tasks.wasRunning(MonitoringTask.NAME)) {
        stored()
            .map(this::task)
            .ifPresent(
                task -> {
                  latest = task;
                  tasks.resume(task);
                });
      }
    } catch (InputException e) {
      Logger.error("Monitoring is not resumed: {}", e.getMessage());
    }
  }

  /** Starts the cycles, on the job's stored baseline unless a new one is asked for. */
  public Outcome start(Monitor command, Transaction transaction) {
    tasks.requireNone();
    Optional<MonitoringState> kept = command.newBaseline() ? Optional.empty() : stored();
    MonitoringState state =
        planned(command, kept.map(this::onSameStation).orElseGet(this::fromSetup));
    if (!instrument.hasMotor()) {
      throw new InputException(
          "monitoring needs a motorised instrument, and this one has no motor");
    }
    modes.select(TargetMode.PRISM);
    MonitoringTask task = task(state);
    transaction.put(MonitoringState.key(job.header().name()), state.text());
    tasks.start(task, transaction);
    transaction.afterCommit(() -> latest = task);
    return Outcome.done(
        out ->
            out.text("station", state.axis().name())
                .bool("new_baseline", kept.isEmpty())
                .integer("cycles", state.cycles()));
  }

  /** Says whether this job is being monitored, and how that stands. */
  public Outcome report() {
    MonitoringTask task = latest;
    if (task == null || !task.isOfCurrentJob()) {
      return Outcome.done(out -> out.bool("running", false));
    }
    Status.Task status = tasks.status();
    boolean running = status != null && status.running() && status.name().equals(task.name());
    double wait = running ? tasks.untilDue() / 1e9 : Double.NaN;
    return Outcome.done(out -> task.report(out.bool("running", running).number("next_s", wait, 3)));
  }

  private MonitoringTask task(MonitoringState state) {
    return new MonitoringTask(job, instrument, tasks::now, state);
  }

  private Optional<MonitoringState> stored() {
    Optional<MonitoringState> state =
        store.state(MonitoringState.key(job.header().name())).map(MonitoringState::read);
    if (state.isPresent() && !state.get().crs().equals(job.header().crs())) {
      throw new InputException(
          "the job's baseline is in %s. Go back to that grid, or send \"new_baseline\":true"
              .formatted(state.get().crs()));
    }
    return state;
  }

  private MonitoringState onSameStation(MonitoringState kept) {
    ActiveSetup occupation = job.setups().inForce();
    if (occupation != null && !occupation.entry().station().equals(kept.axis().name())) {
      throw new InputException(
          "the job's baseline was taken from %s. Set up there, or send \"new_baseline\":true"
              .formatted(kept.axis().name()));
    }
    return kept;
  }

  private MonitoringState fromSetup() {
    Setup setup = job.setups().require().setup();
    Mark station = withHeight("station", setup.station());
    return new MonitoringState(
        job.header().crs(),
        station.withHeight(station.height() + setup.instrumentHeight()),
        Duration.ZERO,
        new MonitoringRules(0, 0, 0),
        List.of(),
        Drift.none(setup.orientation()),
        0,
        0);
  }

  /** A prism that is no longer listed keeps its baseline, and is still known as a neighbour. */
  private MonitoringState planned(Monitor command, MonitoringState old) {
    JobUnits units = job.units();
    List<MonitoredPrism> others = new ArrayList<>(old.prisms());
    Map<String, Role> roles = new LinkedHashMap<>();
    command.references().forEach(name -> roles.put(name, Role.REFERENCE));
    command.targets().forEach(name -> roles.put(name, Role.TARGET));
    List<MonitoredPrism> prisms = new ArrayList<>();
    roles.forEach(
        (name, role) -> {
          MonitoredPrism prism =
              others.stream()
                  .filter(known -> known.name().equals(name) && known.baselineCycles() > 0)
                  .findFirst()
                  .orElseGet(() -> expected(name, role, old, units.metres(command.targetHeight())));
          others.removeIf(known -> known.name().equals(name) || isNamelessTwin(known, prism));
          prisms.add(prism.as(role));
        });
    others.forEach(prism -> prisms.add(prism.as(Role.NEIGHBOUR)));
    return new MonitoringState(
        old.crs(),
        old.axis(),
        Duration.ofMillis(Math.round(1e3 * command.intervalS())),
        new MonitoringRules(
            units.metres(command.threshold()),
            Double.isNaN(command.maxStep()) ? USUAL_MAX_STEP : units.metres(command.maxStep()),
            command.baselineCycles()),
        prisms,
        old.drift(),
        old.cycles(),
        0);
  }

  /** A new target may be a prism that was so far known only as another's neighbour. */
  private static boolean isNamelessTwin(MonitoredPrism known, MonitoredPrism listed) {
    return listed.baselineCycles() == 0
        && known.role() == Role.NEIGHBOUR
        && known.baselineCycles() == 0
        && known.last().distanceTo(listed.last()) <= USUAL_MAX_STEP;
  }

  private MonitoredPrism expected(
      String name, Role role, MonitoringState state, double targetHeight) {
    String field = role == Role.REFERENCE ? "references" : "targets";
    Mark mark = withHeight(field, job.mark(field, name));
    LineOfSight place =
        LineOfSight.of(
            Horizon.at(job.settings().frame(), state.axis(), 0).sightTo(mark, targetHeight));
    if (!(place.slope() * Math.sin(place.zenith()) >= LEAST_OFFSET)) {
      throw new InputException(
          field + ": " + name + " is at the station, or plumb over or under it. Leave it out");
    }
    return MonitoredPrism.expected(name, role, place);
  }

  private static Mark withHeight(String field, Mark mark) {
    if (!mark.hasHeight()) {
      throw new InputException(
          field + ": " + mark.name() + " has no height, which aiming needs. Give it one");
    }
    return mark;
  }
}
