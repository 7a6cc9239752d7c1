package org.alidade.controller.program.measure;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.ShotReducer;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;

/** Measures and tracks from the setup in force. */
public record MeasureProgram(OpenJob job, Sensors instrument, Tracking tracker) {
  public Outcome measure(Command.Measure command, Transaction transaction) {
    ActiveSetup setup = job.requireOccupation();
    PointEntry point = point(command, setup, instrument.measure(), List.of());
    return Outcome.stored(transaction.add(job.header(), point), point, transaction);
  }

  public Outcome measureNext(Transaction transaction) {
    Command.Measure next =
        job.nextShot()
            .orElseThrow(
                () ->
                    new InputException(
                        "the job has no point yet to take the name and target height from."
                            + " Send measure once"));
    return measure(next, transaction);
  }

  /** Reduces a shot that has a distance. */
  PointEntry point(
      Command.Measure names, ActiveSetup setup, MeasuredShot shot, List<String> moreFlags) {
    return point(names, setup, shot, new Derivation.Shot(), moreFlags);
  }

  /** Reduces a shot to the point that {@code origin} makes of it. */
  public PointEntry point(
      Command.Measure names,
      ActiveSetup setup,
      MeasuredShot shot,
      Derivation origin,
      List<String> moreFlags) {
    double targetHeight = job.transcript().metres(names.targetHeight());
    ShotReducer.Reduced reduced =
        new ShotReducer(job.settings().frame(), setup.setup(), setup.kernel(), job.precision())
            .reduce(shot.sight(), targetHeight, origin);
    List<String> flags = new ArrayList<>(setup.flags(shot.interruptions()));
    flags.addAll(shot.flags());
    flags.addAll(moreFlags);
    return new PointEntry(
        names.point(),
        names.code(),
        reduced.position(),
        reduced.sigma(),
        setup.seq(),
        JobUnits.observation(shot, targetHeight),
        origin,
        flags);
  }

  public Outcome track(Command.StartTracking command) {
    tracker.startTracking(
        job.requireOccupation().kernel(), job.transcript().metres(command.targetHeight()));
    return Outcome.DONE;
  }

  public Outcome stop() {
    tracker.stopTracking();
    return Outcome.DONE;
  }
}
