package org.alidade.controller.program.sets;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Drives;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.aiming.TwoFaces;
import org.alidade.controller.store.Transaction;
import org.alidade.job.Job;
import org.alidade.job.change.Revision;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.SetsCommands;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;

/** Measures sets of angles, a pointing at a time, by hand or with the motor. */
public record SetsProgram(OpenJob job, Drives instrument, Tasks tasks, SavedSeries saved) {
  /** Begins a series of sets. The last one must be finished. */
  public Outcome start(SetsCommands.Start command, Transaction transaction) {
    tasks.requireNone();
    if (saved.newest().filter(SetSeries::open).isPresent()) {
      throw new InputException(
          "the last sets are not finished. Go on with them, or send sets_finish");
    }
    if (instrument.health().name() == null) {
      throw new InputException("the instrument is not connected. Check its cable and power");
    }
    JobUnits units = job.units();
    SetsCommands.Limits limits = command.limits();
    SetsPlan plan =
        new SetsPlan(
            setting(),
            command.targets().stream()
                .map(t -> new SetsPlan.Target(t.point(), units.metres(t.targetHeight())))
                .toList(),
            command.sets(),
            command.anglesOnly(),
            limits.residualArcsec(),
            limits.facesArcsec(),
            units.metres(limits.distance()));
    return keep(SetSeries.of(plan), transaction);
  }

  /** Takes the next pointing, as the operator has aimed it. */
  public Outcome sight(SetsCommands.Sight command, Transaction transaction) {
    SetSeries series = unchanged(open());
    if (!command.point().equals(series.target().point())) {
      throw new InputException("point: the next pointing is " + series.progress());
    }
    MeasuredShot shot = read(series);
    if (!command.force()) {
      // The operator may turn the circle before a set.
      series
          .expected()
          .ifPresent(at -> SameTargetCheck.require(series, shot, at, !series.begun().isEmpty(), 0));
    }
    List<String> turned = new CircleTurn(job).notice(series, shot);
    return advance(with(series, shot), transaction).warning(turned);
  }

  /** Leaves the remaining pointings to the motor, as a task. */
  public Outcome auto(Transaction transaction) {
    SetSeries series = unchanged(open());
    if (!instrument.hasMotor()) {
      throw new InputException("the instrument has no motor. Aim it by hand, and send sets_sight");
    }
    if (series.complete().isEmpty() && !series.faceTwo()) {
      List<SetsPlan.Target> targets = series.plan().targets();
      targets.subList(series.begun().size(), targets.size()).forEach(this::byCoordinates);
    }
    tasks.start(new MotorisedSets(this), transaction);
    return describe(series);
  }

  /** Takes back the last pointing, or the set that the command names. */
  public Outcome undo(SetsCommands.Undo command, Transaction transaction) {
    tasks.requireNone();
    SetSeries series = unchanged(newest());
    if (series.seq() != 0
        && job.records()
            .current(series.seq())
            .filter(record -> record.seq() == series.seq())
            .isEmpty()) {
      throw new InputException(
          "the sets have been corrected or withdrawn since. Send sets_start for new ones");
    }
    return keep(
        command.set() == 0 ? series.withoutLast() : series.without(command.set()), transaction);
  }

  /** Describes the newest series, finished or not. */
  public Outcome show() {
    return describe(newest());
  }

  /** Ends the series, and stores the result of its complete sets. */
  public Outcome finish(Transaction transaction) {
    tasks.requireNone();
    SetSeries series = open();
    return series.complete().isEmpty()
        ? keep(series.closed(0), transaction)
            .warning(List.of("no set was complete, so nothing is stored"))
        : store(series, transaction);
  }

  /** The newest series, less any set that an outage has spoilt. */
  SetSeries newest() {
    return saved
        .newest()
        .orElseThrow(() -> new InputException("there are no sets. Send sets_start first"))
        .at(instrument.health().interruptions());
  }

  private SetSeries open() {
    SetSeries series = newest();
    if (!series.open()) {
      throw new InputException("the last sets are finished. Send sets_start for new ones");
    }
    return series;
  }

  private SetSeries unchanged(SetSeries series) {
    if (!series.plan().setting().equals(setting())) {
      throw new InputException(
          "the job, the setup, the instrument or its calibration has changed since sets_start."
              + (series.open() ? " Send sets_finish, and start anew" : " Start anew"));
    }
    return series;
  }

  private SetsPlan.Setting setting() {
    ActiveSetup setup = job.setups().inForce();
    return new SetsPlan.Setting(
        job.header(),
        setup == null ? 0 : setup.record().origin(),
        setup == null ? "" : setup.entry().station(),
        Objects.requireNonNullElse(instrument.health().name(), ""),
        JobUnits.axes(instrument.corrections().axisErrors()));
  }

  /** Takes the next pointing with the motor, and returns whether it was the last. */
  boolean turn(Transaction transaction) {
    SetSeries series = unchanged(open());
    Optional<Sight> seen = series.expected();
    Sight at = seen.orElseGet(() -> byCoordinates(series.target()));
    new TwoFaces(instrument).centre(at.direction(), at.zenith(), series.faceTwo());
    MeasuredShot shot = read(series);
    SameTargetCheck.require(
        series, shot, at, true, seen.isPresent() ? 0 : SameTargetCheck.ASTRAY_METRES / at.slope());
    new CircleTurn(job).notice(series, shot);
    SetSeries next = with(series, shot);
    advance(next, transaction);
    return next.isFull();
  }

  private Sight byCoordinates(SetsPlan.Target target) {
    ActiveSetup setup = job.setups().inForce();
    if (setup == null || setup.isInDoubt(instrument.health().interruptions())) {
      throw new InputException(
          "without a trusted setup the motor cannot find %s. Aim by hand in face one of the first set"
              .formatted(target.point()));
    }
    Mark mark = job.mark("targets", target.point());
    if (!mark.hasHeight() || !setup.setup().station().hasHeight()) {
      throw new InputException(
          "without heights the motor cannot find %s. Aim at it by hand in face one"
              .formatted(mark.name()));
    }
    Setup stand = setup.setup();
    if (mark.name().equals(stand.station().name())) {
      throw new InputException("targets: " + mark.name() + " is the station itself");
    }
    Sight sight =
        Horizon.at(job.settings().frame(), stand.station(), stand.instrumentHeight())
            .sightTo(mark, target.height());
    sight.set(sight.direction() - stand.orientation(), sight.zenith(), sight.slope());
    return sight;
  }

  private MeasuredShot read(SetSeries series) {
    MeasuredShot shot = series.plan().anglesOnly() ? instrument.readAngles() : instrument.measure();
    if (!series.begun().isEmpty() && shot.interruptions() != series.interruptions()) {
      throw new InputException("the instrument may have restarted, so the set begins again");
    }
    if (shot.sight().faceTwo() != series.faceTwo()) {
      throw new InputException("the telescope is in the other face. Next is " + series.progress());
    }
    return shot;
  }

  private static SetSeries with(SetSeries series, MeasuredShot shot) {
    return series
        .at(shot.interruptions())
        .with(new SetPointing(shot.pointing(series.target().height()), shot.flags()));
  }

  private Outcome advance(SetSeries next, Transaction transaction) {
    return next.isFull() ? store(next, transaction) : keep(next, transaction);
  }

  private Outcome store(SetSeries series, Transaction transaction) {
    SetsEntry entry = new SeriesReduction(series, job.precision()).entry();
    JobHeader header = series.plan().setting().job();
    long seq =
        header.equals(job.header())
            ? job.change(transaction, revision -> store(entry, series.seq(), revision)).result()
            : transaction.add(header, entry);
    return keep(series.closed(seq), transaction);
  }

  /** Sets that were measured again supersede the {@code earlier} record. */
  private static long store(SetsEntry entry, long earlier, Revision revision) {
    Job model = revision.job();
    List<Provenance.Source> sources =
        entry.means().stream()
            .flatMap(mean -> model.marks().onTheGround(mean.point()).stream())
            .flatMap(mark -> mark.sources().stream())
            .toList();
    JobRecord<SetsEntry> old =
        model.records().current(earlier).flatMap(record -> record.as(SetsEntry.class)).orElse(null);
    if (old == null) {
      return revision.add(SetsEntry.class, entry, sources).seq();
    }
    revision.edit(old, old.with(entry, old.provenance().causedBy(entry.flags())), "measured again");
    return model.records().current(earlier).orElseThrow().seq();
  }

  private Outcome keep(SetSeries series, Transaction transaction) {
    saved.keep(series, transaction);
    return describe(series);
  }

  /** Every reply is the same: what comes next, and what the complete sets come to. */
  private Outcome describe(SetSeries series) {
    return Outcome.done(
        out -> {
          writeProgress(series, out);
          if (!series.complete().isEmpty()) {
            SetsEntry entry = new SeriesReduction(series, job.precision()).entry();
            entry.writeSummary(series.open() ? out : out.integer("seq", series.seq()));
            out.texts("flags", entry.flags());
          }
        });
  }

  private static void writeProgress(SetSeries series, JsonOut out) {
    out.text("progress", series.progress());
    if (series.open()) {
      out.object(
          "next",
          next ->
              next.integer("set", series.complete().size() + 1L)
                  .text("point", series.target().point())
                  .integer("face", series.faceTwo() ? 2 : 1));
    }
  }
}
