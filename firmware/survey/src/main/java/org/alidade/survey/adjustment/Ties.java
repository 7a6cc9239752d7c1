package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.plane.PlaneVector;

/** What the observations say in plan, point by point: lengths, azimuths and fans of directions. */
final class Ties {
  /** Directions from one station with a common zero. Sets that share a target are one fan. */
  static final class Fan {
    final Node station;
    final Map<Node, Double> directions = new LinkedHashMap<>();

    Fan(Node station) {
      this.station = station;
    }

    double to(Node target) {
      return directions.getOrDefault(target, Double.NaN);
    }

    /** Takes in another fan, if they share a target. */
    boolean absorb(Fan other) {
      List<Double> turns =
          other.directions.keySet().stream()
              .filter(directions::containsKey)
              .map(target -> to(target) - other.to(target))
              .toList();
      if (!turns.isEmpty()) {
        double turn = Median.ofAngles(turns);
        other.directions.forEach((target, value) -> directions.putIfAbsent(target, value + turn));
      }
      return !turns.isEmpty();
    }
  }

  private final Map<Node, Set<Node>> neighbours = new HashMap<>();
  private final Map<Node, List<Fan>> fans = new HashMap<>();
  private final Map<List<Node>, List<Double>> lengths = new HashMap<>();
  private final Map<List<Node>, Double> azimuths = new HashMap<>();

  Ties(Layout layout, Plane plane) {
    Map<List<Node>, Double> zeniths = new HashMap<>();
    Map<List<Node>, Double> northings = new HashMap<>();
    for (Link link : layout.links) {
      if (link.kind() == Kind.ZENITH) {
        zeniths.put(List.of(link.from(), link.to()), link.value());
        zeniths.putIfAbsent(List.of(link.to(), link.from()), link.value());
      } else if (link.kind() == Kind.NORTHING_DIFFERENCE) {
        northings.put(List.of(link.from(), link.to()), link.value());
      }
    }
    Map<Occupation, Fan> sets = new LinkedHashMap<>();
    for (Link link : layout.links) {
      Node from = link.from();
      Node to = link.to();
      Node back = link.back();
      List<Node> line = List.of(from, to);
      if (link.kind().needsPlan() && !link.kind().isCoordinate()) {
        join(from, to);
      }
      if (back != null) {
        join(from, back);
        Fan angle = new Fan(from);
        angle.directions.put(back, 0.0);
        angle.directions.put(to, link.value());
        add(angle);
      }
      switch (link.kind()) {
        case DIRECTION ->
            sets.computeIfAbsent(link.at(), at -> new Fan(from))
                .directions
                .putIfAbsent(to, link.value());
        case AZIMUTH -> addAzimuth(from, to, link.value());
        case HORIZONTAL_DISTANCE -> addLength(from, to, link.value());
        case SLOPE_DISTANCE ->
            addLength(from, to, level(link, zeniths.getOrDefault(line, Double.NaN)));
        case EASTING_DIFFERENCE -> {
          if (northings.containsKey(line)) {
            PlaneVector step = plane.ground(link.value(), northings.get(line));
            addAzimuth(from, to, step.azimuth());
            addLength(from, to, step.length());
          }
        }
        default -> {}
      }
    }
    sets.values().forEach(this::add);
  }

  /** A slope distance made level by its zenith angle, or by the heights, or else taken as it is. */
  private static double level(Link link, double zenith) {
    if (!Double.isNaN(zenith)) {
      return link.value() * Math.sin(zenith);
    }
    double rise = link.to().height.value - link.from().height.value + link.lift();
    return Math.abs(rise) < link.value()
        ? Math.sqrt(link.value() * link.value() - rise * rise)
        : link.value();
  }

  private void join(Node one, Node other) {
    neighbours.computeIfAbsent(one, node -> new LinkedHashSet<>()).add(other);
    neighbours.computeIfAbsent(other, node -> new LinkedHashSet<>()).add(one);
  }

  private void add(Fan fan) {
    List<Fan> atStation = fans.computeIfAbsent(fan.station, node -> new ArrayList<>());
    atStation.removeIf(fan::absorb);
    atStation.add(fan);
  }

  private void addAzimuth(Node from, Node to, double azimuth) {
    azimuths.put(List.of(from, to), azimuth);
    azimuths.put(List.of(to, from), azimuth + Math.PI);
  }

  private void addLength(Node from, Node to, double length) {
    lengths.computeIfAbsent(line(from, to), line -> new ArrayList<>()).add(length);
  }

  private static List<Node> line(Node one, Node other) {
    return one.index < other.index ? List.of(one, other) : List.of(other, one);
  }

  Set<Node> neighbours(Node node) {
    return neighbours.getOrDefault(node, Collections.emptySet());
  }

  List<Fan> fans(Node station) {
    return fans.getOrDefault(station, List.of());
  }

  /** NaN if none was measured. */
  double length(Node one, Node other) {
    return Median.of(lengths.getOrDefault(line(one, other), List.of()));
  }

  /** NaN if none was measured. */
  double azimuth(Node from, Node to) {
    return azimuths.getOrDefault(List.of(from, to), Double.NaN);
  }
}
