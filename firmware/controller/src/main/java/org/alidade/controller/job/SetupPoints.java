package org.alidade.controller.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The points whose coordinates a setup takes as given: its station, backsights and benchmarks. */
record SetupPoints(SetupSights sights, JobUnits units) {
  /** All of them but a benchmark whose height was typed in. */
  Stream<Mark> all() {
    return Stream.of(
            Stream.ofNullable(sights.given()).map(at -> units.mark(sights.station(), at)),
            sights.backsights().stream().map(sight -> units.mark(sight.point(), sight.known())),
            sights.benchmarks().stream()
                .filter(SetupPoints::isPlaced)
                .map(sight -> units.mark(sight.point(), sight.known())))
        .flatMap(marks -> marks);
  }

  /** Whether it has a point of that name, and has it just there. */
  boolean took(Mark mark) {
    Coordinates at = units.coordinates(mark);
    return named(mark.name()).stream()
        .anyMatch(one -> MarkLookup.agree(units.coordinates(one), at));
  }

  /** Whether {@code other} knows the same of the point of this name. */
  boolean sameAs(SetupPoints other, String name) {
    return named(name).equals(other.named(name));
  }

  /** The same sights, with each point that {@code moved} has under its old name replaced. */
  SetupSights at(Map<String, Mark> moved) {
    Mark station = sights.given() == null ? null : moved.get(sights.station());
    Centre centre = sights.centre();
    Mark newCentre = centre == null ? null : moved.get(centre.point());
    return new SetupSights(
        station == null ? sights.station() : station.name(),
        station == null ? sights.given() : units.coordinates(station),
        centre == null || newCentre == null ? centre : new Centre(newCentre.name(), centre.taped()),
        sights.instrumentHeight(),
        sights.backsights().stream().map(one -> at(one, moved.get(one.point()))).toList(),
        sights.bearing(),
        sights.benchmarks().stream().map(one -> at(one, moved.get(one.point()))).toList());
  }

  private ControlSight at(ControlSight sight, @Nullable Mark now) {
    return now == null
        ? sight
        : new ControlSight(now.name(), units.coordinates(now), sight.observation());
  }

  private BenchmarkSight at(BenchmarkSight sight, @Nullable Mark now) {
    if (now == null || !isPlaced(sight)) {
      return sight;
    }
    if (!now.hasHeight()) {
      throw new InputException("height: " + now.name() + " is a setup's benchmark, and needs one");
    }
    return new BenchmarkSight(now.name(), units.coordinates(now), sight.observation());
  }

  private List<Mark> named(String name) {
    return all().filter(mark -> mark.name().equals(name)).toList();
  }

  private static boolean isPlaced(BenchmarkSight sight) {
    return !Double.isNaN(sight.known().easting());
  }
}
