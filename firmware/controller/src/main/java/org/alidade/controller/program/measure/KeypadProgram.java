package org.alidade.controller.program.measure;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.measuring.KeypadQueue;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.setup.BacksightCheckProgram;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.KeypadRecord;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.ObservationEntry;
import org.alidade.protocol.record.RawReading;
import org.tinylog.Logger;

/**
 * Stores what the operator sends from the keypad. They cannot see a refusal, so there is none: a
 * record becomes a check if it names the backsight, else a point if it can, else an observation.
 */
public record KeypadProgram(OpenJob job, MeasureProgram surveying, BacksightCheckProgram checking) {
  public void record(KeypadQueue.Sent sent, Transaction transaction) {
    try {
      ActiveSetup setup = job.requireOccupation();
      Optional<RawReading> atSetup =
          BacksightCheckProgram.readingAtSetup(setup, sent.record().name());
      if (atSetup.isPresent()) {
        check(sent, setup, atSetup.get(), transaction);
      } else {
        transaction.add(job.header(), point(sent.record(), setup, sent.shot()));
      }
    } catch (InputException | FaultException e) {
      Logger.warn("Record {} gives no point: {}", sent.record().name(), e.getMessage());
      transaction.add(job.header(), observation(sent, String.valueOf(e.getMessage())));
    } catch (StoreException e) {
      throw e;
    } catch (RuntimeException e) {
      Logger.error(e, "Could not reduce record {}", sent.record().name());
      transaction.add(job.header(), observation(sent, "a flaw in the firmware: " + e));
    }
  }

  private void check(
      KeypadQueue.Sent sent, ActiveSetup setup, RawReading atSetup, Transaction transaction) {
    double stated = sent.record().targetHeight();
    Outcome outcome =
        checking.check(
            setup,
            job.control("backsight", sent.record().name()),
            Double.isNaN(stated) ? atSetup.targetHeightM() : stated,
            sent.shot(),
            transaction);
    if (outcome.error() != null) {
      Logger.warn("The backsight check failed: {}", outcome.error());
    }
  }

  private Entry point(KeypadRecord record, ActiveSetup setup, MeasuredShot shot) {
    Command.Measure next = job.nextShot().orElse(new Command.Measure("1", "", 0));
    boolean assumed = Double.isNaN(record.targetHeight());
    return surveying.point(
        new Command.Measure(
            record.name().isBlank() ? next.point() : record.name(),
            record.code(),
            assumed ? next.targetHeight() : job.transcript().length(record.targetHeight())),
        setup,
        shot.requireDistance(),
        assumed ? List.of(Flag.TARGET_HEIGHT_ASSUMED.text()) : List.of());
  }

  private Entry observation(KeypadQueue.Sent sent, String reason) {
    ActiveSetup setup = job.occupation();
    KeypadRecord record = sent.record();
    return new ObservationEntry(
        record.name(),
        record.code(),
        setup == null ? 0 : setup.seq(),
        reason,
        JobUnits.observation(sent.shot(), record.targetHeight()),
        sent.shot().flags());
  }
}
