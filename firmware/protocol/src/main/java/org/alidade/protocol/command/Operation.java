package org.alidade.protocol.command;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** The values of {@code op}, each with the reader of its fields. */
enum Operation {
  SETUP(Command.Occupied::readSetup),
  SETUP_BEGIN(GuidedSetup::readBegin),
  SETUP_SIGHT(GuidedSetup::readSight),
  SETUP_DROP(GuidedSetup::readDrop),
  SETUP_REVIEW(in -> new GuidedSetup.Review()),
  SETUP_ACCEPT(in -> new GuidedSetup.Accept(in.bool("force", false))),
  SETUP_CANCEL(in -> new GuidedSetup.Cancel()),
  TRAVERSE(ClosureCommands.CloseTraverse::read),
  TRIANGLE(ClosureCommands.CloseTriangle::read),
  MEASURE(Command.Measure::read),
  MEASURE_NEXT(in -> new Command.MeasureNext()),
  CHECK_BACKSIGHT(CheckBacksight::read),
  TRACK(Command.StartTracking::read),
  STOP(in -> new Command.StopTracking()),
  SETS_START(SetsCommands.Start::read),
  SETS_SIGHT(SetsCommands.Sight::read),
  SETS_AUTO(in -> new SetsCommands.Auto()),
  SETS_UNDO(SetsCommands.Undo::read),
  SETS_SHOW(in -> new SetsCommands.Show()),
  SETS_FINISH(in -> new SetsCommands.Finish()),
  CALIBRATE(SetsCommands.Calibrate::read),
  HEAD_BEGIN(in -> new HeadCommands.Begin(HeadCommands.Procedure.read(in))),
  HEAD_SIGHT(in -> new HeadCommands.Take()),
  HEAD_SKIP(in -> new HeadCommands.Skip()),
  HEAD_UNDO(in -> new HeadCommands.Back()),
  HEAD_SHOW(in -> new HeadCommands.Show()),
  HEAD_FINISH(in -> new HeadCommands.Finish()),
  TURN(AimCommands::readTurn),
  CHANGE_FACE(in -> new AimCommands.ChangeFace()),
  SEARCH(in -> new AimCommands.Search()),
  FINE_ADJUST(in -> new AimCommands.FineAdjust()),
  TARGET_MODE(ChooseTarget::readMode),
  TARGET(ChooseTarget::read),
  MONITOR(Monitor::read),
  MONITOR_STATUS(in -> new Monitor.Report()),
  CORRECT(Correction.Correct::read),
  CORRECT_SETUP(Correction.CorrectSetup::read),
  WITHDRAW(Correction.Withdraw::read),
  CONTROL(Correction.SendPoints::read),
  UNDO(in -> new Correction.UndoLast()),
  RECOMPUTE(in -> new Correction.Recompute()),
  POINTS(JobCommand.ListPoints::read),
  JOBS(in -> new JobCommand.ListJobs()),
  CREATE_JOB(JobCommand.Create::read),
  OPEN_JOB(JobCommand.Open::read),
  STAKE(StakeCommands.Begin::read),
  STAKE_SHOW(in -> new StakeCommands.Show()),
  STAKE_CHECK(StakeCommands.Check::read),
  STAKE_STORE(in -> new StakeCommands.Store(Command.Measure.read(in))),
  STAKE_END(in -> new StakeCommands.End()),
  INVERSE(CogoCommands.Inverse::read),
  INTERSECT(CogoCommands.Intersect::read),
  AREA(CogoCommands.Area::read),
  MEASURE_OFFSET(CogoCommands::readOffset),
  REMOTE_HEIGHT(CogoCommands.Remote::readHeight),
  ADJUST(Adjust::read),
  RESEND(Command.Resend::read);

  @SuppressWarnings("ImmutableEnumChecker") // The readers hold no state.
  private final Function<JsonIn, Command> reader;

  Operation(Function<JsonIn, Command> reader) {
    this.reader = reader;
  }

  static Command read(JsonIn in) {
    String op = CommandFields.name(in, "op");
    for (Operation operation : values()) {
      if (operation.op().equals(op)) {
        return operation.reader.apply(in);
      }
    }
    throw new InputException(
        "op: there is no \"%s\". Use one of: %s"
            .formatted(
                op, Arrays.stream(values()).map(Operation::op).collect(Collectors.joining(", "))));
  }

  /** The station of a message that sets up, whatever else is wrong with it; or null. */
  static @Nullable String stationIn(JsonIn in) {
    try {
      String op = in.text("op", "");
      return (op.equals(SETUP.op()) || op.equals(SETUP_BEGIN.op())) && in.has("station")
          ? in.text("station")
          : null;
    } catch (InputException noText) {
      return null;
    }
  }

  private String op() {
    return name().toLowerCase(Locale.ROOT);
  }
}
