package org.alidade.controller.program.traverse;

import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.job.solve.JobTraverse;
import org.alidade.job.solve.StationSights;
import org.alidade.protocol.command.ClosureCommands;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.TraverseEntry;
import org.alidade.protocol.record.TriangleEntry;
import org.alidade.survey.traverse.AdjustedTraverse;
import org.alidade.survey.traverse.Traverse;
import org.alidade.survey.traverse.TriangleClosure;

/** Closes traverses and triangles over the stations that have been occupied. */
public record TraverseProgram(OpenJob job) {

  public Outcome traverse(ClosureCommands.CloseTraverse command, Transaction transaction) {

    Traverse.Method method =
        command.leastSquares() ? Traverse.Method.LEAST_SQUARES : Traverse.Method.COMPASS;
    JobTraverse traverse =
        new JobTraverse(job.model(), transaction.next(), command.stations(), method);
    TraverseEntry entry = traverse.entry();
    List<String> excesses = traverse.excesses();
    List<String> warnings = traverse.warnings();
    if (!command.store()) {
      return shown(entry).warning(warnings);
    }
    if (!excesses.isEmpty() && !command.force()) {
      return shown(entry)
          .failed(String.join("; ", excesses) + ". Mend or measure again, or add \"force\":true");
    }
    OpenJob.Changed<Long> stored = job.change(transaction, revision -> revision.apply(traverse));
    return Outcome.stored(stored.result(), entry, transaction)
        .warning(warnings)
        .following(stored.summary());
  }

  public Outcome triangle(ClosureCommands.CloseTriangle command, Transaction transaction) {
    List<String> names = command.stations();
    StationSights.Finder finder = new StationSights.Finder(job.model(), transaction.next());
    List<StationSights> visits =
        IntStream.range(0, 3)
            .mapToObj(
                i -> finder.between(names.get((i + 2) % 3), names.get(i), names.get((i + 1) % 3)))
            .toList();
    TriangleClosure sum =
        TriangleClosure.of(
            job.settings().frame(),
            job.precision(),
            visits.stream()
                .map(StationSights::entry)
                .map(setup -> job.units().mark(setup.station(), setup.position()))
                .toList(),
            visits.stream().map(StationSights::round).toList());
    List<TriangleEntry.Angle> angles = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double degrees = Math.toDegrees(sum.angles().get(i));
      angles.add(new TriangleEntry.Angle(names.get(i), visits.get(i).seq(), degrees));
    }
    TriangleEntry entry =
        new TriangleEntry(
            angles,
            toArcseconds(sum.excess()),
            JobTraverse.angular(
                finder.job(), new AdjustedTraverse.Closure(sum.misclosure(), sum.sigma())),
            StationSights.flagsOf(visits));
    return command.store()
        ? Outcome.stored(transaction.add(job.header(), entry), entry, transaction)
        : shown(entry);
  }

  private static Outcome shown(Entry entry) {
    return Outcome.done(
        out -> {
          entry.writeSummary(out);
          out.texts("flags", entry.flags());
        });
  }
}
