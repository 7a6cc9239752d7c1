package org.alidade.controller.program.setup;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.job.change.Outdated;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.GuidedSetup;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Leads the operator through a setup of several sights, one command a step. */
public final class GuidedSetupProgram {
  private final OpenJob job;
  private final Sensors instrument;

  private @Nullable SetupDraft begun;
  private long endingsWhenBegun;

  public GuidedSetupProgram(OpenJob job, Sensors instrument) {
    this.job = job;
    this.instrument = instrument;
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
      job.marks().requireOnTheGround("centre", centre.point());
    }
    return begin(
        new SetupDraft(
            job.header(),
            SetupSights.of(command.station(), null, centre, command.instrumentHeight())));
  }

  /** The setup stays in force meanwhile, since the instrument has not been moved. */
  public Outcome reopen() {
    ActiveSetup setup = job.setups().require();
    if (!setup.since().isEmpty() || setup.evidence().contains(Flags.CHECK_FAILED)) {
      throw new InputException(
          "the setup is resumed or in doubt. Send check_backsight before a height transfer");
    }
    return workOn(new SetupDraft(job.model(), setup));
  }

  public Outcome sight(GuidedSetup.SightControl command) {
    SetupDraft draft = draft();
    SetupSights basis = draft.basis();
    JobMark target = job.marks().requireOnTheGround("point", command.point());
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
    draft.addBacksight(target, job.units().metres(command.targetHeight()), shot);
    return review();
  }

  public Outcome sight(GuidedSetup.SightBenchmark command) {
    SetupDraft draft = draft();
    Coordinates known =
        Double.isNaN(command.height())
            ? draft.restOn(job.marks().requireOnTheGround("point", command.point())).position()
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
    transaction.afterCommit(() -> begun = null);
    return occupy(entry, draft, transaction);
  }

  public Outcome cancel() {
    begun = null;
    return Outcome.DONE;
  }

  /** Refuses a command that would leave a setup that has been begun with old coordinates. */
  public void requireNone() {
    if (begun != null && begun.belongsTo(job) && !isOvertaken()) {
      throw new InputException("a setup has been begun. Send setup_accept or setup_cancel first");
    }
  }

  /** Ends the setup, and any that was begun, if a command has named another station than theirs. */
  public void heardOf(String station) {
    ActiveSetup setup = job.setups().inForce();
    String last =
        setup != null ? setup.entry().station() : begun != null ? begun.basis().station() : null;
    if (!station.equals(last)) {
      leaveFor(station);
    }
  }

  /**
   * A known station, with no sights yet. Typed coordinates that are a point's own are that point.
   */
  SetupDraft known(Command.Occupied station) {
    Coordinates typed = station.position();
    Optional<JobMark> mark =
        typed == null
            ? Optional.of(job.marks().requireOnTheGround("station", station.name()))
            : job.marks().onTheGround(station.name()).filter(one -> one.position().isAt(typed));
    SetupDraft draft =
        new SetupDraft(
            job.header(),
            SetupSights.of(
                station.name(),
                mark.map(JobMark::position).orElse(typed),
                null,
                station.instrumentHeight()));
    mark.ifPresent(draft::restOn);
    return draft;
  }

  void leaveFor(String station) {
    begun = null;
    job.setups().leaveFor(station, job.model());
  }

  /**
   * Stores a setup, and puts it in force. One that goes on from the setup in force keeps its
   * doubts.
   */
  Outcome occupy(SetupEntry entry, SetupDraft draft, Transaction transaction) {
    entry.warnings().forEach(text -> Logger.warn("Setup: {}", text));
    ActiveSetup before = job.setups().inForce();
    OpenJob.Changed<JobRecord<SetupEntry>> added =
        job.add(SetupEntry.class, entry, draft.sources(), transaction);
    List<Pointing> pointings = entry.basis().pointings();
    job.setups()
        .occupy(
            job.model(),
            added.result(),
            pointings.get(pointings.size() - 1),
            draft.interruptions(),
            before == null ? List.of() : before.since(),
            transaction);
    return Outcome.stored(added, job, transaction)
        .warning(entry.warnings())
        .warning(Outdated.warnings(job.outdated()));
  }

  private Outcome begin(SetupDraft draft) {
    leaveFor(draft.basis().station());
    return workOn(draft);
  }

  private Outcome workOn(SetupDraft draft) {
    begun = draft;
    endingsWhenBegun = job.setups().endings();
    return review();
  }

  /** What ends a setup in force also ends one that has only been begun. */
  private boolean isOvertaken() {
    return job.setups().endings() != endingsWhenBegun;
  }

  private SetupDraft draft() {
    if (begun == null || !begun.belongsTo(job)) {
      throw new InputException("no setup has been begun. Send setup_begin first");
    }
    if (isOvertaken()) {
      throw new InputException(
          "no setup has been begun since the instrument was calibrated or moved, or a job opened. Send setup_begin again");
    }
    return begun;
  }

  private Pointing observation(MeasuredShot shot, double targetHeight) {
    return shot.pointing(job.units().metres(targetHeight));
  }

  private static Outcome reply(SetupDraft draft, SetupReview review) {
    SetupEntry entry = review.entry();
    return Outcome.done(
            out -> {
              review.write(out);
              draft.writeSights(out);
            })
        .warning(entry == null ? List.of() : entry.warnings())
        .warning(draft.warnings());
  }
}
