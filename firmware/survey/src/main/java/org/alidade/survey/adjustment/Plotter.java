package org.alidade.survey.adjustment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.alidade.survey.plane.PlaneVector;

/**
 * Finds starting positions in plan. Where nothing follows from the known points, as in a traverse
 * with no orientation, it draws a local system and joins that to them by a similarity.
 */
final class Plotter {
  private final Ties ties;
  private final List<Node> nodes;
  private final Plane plane;
  private final Sketch whole;

  /** Which points are joined by observations, and how many known ones each such group has. */
  private final Partition groups;

  private final Map<Integer, Integer> known = new HashMap<>();

  Plotter(Ties ties, List<Node> nodes, Plane plane) {
    this.ties = ties;
    this.nodes = nodes;
    this.plane = plane;
    whole = new Sketch(ties, true, true);
    groups = new Partition(nodes.get(nodes.size() - 1).index + 1);
    nodes.forEach(n -> ties.neighbours(n).forEach(other -> groups.join(n.index, other.index)));
  }

  /** Gives coordinates to every point that it can place. */
  void plot() {
    Map<Node, PlaneVector> given = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (node.hasPlan()) {
        given.put(node, plane.ground(node.easting.value, node.northing.value));
        known.merge(groups.root(node.index), 1, Integer::sum);
      }
    }
    whole.put(given);
    do {
      whole.grow();
    } while (joinAny(true) || joinAny(false));
    whole.places.forEach(
        (node, place) -> {
          if (!node.hasPlan()) {
            node.easting.value = plane.grid(place).east();
            node.northing.value = plane.grid(place).north();
          }
        });
  }

  /** Starts local systems from measured lines, or from any line, until one can be joined. */
  private boolean joinAny(boolean scaled) {
    Set<Node> tried = new HashSet<>();
    for (Node node : nodes) {
      if (whole.places.containsKey(node) || tried.contains(node)) {
        continue;
      }
      for (Node other : ties.neighbours(node)) {
        double length = scaled ? ties.length(node, other) : 1000;
        if (length > 0 && !(tried.contains(node) && tried.contains(other))) {
          Sketch local = new Sketch(ties, scaled, false);
          local.put(Map.of(node, PlaneVector.ORIGIN));
          local.put(Map.of(other, new PlaneVector(0, length)));
          local.grow();
          if (join(local, groups.root(node.index))) {
            return true;
          }
          if (local.places.size() > 2) {
            tried.addAll(local.places.keySet());
          }
        }
      }
    }
    return false;
  }

  private boolean join(Sketch local, int group) {
    List<Node> common = local.places.keySet().stream().filter(whole.places::containsKey).toList();
    UnaryOperator<PlaneVector> move;
    if (common.size() >= 2) {
      Similarity direct = Similarity.fit(common, local, whole, false);
      Similarity mirrored = Similarity.fit(common, local, whole, true);
      boolean handed = local.places.keySet().stream().anyMatch(node -> hasAngle(local, node));
      double worse = Math.max(direct.misfit(), mirrored.misfit());
      double better = Math.min(direct.misfit(), mirrored.misfit());
      if (Double.isNaN(worse) || (!handed && worse < 3 * better + Crossing.DECISIVE)) {
        return false;
      }
      move = handed || direct.misfit() == better ? direct : mirrored;
    } else if (known.getOrDefault(group, 0) == common.size()) {
      // The group has no other known point, so what is chosen here is its datum's to settle.
      PlaneVector from = common.isEmpty() ? PlaneVector.ORIGIN : local.place(common.get(0));
      PlaneVector to = common.isEmpty() ? PlaneVector.ORIGIN : whole.place(common.get(0));
      move = new Similarity(from, to, PlaneVector.polar(turnToNorth(local), 1), false, 0);
    } else {
      return false;
    }
    Map<Node, PlaneVector> more = new LinkedHashMap<>();
    local.places.forEach((node, place) -> more.put(node, move.apply(place)));
    common.forEach(more::remove);
    known.merge(group, more.size(), Integer::sum);
    whole.put(more);
    return true;
  }

  private boolean hasAngle(Sketch local, Node station) {
    return ties.fans(station).stream()
        .anyMatch(
            fan -> fan.directions.keySet().stream().filter(local.places::containsKey).count() > 1);
  }

  /** What an observed azimuth says, or 0. */
  private double turnToNorth(Sketch local) {
    for (Node from : local.places.keySet()) {
      for (Node to : ties.neighbours(from)) {
        if (local.places.containsKey(to) && !Double.isNaN(ties.azimuth(from, to))) {
          return ties.azimuth(from, to) - local.place(to).minus(local.place(from)).azimuth();
        }
      }
    }
    return 0;
  }
}
