package org.alidade.survey.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One kernel on its inputs. Belongs to one thread.
 *
 * @param pass computes all {@link #SIZE} cases and keeps every result, so that a compiler can leave
 *     none out
 */
public record Workload(String name, Consumer<WorkloadResults> pass) {
  /** Too many for a processor to learn their branches, and few enough to stay in its cache. */
  public static final int SIZE = 4096;

  /** Every kernel, on the same inputs in each run. */
  public static List<Workload> all() {
    GridPlaces zone = GridPlaces.zone();
    GeodesicCases lines = new GeodesicCases();
    List<Workload> all = new ArrayList<>();
    all.add(zone.forward());
    all.add(zone.inverse());
    all.add(zone.forwardBatch());
    all.add(new SightCases().shot());
    all.add(lines.direct());
    all.add(lines.inverse());
    for (GridPlaces places : GridPlaces.otherProjections()) {
      all.add(places.forward());
      all.add(places.inverse());
    }
    return all;
  }
}
