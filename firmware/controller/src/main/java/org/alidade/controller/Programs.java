package org.alidade.controller;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.alidade.controller.job.DeviceTarget;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.WatchedInstrument;
import org.alidade.controller.measuring.KeypadQueue;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.adjustment.AdjustmentProgram;
import org.alidade.controller.program.aiming.AimingProgram;
import org.alidade.controller.program.cogo.CogoProgram;
import org.alidade.controller.program.correction.CorrectionProgram;
import org.alidade.controller.program.head.HeadKeeper;
import org.alidade.controller.program.head.HeadProgram;
import org.alidade.controller.program.jobs.JobsProgram;
import org.alidade.controller.program.measure.KeypadProgram;
import org.alidade.controller.program.measure.MeasureProgram;
import org.alidade.controller.program.measure.OffsetProgram;
import org.alidade.controller.program.monitoring.MonitoringProgram;
import org.alidade.controller.program.sets.AxisCalibration;
import org.alidade.controller.program.sets.CalibrationProgram;
import org.alidade.controller.program.sets.SavedSeries;
import org.alidade.controller.program.sets.SetsProgram;
import org.alidade.controller.program.setup.BacksightCheckProgram;
import org.alidade.controller.program.setup.GuidedSetupProgram;
import org.alidade.controller.program.setup.QuickSetupProgram;
import org.alidade.controller.program.stakeout.StakeOutProgram;
import org.alidade.controller.program.traverse.TraverseProgram;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.controller.uplink.Outbox;
import org.alidade.protocol.command.Adjust;
import org.alidade.protocol.command.AimCommands;
import org.alidade.protocol.command.CheckBacksight;
import org.alidade.protocol.command.ChooseTarget;
import org.alidade.protocol.command.ClosureCommands;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.command.GuidedSetup;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.command.JobCommand;
import org.alidade.protocol.command.Monitor;
import org.alidade.protocol.command.SetsCommands;
import org.alidade.protocol.command.StakeCommands;

/** The one list of which program carries out which command. For the command thread. */
final class Programs {
  private final Map<Class<?>, BiFunction<Command, Transaction, Outcome>> programs = new HashMap<>();
  private final KeypadProgram recording;
  private final StakeOutProgram staking;
  private final GuidedSetupProgram guiding;

  Programs(
      OpenJob job,
      MeasuringThread measuring,
      DeviceTarget target,
      HeadKeeper head,
      Tasks tasks,
      JobStore store,
      Outbox outbox) {
    WatchedInstrument instrument = new WatchedInstrument(measuring, job.setups(), target);
    guiding = new GuidedSetupProgram(job, instrument);
    doing(GuidedSetup.BeginKnown.class, guiding::begin);
    doing(GuidedSetup.BeginFree.class, guiding::begin);
    doing(GuidedSetup.BeginHeight.class, begin -> guiding.reopen());
    doing(GuidedSetup.SightControl.class, guiding::sight);
    doing(GuidedSetup.SightBenchmark.class, guiding::sight);
    doing(GuidedSetup.SightLine.class, guiding::sight);
    doing(GuidedSetup.Drop.class, guiding::drop);
    doing(GuidedSetup.Review.class, review -> guiding.review());
    storing(GuidedSetup.Accept.class, guiding::accept);
    doing(GuidedSetup.Cancel.class, cancel -> guiding.cancel());

    QuickSetupProgram settingUp = new QuickSetupProgram(job, instrument, guiding);

    storing(Command.SetUpOnBacksight.class, settingUp::onBacksight);
    storing(Command.SetUpOnBearing.class, settingUp::onBearing);

    TraverseProgram traversing = new TraverseProgram(job);
    storing(ClosureCommands.CloseTraverse.class, traversing::traverse);
    storing(ClosureCommands.CloseTriangle.class, traversing::triangle);

    BacksightCheckProgram checking = new BacksightCheckProgram(job, instrument);
    storing(CheckBacksight.OnPoint.class, checking::onPoint);
    storing(CheckBacksight.OnBearing.class, checking::onBearing);

    MeasureProgram surveying = new MeasureProgram(job, instrument, measuring, target);
    storing(Command.Measure.class, surveying::measure);
    storing(Command.MeasureNext.class, (next, changes) -> surveying.measureNext(changes));
    storing(ChooseTarget.class, surveying::choose);
    storing(Command.StartTracking.class, surveying::track);
    storing(
        Command.StopTracking.class,
        (stop, changes) -> {
          tasks.stop(changes);
          return surveying.stop();
        });

    SavedSeries book = new SavedSeries(store);
    SetsProgram sets = new SetsProgram(job, instrument, tasks, book);
    storing(SetsCommands.Start.class, sets::start);
    storing(SetsCommands.Sight.class, sets::sight);
    storing(SetsCommands.Auto.class, (auto, changes) -> sets.auto(changes));
    storing(SetsCommands.Undo.class, sets::undo);
    doing(SetsCommands.Show.class, show -> sets.show());
    storing(SetsCommands.Finish.class, (finish, changes) -> sets.finish(changes));
    AxisCalibration calibration = new AxisCalibration(job, measuring, store);
    CalibrationProgram calibrating =
        new CalibrationProgram(job, instrument, tasks, book, calibration);
    HeadProgram building = new HeadProgram(job, measuring, head, calibration, store);
    storing(
        SetsCommands.Calibrate.class,
        (command, changes) ->
            calibrating
                .calibrate(command, changes)
                .warning(building.afterAxesChanged(command.reset(), changes)));
    storing(HeadCommands.Begin.class, building::begin);
    storing(HeadCommands.Take.class, (take, changes) -> building.take(changes));
    storing(HeadCommands.Skip.class, (skip, changes) -> building.skip(changes));
    storing(HeadCommands.Back.class, (back, changes) -> building.back(changes));
    doing(HeadCommands.Show.class, show -> building.show());
    storing(HeadCommands.Finish.class, (finish, changes) -> building.finish(changes));

    AimingProgram pointing = new AimingProgram(job, instrument);
    doing(AimCommands.TurnToAngles.class, pointing::turn);
    doing(AimCommands.TurnToPoint.class, pointing::turn);
    doing(AimCommands.ChangeFace.class, change -> pointing.changeFace());
    doing(AimCommands.Search.class, search -> pointing.search());
    doing(AimCommands.FineAdjust.class, adjust -> pointing.fineAdjust());

    CorrectionProgram mending = new CorrectionProgram(job, tasks, guiding, surveying);
    storing(Correction.Correct.class, mending::correct);
    storing(Correction.CorrectSetup.class, mending::correct);
    storing(Correction.Withdraw.class, mending::withdraw);
    storing(Correction.SendPoints.class, mending::take);
    storing(Correction.UndoLast.class, (undo, changes) -> mending.undo(changes));
    storing(Correction.Recompute.class, (all, changes) -> mending.recompute(changes));

    // It finds its own orientation in each cycle.

    MonitoringProgram monitoring = new MonitoringProgram(job, measuring, measuring, tasks, store);
    storing(Monitor.class, monitoring::start);
    doing(Monitor.Report.class, report -> monitoring.report());
    monitoring.resume();

    JobsProgram filing = new JobsProgram(job, tasks);
    storing(JobCommand.Create.class, filing::create);
    storing(JobCommand.Open.class, filing::open);
    doing(JobCommand.ListJobs.class, list -> filing.jobs());
    doing(JobCommand.ListPoints.class, filing::points);

    staking = new StakeOutProgram(job, instrument, measuring, surveying, pointing);
    storing(StakeCommands.Begin.class, staking::begin);
    doing(StakeCommands.Show.class, show -> staking.show());
    storing(StakeCommands.Check.class, staking::check);
    storing(StakeCommands.Store.class, staking::store);
    doing(StakeCommands.End.class, end -> staking.end());

    CogoProgram computing = new CogoProgram(job);
    doing(CogoCommands.Inverse.class, computing::inverse);
    storing(CogoCommands.Intersect.class, computing::intersect);
    doing(CogoCommands.Area.class, computing::area);

    OffsetProgram offsetting = new OffsetProgram(job, instrument, surveying);
    storing(CogoCommands.MeasureOffset.class, offsetting::taped);
    storing(CogoCommands.Remote.class, offsetting::remote);

    storing(Adjust.class, new AdjustmentProgram(job)::adjust);

    doing(Command.Resend.class, new ResendProgram(store, outbox)::resend);

    recording = new KeypadProgram(job, surveying, checking, instrument);
  }

  StakeOutProgram staking() {
    return staking;
  }

  /** A command has named a station to set up on, whatever becomes of it. */
  void heardOf(String station) {
    guiding.heardOf(station);
  }

  /** Carries a command out, and adds to {@code transaction} what is to be stored of it. */
  Outcome run(Command command, Transaction transaction) {
    var program = programs.get(command.getClass());
    if (program == null) {
      throw new IllegalStateException("No program for " + command);
    }
    Outcome outcome = program.apply(command, transaction);
    transaction.afterCommit(staking::refresh);
    return outcome;
  }

  /** Adds to {@code transaction} what the operator sent from the keypad. It is never refused. */
  void record(KeypadQueue.Sent sent, Transaction transaction) {
    recording.record(sent, transaction);
  }

  private <C extends Command> void storing(
      Class<C> kind, BiFunction<C, Transaction, Outcome> program) {
    programs.put(kind, (command, transaction) -> program.apply(kind.cast(command), transaction));
  }

  private <C extends Command> void doing(Class<C> kind, Function<C, Outcome> program) {
    storing(kind, (command, transaction) -> program.apply(command));
  }
}
