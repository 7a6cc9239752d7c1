package org.alidade.job.solve;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.Job;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.BearingSight;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupFit;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.Bearing;
import org.alidade.survey.setup.Benchmark;
import org.alidade.survey.setup.Eccentricity;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.setup.OrientedSetup;
import org.alidade.survey.setup.SetupProblem;
import org.alidade.survey.setup.SuspectControl;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;

/** Solves a setup from what its record holds, for the first time or again, and judges it. */
public record SetupSolver(Job job, Frame frame) {
  /** In the job's present frame. */
  public SetupSolver(Job job) {
    this(job, job.frame());
  }

  /**
   * A solution, whether good or not.
   *
   * @param excesses each misclosure that is over its tolerance, in words
   */
  public record Solved(SetupEntry entry, List<String> excesses) {}

  /**
   * Solves a stored setup again from {@code basis}, which is its own with something mended. The
   * result has only the flags that follow from its solution.
   *
   * @param adjusted where an adjustment has put a free station; otherwise null
   * @throws InputException if the sights no longer fix the station
   */
  public SetupEntry again(SetupEntry old, SetupSights basis, @Nullable Coordinates adjusted) {
    SetupProblem problem =
        problem(
            adjusted == null
                ? basis
                : basis.from(basis.station(), adjusted, basis.instrumentHeight()));
    return solve(basis, problem, old.instrument(), old.warnings(), List.of()).entry();
  }

  /** Solves sights just taken, with what the instrument of this name had to say of them. */
  public Solved solve(
      SetupSights basis, String instrument, List<String> warnings, List<String> flags) {
    return solve(basis, problem(basis), instrument, warnings, flags);
  }

  /** The points each of which could alone be why these sights do not fit. */
  public List<String> suspects(SetupSights basis) {
    return SuspectControl.of(
        problem(basis),
        frame(),
        job.precision(),
        oriented -> excesses(judged(basis, oriented)).isEmpty());
  }

  /** Each misclosure that is over its tolerance, in words. */
  public List<String> excesses(List<Misclosure> misclosures) {
    Tolerances most = job.tolerances();
    List<String> excesses = new ArrayList<>();
    for (Misclosure miss : misclosures) {
      if (Math.abs(miss.direction()) > most.direction()) {
        excesses.add(
            excess("direction", miss, seconds(miss.direction()), seconds(most.direction())));
      }
      if (Math.abs(miss.distance()) > most.distance()) {
        excesses.add(
            excess("distance", miss, job.words(miss.distance()), job.words(most.distance())));
      }
      if (Math.abs(miss.height()) > most.height()) {
        excesses.add(excess("height", miss, job.words(miss.height()), job.words(most.height())));
      }
    }
    return excesses;
  }

  /** The sights in metres and radians. */
  public SetupProblem problem(SetupSights basis) {
    JobUnits units = job.units();
    Coordinates given = basis.given();
    BearingSight line = basis.bearing();
    return new SetupProblem(
        basis.station(),
        given == null ? null : units.mark(basis.station(), given),
        units.metres(basis.instrumentHeight()),
        basis.backsights().stream().map(sight -> backsight(sight, basis.centre())).toList(),
        line == null
            ? null
            : new Bearing(
                JobUnits.lineOfSight(line.observation()).direction(),
                toRadians(line.degrees()),
                line.fromTrueNorth()),
        basis.benchmarks().stream().map(this::benchmark).toList());
  }

  private Solved solve(
      SetupSights basis,
      SetupProblem problem,
      String instrument,
      List<String> ownWarnings,
      List<String> sightFlags) {
    Centre centre = basis.centre();
    List<SetupFit.Reduction> toCentre = centre == null ? List.of() : toCentre(centre, problem);
    OrientedSetup oriented = problem.solve(frame(), job.precision());
    List<Misclosure> misclosures = judged(basis, oriented);
    List<String> excesses = excesses(misclosures);
    JobUnits units = job.units();
    Setup setup = oriented.setup();
    Mark station = setup.station();
    GridSigma sigma = GridSigma.of(frame(), setup);
    SetupEntry entry =
        new SetupEntry(
            basis,
            units.coordinates(station),
            frame().refraction(),
            frame() instanceof GridFrame grid
                ? grid.geoidSeparationAt(station.easting(), station.northing())
                : Double.NaN,
            new SetupFit(
                units.coordinates(sigma.easting(), sigma.northing(), sigma.height()),
                Angles.toArcseconds(setup.sigma().orientation()),
                misclosures.stream().map(units::misclosures).toList(),
                toCentre),
            JobUnits.solution(setup),
            instrument,
            Stream.concat(frame().warning(station).stream(), ownWarnings.stream())
                .distinct()
                .toList(),
            flags(sightFlags, station, !excesses.isEmpty()));
    return new Solved(entry, excesses);
  }

  /** A centre is so near that a millimetre is minutes of arc, so its direction is not judged. */
  private static List<Misclosure> judged(SetupSights basis, OrientedSetup oriented) {
    Centre centre = basis.centre();
    return oriented.misclosures().stream()
        .map(
            miss ->
                centre != null && centre.point().equals(miss.target())
                    ? new Misclosure(miss.target(), Double.NaN, miss.distance(), miss.height())
                    : miss)
        .toList();
  }

  private List<String> flags(List<String> sightFlags, Mark station, boolean outOfTolerance) {
    List<String> flags = new ArrayList<>(sightFlags);
    if (outOfTolerance) {
      flags.add(Flag.SETUP_OUT_OF_TOLERANCE.text());
    }
    if (frame() instanceof GridFrame on
        && !on.grid().covers(station.easting(), station.northing())) {
      flags.add(Flag.OUTSIDE_GRID_AREA.text());
    }
    if (!station.hasHeight()) {
      flags.add(Flag.NO_STATION_HEIGHT.text());
    }
    return flags;
  }

  private List<SetupFit.Reduction> toCentre(Centre centre, SetupProblem problem) {
    Eccentricity eccentricity = Eccentricity.of(frame(), centre.point(), problem.backsights());
    return problem.backsights().stream()
        .filter(sight -> !sight.target().name().equals(centre.point()))
        .map(
            sight ->
                new SetupFit.Reduction(
                    sight.target().name(), Angles.toArcseconds(eccentricity.reduction(sight))))
        .toList();
  }

  private Backsight backsight(ControlSight record, @Nullable Centre centre) {
    Mark target = job.units().mark(record.point(), record.known());
    Pointing observation = record.observation();
    LineOfSight sight = JobUnits.lineOfSight(observation);
    if (centre != null && centre.point().equals(record.point()) && centre.taped() > 0) {
      double level = job.units().metres(centre.taped());
      return new Backsight(
          target, Double.NaN, new LineOfSight(sight.direction(), Math.PI / 2, level));
    }
    return new Backsight(target, observation.raw().targetHeightM(), sight);
  }

  private Benchmark benchmark(BenchmarkSight record) {

    return new Benchmark(
        record.point(),
        job.units().metres(record.known().height()),
        record.observation().raw().targetHeightM(),
        JobUnits.lineOfSight(record.observation()));
  }

  private static String excess(String what, Misclosure miss, String by, String tolerance) {
    String of = miss.target().isEmpty() ? "" : " of backsight " + miss.target();
    return "the %s%s misses by %s, over the tolerance of %s".formatted(what, of, by, tolerance);
  }

  private static String seconds(double radians) {
    return Decimals.of(Angles.toArcseconds(radians), 1) + "″";
  }
}
