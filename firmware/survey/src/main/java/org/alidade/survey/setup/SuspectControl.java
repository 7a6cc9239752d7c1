package org.alidade.survey.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;

/** Finds a mistaken control point, by leaving out one point at a time. */
public final class SuspectControl {
  /**
   * A point is cleared when leaving it out gives a misfit this many times that of the best choice,
   * and three sigmas more. The factor allows for control that is worse than the instrument.
   */
  private static final double CLEARLY_WORSE = 4;

  private static final double THREE_SIGMAS_SQUARED = 9;

  private SuspectControl() {}

  /**
   * The points, a known station among them, each of which could alone be why a setup does not fit.
   * There is just one if the sights can tell, and none if no single mistake explains them.
   *
   * @param fits whether a solution is within the tolerances
   */
  public static List<String> of(
      SetupProblem problem, Frame frame, Precision precision, Predicate<OrientedSetup> fits) {
    Map<String, Double> misfits = new LinkedHashMap<>();
    for (String name : points(problem)) {
      SetupProblem rest = problem.without(name);
      if (!rest.isEnough()) {
        misfits.put(name, Double.NaN); // Nothing is left that could clear it.
        continue;
      }
      solve(rest, frame, precision)
          .filter(fits)
          .ifPresent(fit -> misfits.put(name, misfit(rest, fit.setup(), frame, precision)));
    }
    double best = misfits.values().stream().filter(m -> !m.isNaN()).reduce(Math::min).orElse(0.0);
    misfits.values().removeIf(misfit -> misfit > CLEARLY_WORSE * best + THREE_SIGMAS_SQUARED);
    return List.copyOf(misfits.keySet());
  }

  private static List<String> points(SetupProblem problem) {
    List<String> names = new ArrayList<>();
    problem.backsights().forEach(sight -> names.add(sight.target().name()));
    problem.benchmarks().forEach(sight -> names.add(sight.name()));
    if (problem.known() != null && problem.bearing() == null) {
      names.add(problem.station());
    }
    return names.stream().distinct().toList();
  }

  private static Optional<OrientedSetup> solve(
      SetupProblem problem, Frame frame, Precision precision) {
    try {
      return Optional.of(problem.solve(frame, precision));
    } catch (InputException stillContradictory) {
      return Optional.empty();
    }
  }

  private static double misfit(
      SetupProblem problem, Setup setup, Frame frame, Precision precision) {
    NormalEquations sums = new NormalEquations();
    BacksightFan fan =
        BacksightFan.from(frame, setup.station(), setup.instrumentHeight(), problem.backsights());
    fan.rays().forEach(ray -> new RayEquations(ray, precision, sums).add(setup.orientation()));
    return sums.misfit();
  }
}
