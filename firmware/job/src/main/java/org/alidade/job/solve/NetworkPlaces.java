package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.alidade.job.Job;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.survey.mark.FoundPosition;

/**
 * Tells which sights of a network are to the same point. A name may have been used again for
 * another place, which is then a point of its own.
 */
final class NetworkPlaces {
  /** Metres. Free stations further apart are not over one mark, whatever they are called. */
  private static final double SAME_FREE_STATION = 0.1;

  /** One point of the network. Its key is its name, unless another has that. */
  static final class Place {
    final String key;
    final String name;
    final Coordinates position;
    final Set<Source> records = new LinkedHashSet<>();
    boolean fixed;

    private Place(String key, String name, Coordinates position) {
      this.key = key;
      this.name = name;
      this.position = position;
    }
  }

  private final Job job;
  private final Map<String, List<Place>> byName = new LinkedHashMap<>();

  NetworkPlaces(Job job) {
    this.job = job;
  }

  /** The one of this name that has been met nearest to {@code position}, which may be unknown. */
  Optional<Place> met(String name, Coordinates position, boolean freeStation) {
    List<Place> places = byName.getOrDefault(name, List.of());
    // A wide miss of control is a blunder, which the adjustment is there to find.
    if (job.isControl(name) || Double.isNaN(position.easting())) {
      return places.stream().reduce((older, newer) -> newer);
    }
    double reach = job.units().length(freeStation ? SAME_FREE_STATION : FoundPosition.SAME_PLACE);
    return places.stream()
        .filter(place -> !(place.position.distanceTo(position) > reach))
        .min(Comparator.comparingDouble(place -> place.position.distanceTo(position)));
  }

  Place add(String name, Coordinates position) {
    List<Place> places = byName.computeIfAbsent(name, unused -> new ArrayList<>());
    Place place =
        new Place(
            places.isEmpty() ? name : name + " (" + (places.size() + 1) + ")", name, position);
    places.add(place);
    return place;
  }

  Map<String, Place> byKey() {
    return byName.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.toMap(place -> place.key, place -> place, (one, other) -> one));
  }

  /** The names that stand for more than one point. */
  List<String> reused() {
    return byName.keySet().stream()
        .filter(name -> byName.getOrDefault(name, List.of()).size() > 1)
        .toList();
  }
}
