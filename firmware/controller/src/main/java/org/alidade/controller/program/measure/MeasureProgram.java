package org.alidade.controller.program.measure;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.DeviceTarget;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.PointNames;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.Transaction;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.solve.ShotReducer;
import org.alidade.protocol.command.ChooseTarget;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.survey.station.Station;

/** Measures and tracks from the setup in force, to the device's target. */
public record MeasureProgram(
    OpenJob job, Sensors instrument, Tracking tracker, DeviceTarget target) {
  /** Stores the present aim. */
  public Outcome measure(Command.Measure command, Transaction transaction) {
    return store(shoot(command, new Derivation.Shot(), transaction), List.of(), transaction);
  }

  /** Likewise under the next name. */
  public Outcome measureNext(Transaction transaction) {
    PointEntry last =
        lastShot()
            .map(JobRecord::entry)
            .orElseThrow(
                () ->
                    new InputException(
                        "the job has no point yet to take the name and target height from. Send measure once"));
    return measure(
        new Command.Measure(PointNames.after(last.point()), last.code(), Double.NaN), transaction);
  }

  /** Follows the prism from now on. */
  public Outcome track(Command.StartTracking command, Transaction transaction) {
    Station kernel = job.setups().require().kernel();
    double height = target.heightOr(job.units().metres(command.targetHeight()));
    tracker.startTracking(kernel, height);
    target.setHeight(height, transaction);
    return Outcome.DONE;
  }

  /** Stops following it. */
  public Outcome stop() {
    tracker.stopTracking();
    return Outcome.DONE;
  }

  /** Sets the target, for a prism that is being followed too. */
  public Outcome choose(ChooseTarget command, Transaction transaction) {
    Status.Target chosen = target.choose(command, job.units(), transaction);
    transaction.afterCommit(
        () -> {
          ActiveSetup setup = job.setups().inForce();
          if (tracker.isTracking() && setup != null && !Double.isNaN(chosen.height())) {
            tracker.startTracking(setup.kernel(), job.units().metres(chosen.height()));
          }
        });
    return Outcome.done(out -> out.object("target", chosen::write));
  }

  /**
   * Measures the target, whose height becomes the device's, and reduces that to the point that
   * {@code how} makes of it.
   */
  public PointEntry shoot(Command.Measure names, Derivation how, Transaction transaction) {
    job.setups().require();
    MeasuredShot shot = instrument.measure();
    double given = job.units().metres(names.targetHeight());
    double height = target.heightOr(Double.isNaN(given) ? heightFor(shot) : given);
    target.setHeight(height, transaction);
    return point(names.point(), names.code(), shot, height, how);
  }

  /** Stores a point that rests on these besides its setup. */
  public Outcome store(PointEntry point, List<Provenance.Source> sources, Transaction transaction) {
    return Outcome.stored(job.add(PointEntry.class, point, sources, transaction), job, transaction);
  }

  /** All the flags that a point which is only shown would be stored with. */
  public List<String> flagsOf(PointEntry point) {
    return Flags.union(
        job.setups().require().flags(instrument.health().interruptions()), point.flags());
  }

  /** The job's last shot to a pole. */
  public Optional<JobRecord<PointEntry>> lastShot() {
    CurrentRecords records = job.records();
    // As a rule it is the newest point, so that is tried alone first.
    for (int skip = 0, most = 1; skip < 10_000; skip += most, most = 100) {
      List<JobRecord<PointEntry>> page = records.recent(Long.MAX_VALUE, skip, most);
      Optional<JobRecord<PointEntry>> shot =
          page.stream()
              .filter(
                  one ->
                      one.entry().observation() != null
                          && !(one.entry().origin() instanceof Derivation.Remote))
              .findFirst();
      if (shot.isPresent() || page.size() < most) {
        return shot;
      }
    }
    return Optional.empty();
  }

  /** The device's height for the mode of this shot, in metres; NaN if it has none. */
  double heightFor(MeasuredShot shot) {
    double height = target.height(shot.reading().isReflectorless());
    // Release 0.1.0 kept no target but in its last shot.
    return Double.isNaN(height)
        ? lastShot()
            .map(last -> last.entry().observation())
            .filter(seen -> !seen.raw().applied().reflectorless())
            .map(seen -> seen.raw().targetHeightM())
            .orElse(Double.NaN)
        : height;
  }

  /**
   * Reduces a shot, with the target height in metres. Its flags are only the doubts of its own
   * time.
   */
  PointEntry point(
      String name, String code, MeasuredShot shot, double targetHeight, Derivation how) {
    ActiveSetup setup = job.setups().require();
    ShotReducer.Reduced at = reducer().reduce(shot.sight(), targetHeight, how);
    return new PointEntry(
        name,
        code,
        at.position(),
        at.sigma(),
        setup.seq(),
        shot.pointing(targetHeight),
        how,
        Flags.union(setup.causes(shot.interruptions()), shot.flags()));
  }

  ShotReducer reducer() {
    ActiveSetup setup = job.setups().require();
    return new ShotReducer(job.settings().frame(), setup.setup(), setup.kernel(), job.precision());
  }
}
