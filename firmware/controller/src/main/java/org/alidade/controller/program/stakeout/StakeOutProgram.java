package org.alidade.controller.program.stakeout;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.LiveReadings;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.aiming.AimingProgram;
import org.alidade.controller.program.measure.MeasureProgram;
import org.alidade.controller.store.Transaction;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.protocol.live.Guidance;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.survey.cogo.SettingOut;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Stakes out one goal at a time. For the command thread; any thread may ask it to {@link #guide}.
 */
public final class StakeOutProgram {
  private final OpenJob job;
  private final Drives instrument;
  private final Tracking tracker;
  private final MeasureProgram shots;
  private final AimingProgram aiming;
  private volatile @Nullable StakeGoal current;

  /** With nothing to stake yet. */
  public StakeOutProgram(
      OpenJob job,
      Drives instrument,
      Tracking tracker,
      MeasureProgram shots,
      AimingProgram aiming) {
    this.job = job;
    this.instrument = instrument;
    this.tracker = tracker;
    this.shots = shots;
    this.aiming = aiming;
  }

  /** Where a pole must go, or null if nothing is being staked in this job. */
  public @Nullable Guidance guide(ActiveSetup setup, LiveReadings.Fix fix) {
    try {
      Mark pole = new Mark("the pole", fix.easting(), fix.northing(), fix.height());
      return peg().map(peg -> peg.guide(setup.setup(), pole)).orElse(null);
    } catch (InputException outsideTheGrid) {
      // A stray reflection, or a design point mistyped since. A check shot names the cause.
      return null;
    }
  }

  public Outcome begin(StakeCommands.Begin command, Transaction transaction) {
    // After a refusal, nobody must be led on to the peg before.
    current = null;
    StakeGoal peg = StakeGoal.of(job.model(), command);
    ActiveSetup setup = job.setups().require();
    double height = shots.target().heightOr(job.units().metres(command.targetHeight()));
    SettingOut aim = aim(setup, peg, height);
    boolean turns = command.turn() && !tracker.isTracking() && instrument.hasMotor();
    if (turns) {
      instrument.drive(motor -> motor.turnTo(aim.horizontal(), aim.vertical()));
    }
    current = peg;
    shots.target().setHeight(height, transaction);
    return describe(setup, peg, aim, height, turns);
  }

  public Outcome show() {
    StakeGoal peg = afresh();
    ActiveSetup setup = job.setups().require();
    double height = shots.target().heightOr(Double.NaN);
    return describe(setup, peg, aim(setup, peg, height), height, false);
  }

  public Outcome check(StakeCommands.Check command, Transaction transaction) {
    StakeGoal peg = afresh();
    ActiveSetup setup = job.setups().require();
    PointEntry pole =
        measure(new Command.Measure("", "", command.targetHeight()), peg, transaction);
    Guidance guidance = guide(peg, setup, pole);
    return Outcome.done(
            out -> {
              pole.position().write(out);
              guidance.write(
                  out.object("sigma", pole.sigma()::write)
                      .texts(
                          "flags",
                          Flags.union(shots.flagsOf(pole), JobMark.flagsOf(peg.marks().values()))));
            })
        .warning(JobMark.warnings(peg.marks().values()));
  }

  public Outcome store(StakeCommands.Store command, Transaction transaction) {
    StakeGoal peg = afresh();
    ActiveSetup setup = job.setups().require();
    PointEntry point = measure(command.shot(), peg, transaction);
    Guidance guidance = guide(peg, setup, point);
    return shots
        .store(point, List.of(), transaction)
        .and(Outcome.done(guidance::write))
        .warning(JobMark.warnings(peg.marks().values()));
  }

  public Outcome end() {
    current = null;
    return Outcome.DONE;
  }

  /** Looks the design's points up again, after a command that may have corrected one. */
  public void refresh() {
    StakeGoal peg = peg().orElse(null);
    try {
      current = peg == null ? null : peg.in(job.model());
    } catch (InputException gone) {
      current = null;
    }
  }

  private Optional<StakeGoal> peg() {
    return Optional.ofNullable(current).filter(peg -> peg.job().equals(job.header()));
  }

  private StakeGoal afresh() {
    refresh();
    return peg().orElseThrow(() -> new InputException("nothing is being staked. Send stake first"));
  }

  private PointEntry measure(Command.Measure names, StakeGoal peg, Transaction transaction) {
    return shots.shoot(names, new Derivation.Staked(peg.design()), transaction);
  }

  private Guidance guide(StakeGoal peg, ActiveSetup setup, PointEntry pole) {
    return peg.guide(setup.setup(), job.units().mark(pole.point(), pole.position()));
  }

  private SettingOut aim(ActiveSetup setup, StakeGoal peg, double targetHeight) {
    return aiming.aim(setup, peg.mark(), job.units().length(targetHeight));
  }

  private Outcome describe(
      ActiveSetup setup, StakeGoal peg, SettingOut aim, double targetHeight, boolean turned) {
    JobUnits units = job.units();
    List<String> flags =
        Flags.union(
            setup.flags(instrument.health().interruptions()),
            JobMark.flagsOf(peg.marks().values()));
    List<String> warnings = new ArrayList<>(peg.warnings());
    warnings.addAll(JobMark.warnings(peg.marks().values()));
    peg.frame().warning(peg.mark()).ifPresent(warnings::add);
    if (!peg.mark().hasHeight() || !setup.setup().station().hasHeight()) {
      warnings.add("a height is unknown, so the sight is level and there is no cut or fill");
    }
    return Outcome.done(
            out -> {
              peg.design().write(out);
              out.number("hz_deg", toDegrees(aim.horizontal()), MessageFormat.DEGREES)
                  .number("v_deg", toDegrees(aim.vertical()), MessageFormat.DEGREES)
                  .number("slope_distance", units.length(aim.slope()), MessageFormat.LENGTH)
                  .number("level_distance", units.length(aim.level()), MessageFormat.LENGTH)
                  .number("slope_reading", units.length(aim.slopeReading()), MessageFormat.LENGTH)
                  .number("target_height", units.length(targetHeight), MessageFormat.LENGTH)
                  .bool("turned", turned)
                  .texts("flags", flags);
            })
        .warning(warnings);
  }
}
