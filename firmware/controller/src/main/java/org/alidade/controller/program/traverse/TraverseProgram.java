package org.alidade.controller.program.traverse;

import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.alidade.config.Tolerances;
import org.alidade.controller.job.JobUnits;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.ClosureCommands;
import org.alidade.protocol.record.Closure;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.TraverseEntry;
import org.alidade.protocol.record.TriangleEntry;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.traverse.AdjustedTraverse;
import org.alidade.survey.traverse.Leg;
import org.alidade.survey.traverse.Traverse;
import org.alidade.survey.traverse.TriangleClosure;

/** Closes traverses and triangles over the stations that have been occupied. */
public record TraverseProgram(OpenJob job) {
  /** A misclosure passes within this many of its sigmas, or else within the job's tolerance. */
  private static final double SIGMAS = 3;

  public Outcome traverse(ClosureCommands.CloseTraverse command, Transaction transaction) {
    TraverseRoute route = TraverseRoute.along(job, command.stations());
    Traverse.Method method =
        command.leastSquares() ? Traverse.Method.LEAST_SQUARES : Traverse.Method.COMPASS;
    AdjustedTraverse result =
        route.traverse().adjust(job.settings().frame(), job.precision(), method);
    List<String> excesses = excesses(result);
    TraverseEntry entry = entry(command.stations(), route, method, result, excesses.isEmpty());
    List<String> warnings = new ArrayList<>(excesses);
    warnings.addAll(result.warnings());
    if (Double.isNaN(result.angular().misclosure())) {
      warnings.add("no angle closes it. Set up on the last station, and measure a control point");
    }
    if (!command.store()) {
      return shown(entry).warning(warnings);
    }
    if (!excesses.isEmpty() && !command.force()) {
      return shown(entry)
          .failed(String.join("; ", excesses) + ". Mend or measure again, or add \"force\":true");
    }
    warnings.add("points already measured from the new stations keep their unadjusted coordinates");
    long seq = transaction.add(job.header(), entry);
    for (TraverseEntry.Adjusted station : entry.adjusted()) {
      transaction.add(job.header(), point(station, entry, seq));
    }
    return Outcome.stored(seq, entry, transaction).warning(warnings);
  }

  public Outcome triangle(ClosureCommands.CloseTriangle command, Transaction transaction) {
    List<String> names = command.stations();
    List<StationSights> visits =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    StationSights.between(
                        job, names.get((i + 2) % 3), names.get(i), names.get((i + 1) % 3)))
            .toList();
    TriangleClosure sum =
        TriangleClosure.of(
            job.settings().frame(),
            job.precision(),
            visits.stream()
                .map(StationSights::entry)
                .map(setup -> job.transcript().mark(setup.station(), setup.position()))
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
            angular(new AdjustedTraverse.Closure(sum.misclosure(), sum.sigma())),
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

  private List<String> excesses(AdjustedTraverse result) {
    Tolerances most = job.settings().tolerances();
    List<String> excesses = new ArrayList<>();
    if (angular(result.angular()).fails()) {
      excesses.add("the angular misclosure is over its limit");
    }
    if (length(result.linear(), most.distance()).fails()) {
      excesses.add("the linear misclosure is over its limit");
    }
    if (length(result.height(), most.height()).fails()) {
      excesses.add("the height misclosure is over its limit");
    }
    for (Leg leg : result.legs()) {
      String line = " between %s and %s disagree".formatted(leg.from(), leg.to());
      if (leg.directionSpread() > most.direction()) {
        excesses.add("the directions" + line);
      }
      if (leg.lengthSpread() > most.distance()) {
        excesses.add("the distances" + line);
      }
      if (leg.riseSpread() > most.height()) {
        excesses.add("the height differences" + line);
      }
    }
    return excesses;
  }

  private TraverseEntry entry(
      List<String> stations,
      TraverseRoute route,
      Traverse.Method method,
      AdjustedTraverse result,
      boolean passed) {
    JobUnits units = job.transcript();
    Tolerances most = job.settings().tolerances();
    List<String> flags = new ArrayList<>(StationSights.flagsOf(route.visits()));
    if (!passed) {
      flags.add(Flag.TRAVERSE_OUT_OF_TOLERANCE.text());
    }
    return new TraverseEntry(
        stations,
        route.visits().stream().map(StationSights::seq).toList(),
        method.name().toLowerCase(Locale.ROOT),
        result.angles(),
        angular(result.angular()),
        length(result.linear(), most.distance()),
        length(result.height(), most.height()),
        units.coordinates(
            result.easting().misclosure(),
            result.northing().misclosure(),
            result.height().misclosure()),
        result.varianceFactor(),
        result.legs().stream().map(this::line).toList(),
        result.stations().stream().map(this::adjusted).toList(),
        flags);
  }

  private TraverseEntry.Line line(Leg leg) {
    JobUnits units = job.transcript();
    return new TraverseEntry.Line(
        leg.from(),
        leg.to(),
        units.length(leg.length()),
        units.length(leg.lengthSpread()),
        units.length(leg.riseSpread()),
        toArcseconds(leg.directionSpread()));
  }

  private TraverseEntry.Adjusted adjusted(AdjustedTraverse.NewStation station) {
    GridSigma sigma = station.sigma();
    return new TraverseEntry.Adjusted(
        station.mark().name(),
        job.transcript().coordinates(station.mark()),
        job.transcript().coordinates(sigma.easting(), sigma.northing(), sigma.height()));
  }

  private PointEntry point(TraverseEntry.Adjusted station, TraverseEntry traverse, long seq) {
    String code =
        job.standing()
            .named(Topic.POINT, station.point(), Long.MAX_VALUE)
            .map(record -> PointEntry.read(record.fields()).code())
            .orElse("");
    Derivation origin =
        new Derivation.Computed(
            "traverse",
            traverse.stations().stream().distinct().toList(),
            traverse.method() + ", record " + seq);
    return new PointEntry(
        station.point(),
        code,
        station.position(),
        station.sigma(),
        0,
        null,
        origin,
        traverse.flags());
  }

  private Closure angular(AdjustedTraverse.Closure closure) {
    double limit = limit(closure, job.settings().tolerances().direction());
    return new Closure(
        toArcseconds(closure.misclosure()), toArcseconds(closure.sigma()), toArcseconds(limit));
  }

  private Closure length(AdjustedTraverse.Closure closure, double tolerance) {
    JobUnits units = job.transcript();
    return new Closure(
        units.length(closure.misclosure()),
        units.length(closure.sigma()),
        units.length(limit(closure, tolerance)));
  }

  private static double limit(AdjustedTraverse.Closure closure, double tolerance) {
    return Math.max(SIGMAS * closure.sigma(), tolerance);
  }
}
