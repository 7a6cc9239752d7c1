package org.alidade.survey.traverse;

import java.util.List;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.setup.Bearing;
import org.jspecify.annotations.Nullable;

/**
 * What was sighted from one setup, with the circle left as it was.
 *
 * @param bearing a line of known bearing or azimuth, or null
 */
public record Round(
    String station, double instrumentHeight, List<Aim> aims, @Nullable Bearing bearing) {
  /** Copies the list. */
  public Round {
    aims = List.copyOf(aims);
  }

  /** Whether the point was sighted. */
  public boolean sights(String target) {
    return aims.stream().anyMatch(aim -> aim.target().equals(target));
  }

  /** The same with only the sights to some points. */
  Round only(Predicate<String> targets) {
    return with(aims.stream().filter(aim -> targets.test(aim.target())).toList());
  }

  Round with(List<Aim> others) {
    return new Round(station, instrumentHeight, others, bearing);
  }

  List<Aim> to(String target) {
    return aims.stream().filter(aim -> aim.target().equals(target)).toList();
  }

  /** The mean of the directions to a point. */
  double direction(String target) {
    return Angles.mean(directions(target));
  }

  /** The greatest less the least of them. */
  double directionSpread(String target) {
    return Angles.spread(directions(target));
  }

  private double[] directions(String target) {
    if (!sights(target)) {
      throw new InputException(
          "%s was not sighted from %s. Set up there and measure it".formatted(target, station));
    }
    return to(target).stream().mapToDouble(Aim::direction).toArray();
  }
}
