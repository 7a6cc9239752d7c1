package org.alidade.controller.program.measure;

import java.util.List;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.Decimals;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.survey.cogo.Inverse;
import org.alidade.survey.station.Frame;

/** Measures points where no prism can stand. */
public record OffsetProgram(OpenJob job, Sensors instrument, MeasureProgram surveying) {
  /** Metres from the base's plumb line at which the aim is more likely at something else. */
  private static final double OVERHEAD = 0.5;

  /** The same for an aim that is meant to be beside it. */
  private static final double BESIDE = 5;

  public Outcome taped(CogoCommands.MeasureOffset command, Transaction transaction) {
    JobUnits units = job.units();
    Derivation step =
        new Derivation.Offset(
            units.metres(command.forward()),
            units.metres(command.right()),
            units.metres(command.up()));
    return surveying.store(
        surveying.shoot(command.shot(), step, transaction), List.of(), transaction);
  }

  public Outcome remote(CogoCommands.Remote command, Transaction transaction) {
    job.setups().require();
    Frame frame = job.settings().frame();
    JobUnits units = job.units();
    JobMark base = job.marks().require("base", command.base());
    MeasuredShot shot = instrument.readAngles();

    String name = command.point() == null ? "" : command.point();
    double height = surveying.target().heightOr(units.metres(command.targetHeight()));
    PointEntry point =
        surveying.point(
            name, command.code(), shot, height, surveying.reducer().over(base, shot.sight()));
    Inverse fromBase = Inverse.between(frame, base.in(units), units.mark(name, point.position()));
    double aside = units.length(fromBase.grid());
    Outcome found =
        command.point() == null
            ? Outcome.done(
                    out -> {
                      point.position().write(out);
                      out.object("sigma", point.sigma()::write)
                          .texts("flags", Flags.union(surveying.flagsOf(point), base.flags()));
                    })
                .warning(JobMark.warnings(List.of(base)))
            : surveying.store(point, base.sources(), transaction);
    return found
        .and(
            Outcome.done(
                out ->
                    out.number(
                            "above_base",
                            units.length(fromBase.heightDifference()),
                            MessageFormat.LENGTH)
                        .number("from_plumb_line", aside, MessageFormat.LENGTH)))
        .warning(
            fromBase.grid() > (command.beside() ? BESIDE : OVERHEAD)
                ? List.of(
                    "the aim passes %s %s from the plumb line of %s. Check the aim and the base"
                        .formatted(Decimals.of(aside, 2), job.header().unit(), base.name()))
                : List.of());
  }
}
