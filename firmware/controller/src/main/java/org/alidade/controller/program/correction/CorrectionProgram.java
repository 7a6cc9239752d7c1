package org.alidade.controller.program.correction;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.measure.MeasureProgram;
import org.alidade.controller.program.setup.GuidedSetupProgram;
import org.alidade.controller.store.Transaction;
import org.alidade.job.change.CorrectionNotes;
import org.alidade.job.change.GivenPoints;
import org.alidade.job.change.ObservationCorrection;
import org.alidade.job.change.Revision;
import org.alidade.job.change.RevisionSummary;
import org.alidade.job.change.SetupCorrection;
import org.alidade.job.change.Withdrawal;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.RawReading;

/** Corrects, withdraws and undoes what is stored, and takes control and design points. */
public record CorrectionProgram(
    OpenJob job, Tasks tasks, GuidedSetupProgram guided, MeasureProgram shots) {
  private static final List<String> UNCHANGED = List.of("it was so already");

  /** More than a record rounds a height by. */
  private static final double SAME_HEIGHT = 1e-4;

  /** Corrects observations. */
  public Outcome correct(Correction.Correct command, Transaction transaction) {
    if (command.name() != null
        || command.setup() != 0
        || !Double.isNaN(command.targetHeight())
        || !Double.isNaN(command.prismConstantMm())) {
      requireNothingUnderWay();
    }
    long first = transaction.next();
    OpenJob.Changed<CorrectionNotes> changed =
        job.change(transaction, revision -> new ObservationCorrection(revision, command).apply());
    // The pole has not been changed since the last shot, so its right height is the target's.
    shots
        .lastShot()
        .filter(last -> last.seq() >= first)
        .map(last -> last.entry().observation())
        .map(Pointing::raw)
        .filter(
            raw ->
                Math.abs(job.units().length(raw.targetHeightM()) - command.targetHeight())
                    < SAME_HEIGHT)
        .ifPresent(raw -> takeHeight(raw, transaction));
    return reply(changed.summary())
        .and(Outcome.done(changed.result()::write))
        .warning(changed.summary().isEmpty() ? UNCHANGED : changed.result().warnings());
  }

  /** Corrects a setup, by default the one in force. */
  public Outcome correct(Correction.CorrectSetup command, Transaction transaction) {
    long seq = command.setup() == 0 ? job.setups().require().seq() : command.setup();
    requireNothingUnderWay();
    return revised(transaction, revision -> new SetupCorrection(revision, command).apply(seq));
  }

  /** Takes an observation out of the job. */
  public Outcome withdraw(Correction.Withdraw command, Transaction transaction) {
    requireNothingUnderWay();
    OpenJob.Changed<Withdrawal> changed =
        job.change(transaction, revision -> Withdrawal.make(revision, command));
    Withdrawal made = changed.result();
    return Outcome.stored(made.seq(), made.entry(), transaction)
        .and(Outcome.done(made.notes()::write))
        .warning(made.notes().warnings())
        .and(reply(changed.summary()));
  }

  /** Stores control or design points. */
  public Outcome take(Correction.SendPoints command, Transaction transaction) {
    if (command.job() != null && !command.job().equals(job.header().name())) {
      throw new InputException("job: \"" + job.header().name() + "\" is open. Send open_job first");
    }
    if (command.replace()) {
      requireNothingUnderWay();
    }
    OpenJob.Changed<Outcome> changed =
        job.change(
            transaction,
            revision -> {
              GivenPoints given = new GivenPoints(revision, command);
              List<String> warnings = given.warnings();
              return Outcome.stored(given.apply(), command.entry(), transaction).warning(warnings);
            });
    return changed.result().and(reply(changed.summary()));
  }

  /** Reverses the job's last change, and with it a height that it has given the target. */
  public Outcome undo(Transaction transaction) {
    requireNothingUnderWay();
    JobRecord<PointEntry> before = shots.lastShot().orElse(null);
    OpenJob.Changed<String> changed = job.undo(transaction);
    shots
        .lastShot()
        .filter(
            last -> before != null && last.origin() == before.origin() && hasTargetsHeight(before))
        .map(last -> last.entry().observation())
        .ifPresent(seen -> takeHeight(seen.raw(), transaction));
    return reply(changed.summary()).and(Outcome.done(out -> out.text("undone", changed.result())));
  }

  /** Brings the job up to date with the control file and the settings. */
  public Outcome recompute(Transaction transaction) {
    requireNothingUnderWay();
    return revised(transaction, Revision::recompute);
  }

  private boolean hasTargetsHeight(JobRecord<PointEntry> shot) {
    RawReading raw = Objects.requireNonNull(shot.entry().observation()).raw();
    return Math.abs(raw.targetHeightM() - shots.target().height(raw.applied().reflectorless()))
        < SAME_HEIGHT;
  }

  private void takeHeight(RawReading raw, Transaction transaction) {
    shots.target().setHeight(raw.applied().reflectorless(), raw.targetHeightM(), transaction);
  }

  private Outcome revised(Transaction transaction, Consumer<Revision> work) {
    RevisionSummary summary =
        job.change(
                transaction,
                revision -> {
                  work.accept(revision);
                  return revision;
                })
            .summary();
    return reply(summary).warning(summary.isEmpty() ? UNCHANGED : List.of());
  }

  /** Those hold coordinates from before the change. */
  private void requireNothingUnderWay() {
    tasks.requireNone();
    guided.requireNone();
  }

  private static Outcome reply(RevisionSummary summary) {
    return Outcome.done(summary::write).warning(summary.warnings());
  }
}
