package org.alidade.job.record;

import java.util.LinkedHashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.Centre;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.SetupSights;
import org.jspecify.annotations.Nullable;

/** The points whose coordinates a setup takes as given: its station, backsights and benchmarks. */
public record SetupPoints(SetupSights sights) {
  /** By name, all of them but a benchmark whose height was typed in. */
  public Map<String, Coordinates> all() {
    Map<String, Coordinates> all = new LinkedHashMap<>();
    if (sights.given() != null) {
      all.put(sights.station(), sights.given());
    }
    sights.backsights().forEach(sight -> all.putIfAbsent(sight.point(), sight.known()));
    sights.benchmarks().stream()
        .filter(SetupPoints::isPlaced)
        .forEach(sight -> all.putIfAbsent(sight.point(), sight.known()));
    return all;
  }

  /** The same sights, with each point that {@code moved} has under its old name replaced. */
  public SetupSights at(Map<String, ControlEntry.Point> moved) {
    ControlEntry.Point station = sights.given() == null ? null : moved.get(sights.station());
    Centre centre = sights.centre();
    ControlEntry.Point newCentre = centre == null ? null : moved.get(centre.point());
    return new SetupSights(
        station == null ? sights.station() : station.name(),
        station == null ? sights.given() : station.position(),
        centre == null || newCentre == null ? centre : new Centre(newCentre.name(), centre.taped()),
        sights.instrumentHeight(),
        sights.backsights().stream().map(one -> at(one, moved.get(one.point()))).toList(),
        sights.bearing(),
        sights.benchmarks().stream().map(one -> at(one, moved.get(one.point()))).toList());
  }

  private static ControlSight at(ControlSight sight, ControlEntry.@Nullable Point now) {
    return now == null ? sight : new ControlSight(now.name(), now.position(), sight.observation());
  }

  private static BenchmarkSight at(BenchmarkSight sight, ControlEntry.@Nullable Point now) {
    if (now == null || !isPlaced(sight)) {
      return sight;
    }
    if (Double.isNaN(now.position().height())) {
      throw new InputException("height: " + now.name() + " is a setup's benchmark, and needs one");
    }
    return new BenchmarkSight(now.name(), now.position(), sight.observation());
  }

  private static boolean isPlaced(BenchmarkSight sight) {
    return !Double.isNaN(sight.known().easting());
  }
}
