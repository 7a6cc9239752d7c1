package org.alidade.survey.setup;

import java.util.List;
import org.alidade.survey.plane.PlaneVector;

/** Tells from the sights alone why they fix a free station badly or not at all. */
final class ResectionGeometry {
  /** The sine of 5°. */
  private static final double IN_LINE = 0.087;

  private ResectionGeometry() {}

  /** Whether there are as many different observations as unknowns. */
  static boolean isEnough(List<Backsight> sights) {
    long zeniths = places(sights.stream().filter(s -> s.hasHeight() && s.hasZenith()).toList());
    boolean withHeight =
        sights.stream().anyMatch(s -> s.hasHeight() && (s.hasZenith() || s.hasSlope()));
    return sights.stream().anyMatch(Backsight::hasDirection)
        && planObservations(sights) + zeniths >= (withHeight ? 4 : 3);
  }

  /** The number of directions and distances, counting each once for a place. */
  static long planObservations(List<Backsight> sights) {
    return places(sights.stream().filter(Backsight::hasDirection).toList())
        + places(sights.stream().filter(ResectionGeometry::givesDistance).toList());
  }

  /** Why no solution was found, and the mend. */
  static String failure(List<Backsight> sights) {
    // Directions and distances to two points always fix a station, unless something is mistaken.
    List<Backsight> polar =
        sights.stream().filter(s -> s.hasDirection() && s.hasZenith() && s.hasSlope()).toList();
    return places(polar) > 1
        ? "the sights contradict the control. Check the targets' names and coordinates"
        : weakness(sights) + ", and check the targets' names";
  }

  /** The likely cause of a weak solution, and its mend. */
  static String weakness(List<Backsight> sights) {
    List<Backsight> directed = sights.stream().filter(Backsight::hasDirection).toList();
    double first = directed.get(0).direction();
    if (places(directed) > 1
        && directed.stream().allMatch(s -> Math.abs(Math.sin(s.direction() - first)) < IN_LINE)) {
      return "collinear targets: they lie nearly in one line with the station."
          + " Add a control point to one side";
    }
    if (places(directed) > 2 && sights.stream().noneMatch(ResectionGeometry::givesDistance)) {
      return "it stands on or near the danger circle through its targets."
          + " Measure a distance, or add a control point off that circle";
    }
    return "weak geometry: the sights cross at too fine an angle."
        + " Add a control point in another direction";
  }

  private static boolean givesDistance(Backsight sight) {
    return sight.hasSlope() && (sight.hasZenith() || sight.hasHeight());
  }

  private static long places(List<Backsight> sights) {
    return sights.stream().map(sight -> PlaneVector.of(sight.target())).distinct().count();
  }
}
