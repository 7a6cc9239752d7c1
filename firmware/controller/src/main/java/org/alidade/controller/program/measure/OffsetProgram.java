package org.alidade.controller.program.measure;

import java.util.List;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.CogoCommands;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.survey.cogo.Inverse;
import org.alidade.survey.cogo.OffsetShot;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;

/** Measures points where no prism can stand. */
public record OffsetProgram(OpenJob job, Sensors instrument, MeasureProgram surveying) {
  /** Metres from the base's plumb line at which the aim is more likely at something else. */
  private static final double OVERHEAD = 0.5;

  /** The same for an aim that is meant to be beside it. */
  private static final double BESIDE = 5;

  public Outcome taped(CogoCommands.MeasureOffset command, Transaction transaction) {
    ActiveSetup setup = job.requireOccupation();
    JobUnits units = job.transcript();
    Derivation step =
        new Derivation.Offset(
            units.metres(command.forward()),
            units.metres(command.right()),
            units.metres(command.up()));
    PointEntry point =
        surveying.point(command.shot(), setup, instrument.measure(), step, List.of());
    return Outcome.stored(transaction.add(job.header(), point), point, transaction);
  }

  public Outcome remote(CogoCommands.Remote command, Transaction transaction) {
    ActiveSetup setup = job.requireOccupation();
    Frame frame = job.settings().frame();
    JobUnits units = job.transcript();
    Mark base = job.mark("base", command.base());
    MeasuredShot shot = instrument.readAngles();
    double level =
        new OffsetShot(frame, setup.setup(), setup.kernel(), job.precision())
            .levelDistance(base, shot.sight().zenith());
    String name = command.point() == null ? "" : command.point();
    PointEntry point =
        surveying.point(
            new Command.Measure(name, command.code(), command.targetHeight()),
            setup,
            shot,
            new Derivation.Remote(base.name(), level),
            List.of());
    Inverse fromBase = Inverse.between(frame, base, units.mark(name, point.position()));
    double aside = units.length(fromBase.grid());
    Outcome found =
        command.point() == null
            ? Outcome.done(
                out -> {
                  point.position().write(out);
                  out.object("sigma", point.sigma()::write).texts("flags", point.flags());
                })
            : Outcome.stored(transaction.add(job.header(), point), point, transaction);
    return Outcome.done(
            found
                .fields()
                .andThen(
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
