package org.alidade.controller.program.setup;

import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.job.mark.JobMark;
import org.alidade.job.solve.SetupSolver;
import org.alidade.protocol.command.Command;

/**
 * Sets up on a known station with one sight.
 *
 * <p>Whoever sets up has most likely moved the instrument. So the old setup ends before the new
 * sight is taken, and a setup that fails leaves none rather than a wrong one.
 */
public record QuickSetupProgram(OpenJob job, Sensors instrument, GuidedSetupProgram guided) {
  /** Orients on a point of the job. */
  public Outcome onBacksight(Command.SetUpOnBacksight command, Transaction transaction) {
    SetupDraft draft = guided.known(command.station());
    JobMark target = job.marks().requireOnTheGround("backsight", command.backsight());
    if (target.name().equals(command.station().name())) {
      throw new InputException("backsight: must be another point than the station");
    }
    leave(draft, transaction);
    MeasuredShot shot = command.anglesOnly() ? instrument.readAngles() : instrument.measure();
    draft.addBacksight(target, job.units().metres(command.targetHeight()), shot);
    SetupSolver.Solved solved = draft.solve(job.model(), instrument);
    if (!solved.excesses().isEmpty() && !command.force()) {
      return new Outcome(
              String.join("; ", solved.excesses())
                  + ". Check the names, the heights and the aim, or repeat with \"force\":true",
              solved.entry()::writeSummary)
          .warning(solved.entry().warnings())
          .warning(draft.warnings());
    }
    return guided.occupy(solved.entry(), draft, transaction);
  }

  /** Orients on a line whose angle from north is known. */
  public Outcome onBearing(Command.SetUpOnBearing command, Transaction transaction) {
    SetupDraft draft = guided.known(command.station());
    leave(draft, transaction);
    draft.add(command.line(), instrument.readAngles());
    return guided.occupy(draft.solve(job.model(), instrument).entry(), draft, transaction);
  }

  private void leave(SetupDraft draft, Transaction transaction) {
    if (!transaction.isPreview()) {
      guided.leaveFor(draft.basis().station());
    }
  }
}
