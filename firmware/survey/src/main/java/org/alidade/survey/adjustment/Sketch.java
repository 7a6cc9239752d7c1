package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.alidade.survey.adjustment.Ties.Fan;
import org.alidade.survey.plane.PlaneVector;

/** Points placed in one plane system, which grows outwards from those it was given. */
final class Sketch {
  private static final int MOST_NEIGHBOURS = 12;

  final Map<Node, PlaneVector> places = new LinkedHashMap<>();

  /** Whether its metres are true, so that distances can be used. */
  final boolean scaled;

  /** Whether its north is true, so that azimuths can be used. */
  private final boolean northed;

  private final Ties ties;
  private final Map<Fan, Double> orientations = new HashMap<>();
  private final Set<Node> waiting = new LinkedHashSet<>();
  private final Set<Node> twofold = new LinkedHashSet<>();

  Sketch(Ties ties, boolean scaled, boolean northed) {
    this.ties = ties;
    this.scaled = scaled;
    this.northed = northed;
  }

  PlaneVector place(Node node) {
    return Objects.requireNonNull(places.get(node));
  }

  void put(Map<Node, PlaneVector> more) {
    places.putAll(more);
    more.keySet().forEach(this::announce);
  }

  /** Places whatever follows, trying both places of a point where a later one may decide. */
  void grow() {
    spread(Integer.MAX_VALUE);
    for (boolean decided = true; decided; ) {
      decided = false;
      for (Node node : List.copyOf(twofold)) {
        if (!places.containsKey(node) && decide(node)) {
          decided = true;
          spread(Integer.MAX_VALUE);
        }
      }
    }
  }

  /** Places at most so many of the points that have one place, and returns them. */
  private List<Node> spread(int most) {
    List<Node> placed = new ArrayList<>();
    while (!waiting.isEmpty() && placed.size() < most) {
      Node node = waiting.iterator().next();
      waiting.remove(node);
      List<PlaneVector> found = places.containsKey(node) ? List.of() : Crossing.of(clues(node));
      if (found.size() == 1) {
        put(Map.of(node, found.get(0)));
        placed.add(node);
      } else if (found.size() == 2) {
        twofold.add(node);
      }
    }
    return placed;
  }

  private boolean decide(Node node) {
    List<PlaneVector> both = Crossing.of(clues(node));
    if (both.size() != 2) {
      return false;
    }
    // A system of two points and only distances has no handedness yet: joining it settles that.
    if (!northed
        && places.size() == 2
        && clues(node).stream().allMatch(Clue.Range.class::isInstance)) {
      put(Map.of(node, both.get(0)));
      return true;
    }
    double first = trial(node, both.get(0));
    double second = trial(node, both.get(1));
    if (Math.max(first, second) < 3 * Math.min(first, second) + Crossing.DECISIVE) {
      return false;
    }
    put(Map.of(node, both.get(first < second ? 0 : 1)));
    return true;
  }

  /** The misfit of the next few points if this one is put here. It leaves nothing placed. */
  private double trial(Node node, PlaneVector place) {
    Map<Fan, Double> before = new HashMap<>(orientations);
    put(Map.of(node, place));
    List<Node> placed = spread(MOST_NEIGHBOURS);
    placed.add(node);
    Set<Node> judged = new LinkedHashSet<>(placed);
    ties.neighbours(node).stream().filter(other -> !places.containsKey(other)).forEach(judged::add);
    double misfit = 0;
    for (Node other : judged) {
      List<Clue> clues = clues(other);
      List<PlaneVector> found =
          places.containsKey(other) ? List.of(place(other)) : Crossing.of(clues);
      misfit += found.isEmpty() ? 0 : Crossing.misfit(clues, found.get(0));
    }
    placed.forEach(places::remove);
    waiting.clear();
    orientations.clear();
    orientations.putAll(before);
    return misfit;
  }

  /** Orients what a newly placed point allows, and queues the points that may follow. */
  private void announce(Node node) {
    ties.fans(node).forEach(this::orient);
    for (Node other : ties.neighbours(node)) {
      if (places.containsKey(other)) {
        ties.fans(other).forEach(this::orient);
      } else {
        waiting.add(other);
      }
    }
  }

  /**
   * Prefers sights that were returned from oriented stations. An orientation from coordinates takes
   * their errors and passes them on larger, which ruins a network of many stations.
   */
  private void orient(Fan fan) {
    if (orientations.containsKey(fan)) {
      return;
    }
    List<Double> returned = new ArrayList<>();
    List<Double> computed = new ArrayList<>();
    fan.directions.forEach(
        (target, direction) -> {
          double back = azimuth(target, fan.station);
          if (!Double.isNaN(back)) {
            returned.add(back + Math.PI - direction);
          } else if (places.containsKey(target)) {
            computed.add(place(target).minus(place(fan.station)).azimuth() - direction);
          }
        });
    if (returned.size() + computed.size() > 0) {
      orientations.put(fan, Median.ofAngles(returned.isEmpty() ? computed : returned));
      fan.directions.keySet().stream().filter(t -> !places.containsKey(t)).forEach(waiting::add);
    }
  }

  /** As observed, or NaN. */
  private double azimuth(Node from, Node to) {
    for (Fan fan : ties.fans(from)) {
      double azimuth = fan.to(to) + orientations.getOrDefault(fan, Double.NaN);
      if (!Double.isNaN(azimuth)) {
        return azimuth;
      }
    }
    return northed ? ties.azimuth(from, to) : Double.NaN;
  }

  private List<Clue> clues(Node node) {
    List<Clue> clues = new ArrayList<>();
    for (Node other : placedAmong(ties.neighbours(node))) {
      double azimuth = azimuth(other, node);
      double length = ties.length(node, other);
      if (!Double.isNaN(azimuth)) {
        clues.add(new Clue.Bearing(place(other), azimuth));
      }
      if (scaled && !Double.isNaN(length)) {
        clues.add(new Clue.Range(place(other), length));
      }
    }
    for (Fan fan : ties.fans(node)) {
      List<Node> targets = placedAmong(fan.directions.keySet());
      int count = targets.size();
      for (int i = 0; i < (count > 2 ? count : count - 1); i++) {
        Node one = targets.get(i);
        Node next = targets.get((i + 1) % count);
        clues.add(new Clue.Subtense(place(one), place(next), fan.to(next) - fan.to(one)));
      }
    }
    return clues;
  }

  private List<Node> placedAmong(Collection<Node> nodes) {
    return nodes.stream().filter(places::containsKey).limit(MOST_NEIGHBOURS).toList();
  }
}
