package org.alidade.controller.program.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.store.Transaction;
import org.alidade.job.JobRecords;
import org.alidade.protocol.command.SetsCommands;
import org.alidade.protocol.record.AxisCorrections;
import org.alidade.protocol.record.CalibrationEntry;
import org.alidade.protocol.record.Flag;

/** Puts in force the axis errors that the last sets of angles found. */
public record CalibrationProgram(
    OpenJob job, Sensors instrument, Tasks tasks, SavedSeries saved, AxisCalibration calibration) {
  /** As in the configuration. */
  private static final double MAX_ARCSEC = 7200;

  /** Puts measured axis errors in force, or goes back to the configured ones. */
  public Outcome calibrate(SetsCommands.Calibrate command, Transaction transaction) {
    tasks.requireNone();
    if (saved.newest().filter(SetSeries::open).isPresent()) {
      throw new InputException("the sets are not finished. Go on with them, or send sets_finish");
    }
    AxisCorrections before = calibration.inForce();
    if (command.reset()) {
      return change(
          new CalibrationEntry(null, 0, calibration.configured(), before, List.of()),
          List.of(),
          transaction);
    }
    SetSeries series =
        saved
            .newest()
            .filter(last -> !last.complete().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        "there are no sets to take the errors from. Measure some first"));
    JobRecords records = job.records();
    if (records.last(series.seq()).isPresent() && records.current(series.seq()).isEmpty()) {
      throw new InputException("the last sets have been withdrawn. Measure new ones");
    }
    String name = series.plan().setting().instrument();
    if (!name.equals(instrument.health().name())) {
      throw new InputException(
          "the last sets were measured with " + name + ". Connect it, or measure new ones");
    }
    SeriesReduction reduction = new SeriesReduction(series, job.precision());
    List<String> misgivings = reduction.misgivings();
    if (!misgivings.isEmpty() && !command.force()) {
      throw new InputException(misgivings.get(0) + ". Measure again, or accept that with force");
    }
    AxisCorrections axes = reduction.axes();
    if (DoubleStream.of(axes.collimationArcsec(), axes.indexArcsec(), axes.tiltingAxisArcsec())
        .anyMatch(error -> Math.abs(error) > MAX_ARCSEC)) {
      throw new InputException(
          "an error of over 2° is too large to correct. Adjust the instrument");
    }
    List<String> flags =
        misgivings.isEmpty() ? List.of() : List.of(Flag.SETS_OUT_OF_TOLERANCE.text());
    return change(
        new CalibrationEntry(name, series.seq(), axes, before, flags),
        reduction.undetermined(),
        transaction);
  }

  private Outcome change(
      CalibrationEntry entry, List<String> undetermined, Transaction transaction) {
    List<String> warnings = new ArrayList<>();
    undetermined.forEach(error -> warnings.add("the sets did not determine " + error));
    if (job.setups().inForce() != null) {
      warnings.add("the setup has ended, since it was oriented with the old errors. Set up again");
    }
    calibration.change(entry.instrument(), entry.axes(), transaction);
    return Outcome.stored(transaction.add(job.header(), entry), entry, transaction)
        .warning(warnings);
  }
}
