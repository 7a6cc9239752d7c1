package org.alidade.simulator.crew;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.alidade.config.JobSettings;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.instruments.Board;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.CheckBacksight;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.board.EmulatedBoard;
import org.alidade.simulator.site.FaultScript;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * The firmware on an emulated instrument, and the crew who work it. One thread leads them.
 *
 * <p>They also aim for commands that come over MQTT, where these name control points.
 */
public final class Crew implements AutoCloseable {
  private static final int TRIES = 5;
  private static final long BOOTING = Duration.ofSeconds(10).toNanos();
  private static final long POLL = Duration.ofMillis(10).toNanos();

  /** A command of the crew's own, and how they aim for it. */
  private record Errand(String what, Command command, Runnable aim) {}

  private final SimulatedSite site;
  private final ControlPoints control;
  private final JobUnits units;
  private final EmulatedRig rig;
  private final FaultScript script;
  private final Board board;
  private final Firmware firmware;
  private final InstrumentTurns turns = new InstrumentTurns();
  private final SiteVisitor visitor;
  private volatile @Nullable Errand errand;

  /** The last setup that came over MQTT and that they aimed for. */
  private volatile Command.@Nullable SetUpOnBacksight ordered;

  private Runnable reorient = () -> {};
  private long shotsTaken;

  /**
   * Starts the firmware, with the site's control added to the job's.
   *
   * @param realTime whether the sensors take as long as real ones
   */
  public Crew(Settings settings, SimulatedSite site, long seed, boolean realTime)
      throws IOException {
    this(settings, site, seed, realTime, UnaryOperator.identity());
  }

  /** As the other constructor, with {@code tap} between the firmware and the emulated board. */
  public Crew(
      Settings settings, SimulatedSite site, long seed, boolean realTime, UnaryOperator<Board> tap)
      throws IOException {
    this.site = site;
    JobSettings job = settings.job();
    control = site.controlWith(job.control());
    units = new JobUnits(job.frame().unit().metres());
    rig = new EmulatedRig(settings, site, seed, realTime);
    script = site.faults(rig.faults());
    script.at(0).forEach(rig::inject);
    visitor = new SiteVisitor(site, rig, units, turns);
    board = tap.apply(rig.board());
    JobSettings onSite = new JobSettings(job.name(), job.frame(), control, job.tolerances());
    try {
      firmware =
          Firmware.start(
              new Settings(
                  settings.device(),
                  onSite,
                  // A head with no flaws of its own needs no commissioning.
                  site.tripod().headIsAsConfigured()
                      ? settings.instrument().calibratedElsewhere()
                      : settings.instrument(),
                  settings.mqtt(),
                  settings.panel()),
              board,
              this::aimFor);
    } catch (IOException | RuntimeException e) {
      board.close();
      throw e;
    }
  }

  /** Refuses, as the constructor would, a site with faults that this instrument cannot have. */
  public static void checkFaults(Settings settings, SimulatedSite site) {
    EmulatedRig trial = new EmulatedRig(settings, site, 0, false);
    try {
      site.faults(trial.faults());
    } finally {
      trial.board().close();
    }
  }

  /** The firmware that they work. */
  public Firmware firmware() {
    return firmware;
  }

  /** Whoever watches them, and may get in their way or take over. */
  public SiteVisitor visitor() {
    return visitor;
  }

  /** Its sensors. */
  public EmulatedBoard board() {
    return (EmulatedBoard) rig.board();
  }

  void switchNoiseOff() {
    rig.switchNoiseOff();
  }

  /** Sets up and measures {@code shots} points, under names that the store does not hold yet. */
  public void survey(long shots, ShotPace pace, Consumer<ConfirmedPoint> results) {
    survey(firmware.status().seq(), shots, pace, results);
  }

  /** Likewise, from the site's shot {@code first} on. */
  public void survey(long first, long shots, ShotPace pace, Consumer<ConfirmedPoint> results) {
    long shot = first;
    for (long taken = 0; taken < shots && firmware.isRunning(); taken++, shot++) {
      long stored = firmware.status().seq();
      pace.await();
      boolean relieved = turns.awaitHandBack();
      if (relieved) {
        // The visitor's point names count on from the crew's.
        shot += firmware.status().seq() - stored;
      }
      if (taken == 0 || relieved || site.setsUpBefore(shot)) {
        setUp(site.stand(shot));
      }
      SiteTarget target = site.target(shot);
      results.accept(
          measure(
              target.mark(),
              target.code(),
              target.targetHeight(),
              () -> tripod().aim(target.mark(), target.targetHeight(), target.faceTwo())));
    }
  }

  /** Waits, for as long as it takes, until the broker has everything. */
  public void awaitDelivery() {
    while (firmware.isRunning() && !firmware.isDelivered()) {
      LockSupport.parkNanos(POLL);
    }
    if (!firmware.isRunning()) {
      firmware.awaitEnd();
    }
  }

  @Override
  public void close() {
    turns.dismiss();
    try (board) {
      firmware.close();
    }
  }

  Tripod tripod() {
    return site.tripod();
  }

  /** The board, for its clock. */
  Board clock() {
    return board;
  }

  /** Mends what the scenario last broke, and brings about the faults of its next shot. */
  void strikeNext() {
    rig.mend();
    script.at(++shotsTaken).forEach(rig::inject);
  }

  JobUnits units() {
    return units;
  }

  /** Gives a command that needs no aiming, and returns the reply, even a refusal. */
  JsonIn ask(Command command) {
    return attempt(new Errand("The command", command, () -> {}));
  }

  /** Gives a command that needs no aiming, and returns the reply. A refusal ends the run. */
  JsonIn order(String what, Command command) {
    return perform(new Errand(what, command, () -> {}));
  }

  /** Likewise for a command for which they first do something to the instrument. */
  JsonIn order(String what, Command command, Runnable handle) {
    return perform(new Errand(what, command, handle));
  }

  /** Likewise for a command that reads one pointing, for which they aim at {@code target}. */
  JsonIn order(String what, Command command, Mark target, double targetHeight, boolean faceTwo) {
    Runnable aim =
        () -> {
          tripod().aim(target, targetHeight, faceTwo);
          key(target.name(), "", targetHeight);
        };
    return perform(new Errand(what, command, aim));
  }

  /** Takes the run's next shot through its scripted faults, and again if it is in doubt. */
  ConfirmedPoint measure(Mark truth, String code, double targetHeight, Runnable aim) {
    Command command = new Command.Measure(truth.name(), code, units.length(targetHeight));
    Errand shot =
        new Errand(
            "Point " + truth.name(),
            command,
            () -> {
              aim.run();
              key(truth.name(), code, targetHeight);
            });
    script.at(++shotsTaken).forEach(rig::inject);
    if (rig.isWorkedFromKeypad() && script.at(shotsTaken).contains(EmulatedRig.POWER_CYCLE)) {
      // A device that only listens cannot see this. The operator can, and has to act.
      board.pause(BOOTING);
      reorient.run();
    }
    JsonIn reply = perform(shot);
    rig.mend();
    if (firmware.status().orientationInDoubt()) {
      Logger.warn("The orientation is in doubt. Checking it, and measuring {} again", truth.name());
      reorient.run();
      reply = perform(shot);
    }
    return new ConfirmedPoint(
        truth.name(),
        Coordinates.read(reply),
        Coordinates.read(reply.object("sigma")),
        units.coordinates(truth));
  }

  /**
   * Sets up, and remembers how for when the orientation is in doubt.
   *
   * @param sight aims as both {@code setup} and {@code check} need
   */
  void setUp(String station, Command setup, CheckBacksight check, Runnable sight) {
    Runnable aim =
        () -> {
          sight.run();
          key("RO", "", 0);
        };
    Errand setting = new Errand("The setup on " + station, setup, aim);
    reorient =
        () -> {
          if (attempt(new Errand("The check", check, aim)).has("error")) {
            perform(setting);
          }
        };
    perform(setting);
  }

  /** Stands the tripod on a station, and sets up on its backsight. */
  void setUp(SiteStation stand) {
    String station = stand.station().name();
    tripod().setUp(stand.station(), stand.instrumentHeight());
    setUp(
        station,
        new Command.SetUpOnBacksight(
            new Command.Occupied(station, null, units.length(stand.instrumentHeight())),
            stand.backsight().name(),
            units.length(stand.targetHeight()),
            false,
            false),
        new CheckBacksight.OnPoint(null, Double.NaN, false),
        () -> tripod().aim(stand.backsight(), stand.targetHeight(), false));
  }

  /**
   * Aims and commands until it is not refused, mending what a scenario broke; returns the reply.
   */
  private JsonIn perform(Errand task) {
    for (int tries = 1; ; tries++) {
      JsonIn reply = attempt(task);
      if (!reply.has("error")) {
        return reply;
      }
      String refusal = task.what() + " was refused: " + reply.text("error");
      if (turns.excuses(refusal)) {
        tries = 0;
        continue;
      }
      if (tries == TRIES || !firmware.isRunning()) {
        throw new IllegalStateException(refusal);
      }
      Logger.warn(refusal);
      rig.mend();
      // A record that is sent before the port is open again would be lost.
      while (rig.isWorkedFromKeypad()
          && firmware.isRunning()
          && !firmware.status().instrument().connected()) {
        LockSupport.parkNanos(POLL);
      }
    }
  }

  private JsonIn attempt(Errand task) {
    errand = task;
    return turns.inCrewsTurn(() -> firmware.execute(task.command()).fields());
  }

  /** An instrument that is only listened to answers a command through its operator. */
  private void key(String point, String code, double targetHeight) {
    if (rig.isWorkedFromKeypad()) {
      rig.record(point, code, targetHeight);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal command from the broker is not their errand.
  private void aimFor(Command command) {
    Errand own = errand;
    if (own != null && own.command() == command) {
      own.aim().run();
    } else {
      visitor.setPoleFor(command);
      aimForOrder(command);
    }
    visitor.beforeRecord(firmware.status().seq() + 1, command);
  }

  private void aimForOrder(Command command) {
    if (command instanceof Command.SetUpOnBacksight setup) {
      standAndAim(setup);
    } else if (command instanceof CheckBacksight.OnPoint check && firmware.status().setup() != 0) {
      aimToCheck(check);
    } else if (command instanceof Command.Measure measure && firmware.status().setup() != 0) {
      double height =
          Double.isNaN(measure.targetHeight())
              ? firmware.status().target().height()
              : measure.targetHeight();
      if (!Double.isNaN(height)) {
        aimAtControl(measure.point(), height);
      }
    }
  }

  private void standAndAim(Command.SetUpOnBacksight setup) {
    if (control.find(setup.backsight()).isPresent()) {
      control
          .find(setup.station().name())
          .filter(station -> !station.name().equals(setup.backsight()))
          .ifPresent(
              station -> {
                tripod().setUp(station, units.metres(setup.station().instrumentHeight()));
                aimAtControl(setup.backsight(), setup.targetHeight());
                ordered = setup;
              });
    }
  }

  private void aimToCheck(CheckBacksight.OnPoint check) {
    Command.SetUpOnBacksight setup = ordered;
    if (setup != null) {
      aimAtControl(
          check.backsight() == null ? setup.backsight() : check.backsight(),
          Double.isNaN(check.targetHeight()) ? setup.targetHeight() : check.targetHeight());
    }
  }

  private void aimAtControl(String name, double targetHeight) {
    control
        .find(name)
        .ifPresent(
            mark -> {
              tripod().aim(mark, units.metres(targetHeight), false);
              key(name, "", units.metres(targetHeight));
            });
  }
}
