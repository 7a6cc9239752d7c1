package org.alidade.controller.program.setup;

import java.util.List;
import org.alidade.InputException;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.station.Mark;

/**
 * Sets up on a known station with one sight.
 *
 * <p>Whoever sets up has most likely moved the instrument. So the old setup ends before the new
 * sight is taken, and a setup that fails leaves none rather than a wrong one.
 */
public record QuickSetupProgram(OpenJob job, Sensors instrument, GuidedSetupProgram guiding) {
  public Outcome onBacksight(Command.SetUpOnBacksight command, Transaction transaction) {
    JobUnits units = job.transcript();
    SetupSights station = guiding.known(command.station());
    Mark target = job.control("backsight", command.backsight());
    if (target.name().equals(station.station())) {
      throw new InputException("backsight: must be another point than the station");
    }
    guiding.leaveStation();
    MeasuredShot shot = command.anglesOnly() ? instrument.readAngles() : instrument.measure();
    Pointing observation = JobUnits.observation(shot, units.metres(command.targetHeight()));
    ControlSight sight = new ControlSight(target.name(), units.coordinates(target), observation);
    SetupSolver.Solved solved = solve(station.withSights(List.of(sight), null, List.of()), shot);
    if (!solved.excesses().isEmpty() && !command.force()) {
      return new Outcome(
              String.join("; ", solved.excesses())
                  + ". Check the names, the heights and the aim, or repeat with \"force\":true",
              solved.entry()::writeSummary)
          .warning(solved.entry().warnings());
    }
    return guiding.occupy(solved.entry(), shot.interruptions(), transaction);
  }

  public Outcome onBearing(Command.SetUpOnBearing command, Transaction transaction) {
    SetupSights station = guiding.known(command.station());
    guiding.leaveStation();
    MeasuredShot shot = instrument.readAngles();
    SetupSights basis =
        station.withSights(List.of(), SetupDraft.bearing(command.line(), shot), List.of());
    return guiding.occupy(solve(basis, shot).entry(), shot.interruptions(), transaction);
  }

  private SetupSolver.Solved solve(SetupSights basis, MeasuredShot shot) {
    return new SetupSolver(job).solve(basis, instrument, shot.flags());
  }
}
