package org.alidade.controller.program.setup;

import java.util.List;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.GuidedSetup;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Leads the operator through a setup of several sights, one command a step. */
public final class GuidedSetupProgram {
  private final OpenJob job;
  private final Sensors instrument;
  private final Tracking tracker;
  private @Nullable SetupDraft begun;

  public GuidedSetupProgram(OpenJob job, Sensors instrument, Tracking tracker) {
    this.job = job;
    this.instrument = instrument;
    this.tracker = tracker;
  }

  public Outcome begin(GuidedSetup.BeginKnown command) {
    return begin(known(command.station()));
  }

  public Outcome begin(GuidedSetup.BeginFree command) {
    if (job.marks().given(ControlEntry.Kind.CONTROL, command.station()).isPresent()) {
      throw new InputException(
          "station: \"%s\" is a control point. Give a new station a name of its own"
              .formatted(command.station()));
    }
    Centre centre = command.centre();
    if (centre != null) {
      job.control("centre", centre.point());
    }
    return begin(SetupSights.of(command.station(), null, centre, command.instrumentHeight()));
  }

  /** The setup stays in force meanwhile, since the instrument has not been moved. */
  public Outcome reopen() {
    ActiveSetup setup = job.requireOccupation();
    if (!setup.since().isEmpty()) {
      throw new InputException(
          "the setup is resumed or in doubt. Send check_backsight before a height transfer");
    }
    begun = new SetupDraft(job.header(), setup);
    return review();
  }

  public Outcome sight(GuidedSetup.SightControl command) {
    SetupDraft draft = draft();
    SetupSights basis = draft.basis();
    Mark target = job.control("point", command.point());
    if (target.name().equals(basis.station())) {
      throw new InputException("point: must be another point than the station");
    }
    if (basis.bearing() != null) {
      throw new InputException("point: the setup is oriented on a bearing. Drop that first");
    }
    Centre centre = basis.centre();
    boolean taped = centre != null && centre.point().equals(target.name()) && centre.taped() > 0;
    MeasuredShot shot =
        command.anglesOnly() || taped ? instrument.readAngles() : instrument.measure();
    Coordinates known = job.transcript().coordinates(target);
    draft.add(
        new ControlSight(target.name(), known, observation(shot, command.targetHeight())), shot);
    return review();
  }

  public Outcome sight(GuidedSetup.SightBenchmark command) {
    SetupDraft draft = draft();
    Coordinates known =
        Double.isNaN(command.height())
            ? job.transcript().coordinates(job.control("point", command.point()))
            : new Coordinates(Double.NaN, Double.NaN, command.height());
    if (Double.isNaN(known.height())) {
      throw new InputException("point: \"" + command.point() + "\" has no height. Give height");
    }
    MeasuredShot shot = instrument.measure();
    draft.add(
        new BenchmarkSight(command.point(), known, observation(shot, command.targetHeight())),
        shot);
    return review();
  }

  public Outcome sight(GuidedSetup.SightLine command) {
    SetupDraft draft = draft();
    SetupSights basis = draft.basis();
    if (basis.given() == null || basis.bearing() != null || !basis.backsights().isEmpty()) {
      throw new InputException(
          "a bearing or azimuth orients only a known station that is not oriented yet");
    }
    draft.add(command.line(), instrument.readAngles());
    return review();
  }

  public Outcome drop(GuidedSetup.Drop command) {
    draft().drop(command.point());
    return review();
  }

  public Outcome review() {
    SetupDraft draft = draft();
    return reply(draft, SetupReview.of(draft, job, instrument));
  }

  public Outcome accept(GuidedSetup.Accept command, Transaction transaction) {
    SetupDraft draft = draft();
    SetupReview review = SetupReview.of(draft, job, instrument);
    SetupEntry entry = review.entry();
    if (entry == null) {
      return reply(draft, review).failed(review.advice());
    }
    if (!review.ready() && !command.force()) {
      return reply(draft, review).failed(review.advice() + ". \"force\":true accepts it anyway");
    }
    tracker.stopTracking();
    transaction.afterCommit(() -> begun = null);
    return occupy(entry, draft.interruptions(), transaction);
  }

  public Outcome cancel() {
    begun = null;
    return Outcome.DONE;
  }

  /** Refuses a command that would leave a setup that has been begun with old coordinates. */
  public void requireNone() {
    if (begun != null && begun.belongsTo(job)) {
      throw new InputException("a setup has been begun. Send setup_accept or setup_cancel first");
    }
  }

  /** A known station, with no sights yet. */
  SetupSights known(Command.Occupied station) {
    Coordinates given =
        station.position() == null
            ? job.transcript().coordinates(job.control("station", station.name()))
            : station.position();
    return SetupSights.of(station.name(), given, null, station.instrumentHeight());
  }

  /** Ends the setup in force, and any that was begun. */
  void leaveStation() {
    begun = null;
    tracker.stopTracking();
    job.leaveStation();
  }

  /** Stores a setup, and puts it in force. */
  Outcome occupy(SetupEntry entry, long interruptions, Transaction transaction) {
    entry.warnings().forEach(text -> Logger.warn("Setup: {}", text));
    long seq = job.occupy(entry, interruptions, transaction);
    return Outcome.stored(seq, entry, transaction).warning(entry.warnings());
  }

  private Outcome begin(SetupSights station) {
    leaveStation();
    begun = new SetupDraft(job.header(), station);
    return review();
  }

  private SetupDraft draft() {
    if (begun == null || !begun.belongsTo(job)) {
      throw new InputException("no setup has been begun. Send setup_begin first");
    }
    return begun;
  }

  private Pointing observation(MeasuredShot shot, double targetHeight) {
    return JobUnits.observation(shot, job.transcript().metres(targetHeight));
  }

  private static Outcome reply(SetupDraft draft, SetupReview review) {
    SetupEntry entry = review.entry();
    return Outcome.done(
            out -> {
              review.write(out);
              draft.writeSights(out);
            })
        .warning(entry == null ? List.of() : entry.warnings());
  }
}
