package org.alidade.controller.program.stakeout;

import static java.lang.Math.toDegrees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.protocol.live.Guidance;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.StakedDesign;
import org.alidade.survey.cogo.LineOrArc;
import org.alidade.survey.cogo.PoleMove;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;

/**
 * What is being staked, with its points looked up. Immutable.
 *
 * @param line null for a point by itself
 * @param marks the points of the job that it rests on, by the names that the order gave them
 */
record StakeGoal(
    JobHeader job,
    Frame frame,
    StakeCommands.Begin order,
    Mark mark,
    @Nullable Along line,
    Map<String, JobMark> marks) {
  /** In metres; {@code chainage} counts from the first mark, whose own is {@code start}. */
  record Along(LineOrArc alignment, double start, double chainage, double offset) {}

  /** Looks its points up by name, once. */
  static StakeGoal of(Job job, StakeCommands.Begin order) {
    return of(job, order, job.marks()::require);
  }

  /** The same goal, where its points now are. */
  StakeGoal in(Job now) {
    return of(
        now,
        order,
        (field, name) -> {
          JobMark was = Objects.requireNonNull(marks.get(name));
          return now.marks()
              .given(ControlEntry.Kind.CONTROL, was.name())
              .filter(
                  control ->
                      was.source() != MarkSource.DESIGN
                          && now.units().metres(control.position().distanceTo(was.position()))
                              <= FoundPosition.SAME_PLACE)
              .or(() -> now.references().now(was.sources()))
              .orElseThrow(() -> new InputException(field + ": " + name + " has been withdrawn"));
        });
  }

  private static StakeGoal of(
      Job job, StakeCommands.Begin order, BiFunction<String, String, JobMark> find) {
    Map<String, JobMark> marks = new LinkedHashMap<>();
    BiFunction<String, String, Mark> lookUp =
        (field, name) ->
            marks.computeIfAbsent(name, unused -> find.apply(field, name)).in(job.units());
    JobUnits units = job.units();
    Along along = null;
    Mark mark;
    if (order.goal() instanceof StakeCommands.OnLine line) {
      along =
          new Along(
              alignment(job, line, lookUp),
              units.metres(line.startChainage()),
              units.metres(line.chainage() - line.startChainage()),
              units.metres(line.offset()));
      mark = along.alignment().at(name(line), along.chainage(), along.offset());
    } else {
      StakeCommands.Point point = (StakeCommands.Point) order.goal();
      mark =
          point.position() == null
              ? lookUp.apply("point", point.name())
              : units.mark(point.name(), point.position());
    }
    if (!Double.isNaN(order.height())) {
      mark = mark.withHeight(units.metres(order.height()));
    }
    return new StakeGoal(job.header(), job.frame(), order, mark, along, marks);
  }

  StakedDesign design() {
    return new StakedDesign(
        mark.name(),
        units().coordinates(mark),
        line == null
            ? null
            : new StakedDesign.OnLine(
                units().length(line.start() + line.chainage()),
                units().length(line.offset()),
                toDegrees(line.alignment().bearingAlong(line.chainage())),
                toDegrees(line.alignment().bearingAcross(line.chainage()))));
  }

  Guidance guide(Setup setup, Mark pole) {
    PoleMove move =
        PoleMove.between(Horizon.at(frame, setup.station(), setup.instrumentHeight()), pole, mark);
    double chainage = Double.NaN;
    double offset = Double.NaN;
    if (line != null) {
      LineOrArc.Abreast now = line.alignment().locate(pole, line.chainage());
      chainage = line.start() + now.chainage();
      offset = now.offset();
    }
    JobUnits units = units();
    return new Guidance(
        mark.name(),
        units.length(move.forward()),
        units.length(move.right()),
        units.length(move.up()),
        units.length(chainage),
        units.length(offset));
  }

  /** Says so if the chainage is more than a millimetre off either end. */
  List<String> warnings() {
    if (line == null
        || (line.chainage() > -1e-3 && line.chainage() < line.alignment().length() + 1e-3)) {
      return List.of();
    }
    return List.of(
        "the chainage is on the extension: the line runs from %s to %s"
            .formatted(
                Decimals.of(units().length(line.start()), 3),
                Decimals.of(units().length(line.start() + line.alignment().length()), 3)));
  }

  private JobUnits units() {
    return new JobUnits(frame.unit().metres());
  }

  private static LineOrArc alignment(
      Job job, StakeCommands.OnLine line, BiFunction<String, String, Mark> lookUp) {
    Frame frame = job.frame();
    Mark from = lookUp.apply("from", line.from());
    Mark to = lookUp.apply("to", line.to());
    if (line.through() != null) {
      return LineOrArc.arc(frame, from, lookUp.apply("through", line.through()), to);
    }
    return Double.isNaN(line.radius())
        ? LineOrArc.line(frame, from, to)
        : LineOrArc.arc(frame, from, to, job.units().metres(line.radius()));
  }

  private static String name(StakeCommands.OnLine line) {
    return "%s–%s%s%s at %s offset %s"
        .formatted(
            line.from(),
            line.through() == null ? "" : line.through() + "–",
            line.to(),
            Double.isNaN(line.radius()) ? "" : " radius " + Decimals.of(line.radius(), 3),
            Decimals.of(line.chainage(), 3),
            Decimals.of(line.offset(), 3));
  }
}
