package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.config.toml.ConfigTable;

/** A scenario's {@code [[fault]]} tables: which faults strike at which shot. Immutable. */
public final class FaultScript {
  static final String KEY = "fault";

  private final Map<Long, List<String>> byShot = new HashMap<>();

  FaultScript(ConfigTable scenario, Collection<String> kinds) {
    for (ConfigTable fault : scenario.tables(KEY)) {
      fault.require("kind", "\"pulled-cable\"").require("shot", "3");
      long shot = fault.integer("shot", 1, 0, 1_000_000_000);
      fault
          .choice("kind", kinds)
          .ifPresent(kind -> byShot.computeIfAbsent(shot, unused -> new ArrayList<>()).add(kind));
    }
  }

  /** The faults of one shot; the first of a run is 1, and 0 is its start. */
  public List<String> at(long shot) {
    return List.copyOf(byShot.getOrDefault(shot, List.of()));
  }
}
