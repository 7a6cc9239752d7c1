package org.alidade.controller.program.measure;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.PointNames;
import org.alidade.controller.job.WatchedInstrument;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.measuring.KeypadQueue;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.setup.BacksightCheckProgram;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.KeypadRecord;
import org.alidade.job.record.Flags;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.ObservationEntry;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.RawReading;
import org.tinylog.Logger;

/**
 * Stores what the operator sends from the keypad. They cannot see a refusal, so there is none: a
 * record becomes a check if it names the backsight, else a point if it can, else an observation.
 */
public record KeypadProgram(
    OpenJob job,
    MeasureProgram surveying,
    BacksightCheckProgram checking,
    WatchedInstrument instrument) {
  public void record(KeypadQueue.Sent sent, Transaction transaction) {
    try {
      instrument.see(sent.shot());
      ActiveSetup setup = job.setups().require();
      Optional<RawReading> atSetup =
          BacksightCheckProgram.readingAtSetup(setup, sent.record().name());
      if (atSetup.isPresent()) {
        check(sent, setup, atSetup.get(), transaction);
      } else {
        surveying.store(
            point(sent.record(), sent.shot().requireDistance(), transaction),
            List.of(),
            transaction);
      }
    } catch (InputException | FaultException e) {
      Logger.warn("Record {} gives no point: {}", sent.record().name(), e.getMessage());
      job.add(
          ObservationEntry.class,
          observation(sent, String.valueOf(e.getMessage())),
          List.of(),
          transaction);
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
            checking.target(setup, sent.record().name()),
            Double.isNaN(stated) ? atSetup.targetHeightM() : stated,
            sent.shot(),
            transaction);
    if (outcome.error() != null) {
      Logger.warn("The backsight check failed: {}", outcome.error());
    }
  }

  private PointEntry point(KeypadRecord record, MeasuredShot shot, Transaction transaction) {
    String name =
        record.name().isBlank()
            ? surveying.lastShot().map(last -> PointNames.after(last.name())).orElse("1")
            : record.name();
    if (!Double.isNaN(record.targetHeight())) {
      surveying.target().setHeight(record.targetHeight(), transaction);
      return surveying.point(
          name, record.code(), shot, record.targetHeight(), new Derivation.Shot());
    }
    double assumed = surveying.heightFor(shot);
    PointEntry point =
        surveying.point(
            name, record.code(), shot, Double.isNaN(assumed) ? 0 : assumed, new Derivation.Shot());
    return point.flagged(Flags.union(point.flags(), List.of(Flag.TARGET_HEIGHT_ASSUMED.text())));
  }

  private ObservationEntry observation(KeypadQueue.Sent sent, String reason) {
    ActiveSetup setup = job.setups().inForce();
    KeypadRecord record = sent.record();
    return new ObservationEntry(
        record.name(),
        record.code(),
        setup == null ? 0 : setup.seq(),
        reason,
        sent.shot().pointing(record.targetHeight()),
        sent.shot().flags());
  }
}
