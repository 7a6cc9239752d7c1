package org.alidade.controller.program.stakeout;

import static java.lang.Math.toDegrees;

import java.util.List;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.protocol.live.Guidance;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.StakedDesign;
import org.alidade.survey.cogo.LineOrArc;
import org.alidade.survey.cogo.PoleMove;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;

/**
 * What is being staked, with its points looked up. Immutable.
 *
 * @param line null for a point by itself
 */
record StakeGoal(
    JobHeader job, Frame frame, StakeCommands.Begin order, Mark mark, @Nullable Along line) {
  /** In metres; {@code chainage} counts from the first mark, whose own is {@code start}. */
  record Along(LineOrArc alignment, double start, double chainage, double offset) {}

  static StakeGoal of(OpenJob job, StakeCommands.Begin order) {
    JobUnits units = job.transcript();
    Along along = null;
    Mark mark;
    if (order.goal() instanceof StakeCommands.OnLine line) {
      along =
          new Along(
              alignment(job, line),
              units.metres(line.startChainage()),
              units.metres(line.chainage() - line.startChainage()),
              units.metres(line.offset()));
      mark = along.alignment().at(name(line), along.chainage(), along.offset());
    } else {
      StakeCommands.Point point = (StakeCommands.Point) order.goal();
      mark =
          point.position() == null
              ? job.mark("point", point.name())
              : units.mark(point.name(), point.position());
    }
    if (!Double.isNaN(order.height())) {
      mark = mark.withHeight(units.metres(order.height()));
    }
    return new StakeGoal(job.header(), job.settings().frame(), order, mark, along);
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

  private static LineOrArc alignment(OpenJob job, StakeCommands.OnLine line) {
    Frame frame = job.settings().frame();
    Mark from = job.mark("from", line.from());
    Mark to = job.mark("to", line.to());
    if (line.through() != null) {
      return LineOrArc.arc(frame, from, job.mark("through", line.through()), to);
    }
    return Double.isNaN(line.radius())
        ? LineOrArc.line(frame, from, to)
        : LineOrArc.arc(frame, from, to, job.transcript().metres(line.radius()));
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
