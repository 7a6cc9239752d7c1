package org.alidade.controller.program.sets;

import java.util.Optional;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.AxisCorrector;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.AxisCorrections;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Decides which axis errors are in force, for the command thread. Stored ones take the place of the
 * configured ones until the configuration's are edited: the newer word counts.
 *
 * <p>Any change ends the setup, whose orientation holds the errors that its backsight was read
 * with.
 */
public final class AxisCalibration {
  private static final String KEY = "calibration";

  private final OpenJob job;
  private final AxisCorrector instrument;

  private final AxisCorrections configured;

  /** Puts in force what the store holds. */
  public AxisCalibration(OpenJob job, AxisCorrector instrument, JobStore store) {
    this.job = job;
    this.instrument = instrument;

    configured = JobUnits.axes(instrument.configuredAxisErrors());
    Optional<JsonIn> kept = SavedSeries.state(store, KEY);
    if (!kept.map(in -> AxisCorrections.read(in.object("configured")))
        .orElse(AxisCorrections.NONE)
        .equals(configured)) {
      if (kept.isPresent() || job.setups().inForce() != null) {
        Logger.warn("[instrument.calibration] has changed, and is now in force. Set up again");
      }
      Transaction transaction = store.begin();
      change(null, configured, transaction);
      store.commit(transaction);
    } else if (kept.isPresent() && kept.get().has("instrument")) {
      String name = kept.get().text("instrument");
      instrument.calibrate(name, JobUnits.axisErrors(AxisCorrections.read(kept.get())));
      Logger.info("The stored axis errors of {} replace [instrument.calibration]", name);
    }
  }

  /** Those of {@code [instrument.calibration]}. */
  public AxisCorrections configured() {
    return configured;
  }

  /** Those that are taken out of the readings now. */
  public AxisCorrections inForce() {
    return JobUnits.axes(instrument.axisErrors());
  }

  /**
   * Ends the setup and puts {@code axes} in force, when {@code transaction} is committed.
   *
   * @param name of the instrument that they hold for; null to go back to the configured ones
   */
  public void change(@Nullable String name, AxisCorrections axes, Transaction transaction) {
    job.setups().end(transaction);
    transaction.put(
        KEY,
        SavedSeries.text(
            out ->
                axes.write(out.object("configured", configured::write).text("instrument", name))));
    transaction.afterCommit(() -> instrument.calibrate(name, JobUnits.axisErrors(axes)));
  }
}
