package org.alidade.job.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.survey.station.Mark;
import org.alidade.survey.traverse.Aim;
import org.alidade.survey.traverse.Round;
import org.alidade.survey.traverse.Traverse;

/** A traverse as found in the job's records, with the setups that it was taken from. */
record TraverseRoute(Traverse traverse, List<StationSights> visits) {
  /** Finds the sights along these stations, or says which one is missing. */
  static TraverseRoute along(StationSights.Finder finder, List<String> stations) {
    Job job = finder.job();
    int last = stations.size() - 1;
    List<String> between = stations.subList(1, last);
    for (String name : between) {
      // Control that was sent later takes over the station, and leaves a stored traverse standing.
      if (job.isFromFile(name)
          || (job.isControl(name)
              && job.records()
                  .givenAsOf(ControlEntry.Kind.CONTROL, name, finder.before())
                  .isPresent())) {
        throw new InputException(
            "stations: \"%s\" is a control point. End the traverse there, and start another"
                .formatted(name));
      }
    }
    StationSights first = first(finder, stations);
    List<StationSights> visits = new ArrayList<>(List.of(first));
    for (int i = 1; i < last; i++) {
      visits.add(finder.between(stations.get(i - 1), stations.get(i), stations.get(i + 1)));
    }
    Map<String, Mark> references = references(job, first, between);
    finder
        .newest(
            stations.get(last),
            name -> between.contains(name) || control(job, name).isPresent(),
            visit -> visit.round().sights(stations.get(last - 1)))
        .filter(visit -> visit.seq() != first.seq())
        .ifPresent(
            closing -> {
              visits.add(closing);
              references(job, closing, between).forEach(references::putIfAbsent);
            });
    String name = stations.get(0);
    Mark start =
        control(job, name).orElseGet(() -> job.units().mark(name, first.entry().position()));
    Mark end = name.equals(stations.get(last)) ? start : end(job, stations.get(last));
    List<Round> rounds = visits.stream().map(StationSights::round).toList();
    return new TraverseRoute(new Traverse(start, between, end, rounds, references), visits);
  }

  private static StationSights first(StationSights.Finder finder, List<String> stations) {
    Job job = finder.job();
    List<String> between = stations.subList(1, stations.size() - 1);
    return finder
        .newest(
            stations.get(0),
            name -> between.contains(name) || control(job, name).isPresent(),
            visit ->
                visit.round().sights(stations.get(1))
                    && (visit.round().bearing() != null
                        || !references(job, visit, between).isEmpty()))
        .orElseThrow(
            () ->
                new InputException(
                    "stations: no setup on \"%s\" is oriented on a known point or a bearing and has a sight to \"%s\""
                        .formatted(stations.get(0), stations.get(1))));
  }

  /** A measured end would close on itself, and look perfect. */
  private static Mark end(Job job, String name) {
    return control(job, name)
        .orElseThrow(
            () ->
                new InputException(
                    "stations: a traverse must end on a control point or on its first station, and \"%s\" is neither"
                        .formatted(name)));
  }

  /** The control that was sighted, and the backsights that are no part of the traverse. */
  private static Map<String, Mark> references(Job job, StationSights visit, List<String> between) {
    Map<String, Mark> references = new HashMap<>();
    for (ControlSight sight : visit.entry().backsights()) {
      references.put(sight.point(), job.units().mark(sight.point(), sight.known()));
    }
    for (Aim aim : visit.round().aims()) {
      control(job, aim.target()).ifPresent(mark -> references.put(mark.name(), mark));
    }
    between.forEach(references::remove);
    references.remove(visit.entry().station());
    return references;
  }

  private static Optional<Mark> control(Job job, String name) {
    return job.marks().given(ControlEntry.Kind.CONTROL, name).map(mark -> mark.in(job.units()));
  }
}
