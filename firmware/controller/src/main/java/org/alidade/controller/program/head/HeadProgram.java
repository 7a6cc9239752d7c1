package org.alidade.controller.program.head;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.HeadCorrection;
import org.alidade.controller.measuring.HeadCorrector;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.sets.AxisCalibration;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.Fault;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.command.HeadCommands.Procedure;
import org.alidade.protocol.record.AxisCorrections;
import org.alidade.protocol.record.CalibrationEntry;
import org.alidade.protocol.record.HeadSolution;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.HeadErrors;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.head.CalibrationPlan;
import org.alidade.survey.head.Commissioning;
import org.alidade.survey.head.HeadReading;
import org.alidade.survey.head.HeadStep;
import org.alidade.survey.head.HeadTerm;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Leads the operator through the procedures of a sensor head, for the command thread. */
public final class HeadProgram {
  private static final String KEY = "head.draft";

  private final OpenJob job;
  private final HeadCorrector instrument;
  private final HeadKeeper keeper;
  private final AxisCalibration axes;
  private @Nullable HeadDraft draft;

  /** Takes up the procedure that was under way, unless the configuration has changed under it. */
  public HeadProgram(
      OpenJob job,
      HeadCorrector instrument,
      HeadKeeper keeper,
      AxisCalibration axes,
      JobStore store) {
    this.job = job;
    this.instrument = instrument;
    this.keeper = keeper;
    this.axes = axes;
    if (keeper.isOutdated()) {
      Logger.warn(
          "The head's configuration has changed, so what was found of it is dropped. Set up again");
      Transaction transaction = store.begin();
      keeper.change(keeper.known(), job, transaction);
      axes.change(null, axes.configured(), transaction);
      store.commit(transaction);
    }
    draft =
        store
            .state(KEY)
            .map(HeadDraft::parse)
            .filter(
                in ->
                    keeper.isFitted()
                        && in.text("configured_mounting", "").equals(keeper.configuredMounting()))
            .map(in -> HeadDraft.read(in, keeper.fitted().tilt() != null))
            .orElse(null);
  }

  /** Begins a procedure. */
  public Outcome begin(HeadCommands.Begin command, Transaction transaction) {
    boolean hasTiltSensor = keeper.fitted().tilt() != null;
    if (command.procedure() != Procedure.COMMISSION && keeper.known() == null) {
      throw new InputException("the head has not been commissioned. Do that first");
    }
    if (command.procedure() == Procedure.TILT && !hasTiltSensor) {
      throw new InputException("this head has no tilt sensor");
    }
    return keep(HeadDraft.begin(command.procedure(), hasTiltSensor), transaction);
  }

  /**
   * Takes the reading that is asked for. That ends the setup, since the head is moved for these.
   */
  public Outcome take(Transaction transaction) {
    HeadDraft now = underWay();
    int step = next(now);
    boolean calibrating = now.procedure() == Procedure.CALIBRATE;
    Reading raw = instrument.readUnmounted(calibrating);
    Corrections inForce = instrument.corrections();
    Sight sight = new Sight();
    new Corrections(
            AxisErrors.NONE,
            inForce.prismConstant(),
            inForce.atmosphere(),
            HeadErrors.ofMeter(0, inForce.head().meterScale()))
        .apply(raw, sight);
    HeadDraft longer =
        now.with(
            new HeadReading(
                step,
                raw.horizontal(),
                raw.vertical(),
                sight.slope(),
                raw.tiltAlong(),
                raw.tiltAcross(),
                raw.tiltSigma(),
                raw.tiltCelsius()));
    if (calibrating) {
      Fault fault = keeper.correction().mount(raw);
      if (fault != null) {
        throw new InputException("the head is out of level. Level it, and aim again");
      }
      CalibrationPlan.check(longer.taken(), keeper.correction().mounting());
    } else if (now.procedure() == Procedure.TILT) {
      Commissioning.checkTilt(longer.taken());
    } else {
      Commissioning.check(longer.taken());
    }
    List<String> warnings = new ArrayList<>();
    if (job.setups().inForce() != null) {
      warnings.add("the setup has ended. Set up again afterwards");
    }
    if (calibrating && now.taken().isEmpty() && Math.abs(sight.prismConstant()) > 0) {
      // On flat marks the meter's zero would take it up, and spoil every later distance.
      warnings.add(
          "a prism constant is added to these sights. If the marks are not such prisms, choose reflectorless and begin again");
    }
    job.setups().end(transaction);
    return keep(longer, transaction).warning(warnings);
  }

  /** Leaves out a target that the site does not have. */
  public Outcome skip(Transaction transaction) {
    HeadDraft now = underWay();
    if (now.procedure() != Procedure.CALIBRATE) {
      throw new InputException("every step of this procedure is needed");
    }
    return keep(now.skipping(next(now)), transaction);
  }

  /** Takes back the last reading. */
  public Outcome back(Transaction transaction) {
    return keep(underWay().back(), transaction);
  }

  /** Says what is in force, and what is still needed. */
  public Outcome show() {
    HeadSolution known = keeper.known();
    String readiness = keeper.correction().readiness().text();
    Outcome state =
        Outcome.done(
            out -> {
              out.text("readiness", readiness);
              if (known != null) {
                out.object("head", known::write);
              }
            });
    return draft == null ? state : state.and(progress(draft));
  }

  /** Stores the result and puts it in force, if the readings give one. */
  public Outcome finish(Transaction transaction) {
    HeadDraft now = underWay();
    HeadResult result = HeadResult.of(now, keeper);
    HeadSolution head = result.head();
    if (head == null) {
      throw new InputException(result.remarks().get(0));
    }
    String name = instrument.health().name();
    if (name == null) {
      throw new InputException("the head is not connected. Mend that, and finish then");
    }
    AxisCorrections before = axes.inForce();
    AxisCorrections after = before;
    if (now.procedure() == Procedure.CALIBRATE) {
      after =
          JobUnits.axes(
              HeadTerm.axes(term -> HeadUnits.of(term, head.terms(), HeadSolution.Term::value)));
      axes.change(name, after, transaction);
    } else if (!HeadUnits.mounting(head).hasCirclesOf(keeper.correction().mounting())) {
      after = axes.configured();
      axes.change(null, after, transaction);
    }
    keeper.change(head, job, transaction);
    transaction.put(KEY, "{}");
    transaction.afterCommit(() -> draft = null);
    CalibrationEntry entry = new CalibrationEntry(name, 0, after, before, List.of(), head);
    return Outcome.stored(transaction.add(job.header(), entry), entry, transaction)
        .warning(result.remarks());
  }

  /** Follows a {@code calibrate}, whose reset ends a self-calibration too. Returns warnings. */
  public List<String> afterAxesChanged(boolean reset, Transaction transaction) {
    if (reset && !keeper.terms().isEmpty()) {
      keeper.change(
          HeadUnits.solution(keeper.correction().mounting(), List.of()), job, transaction);
      return List.of("the head's self-calibration is dropped too");
    }
    return !reset
            && keeper.isFitted()
            && keeper.correction().readiness() != HeadCorrection.Readiness.CALIBRATED
        ? List.of(
            "sets cannot tell a beam beside the axes from these errors, so they hold only at the targets' distance. Use the head's own calibration")
        : List.of();
  }

  private HeadDraft underWay() {
    if (draft == null) {
      throw new InputException("no procedure is under way. Send head_begin first");
    }
    return draft;
  }

  private static int next(HeadDraft now) {
    return now.remaining().stream()
        .findFirst()
        .orElseThrow(() -> new InputException("all steps are done. Send head_finish"));
  }

  private Outcome keep(HeadDraft next, Transaction transaction) {
    transaction.put(
        KEY,
        HeadDraft.text(
            out -> next.write(out.text("configured_mounting", keeper.configuredMounting()))));
    transaction.afterCommit(() -> draft = next);
    return progress(next);
  }

  private Outcome progress(HeadDraft now) {
    List<Integer> remaining = now.remaining();
    Outcome begun = Outcome.done(out -> out.text("procedure", now.procedure().text()));
    if (remaining.isEmpty()) {
      HeadResult result = HeadResult.of(now, keeper);
      HeadSolution found = result.head();
      return (found == null
              ? begun
              : begun.and(Outcome.done(out -> out.object("found", found::write))))
          .warning(result.remarks());
    }
    int number = remaining.get(0);
    HeadStep step = now.steps().get(number);
    return begun.and(
        Outcome.done(
            out -> {
              out.object(
                  "step",
                  o -> {
                    o.integer("number", number + 1)
                        .integer("of", now.steps().size())
                        .text("do", now.words(number));
                    if (!step.target().isEmpty()) {
                      o.integer("stand", step.stand())
                          .text("target", step.target())
                          .integer("face", step.faceTwo() ? 2 : 1);
                    }
                  });
              if (now.procedure() == Procedure.CALIBRATE) {
                out.texts(
                    "needed",
                    CalibrationPlan.summary(remaining.stream().map(now.steps()::get).toList()));
              }
            }));
  }
}
