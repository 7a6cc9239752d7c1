package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;

/** A store's records as any subscriber would settle them, without the code under trial. */
final class Ledger {
  private final List<Long> origins = new ArrayList<>(List.of(0L));
  private final Set<Long> current = new HashSet<>();
  private final Map<Long, PublishedPoint> points = new TreeMap<>();

  long newest() {
    return origins.size() - 1L;
  }

  void add(Topic topic, JsonIn record) {
    long origin = record.has("supersedes") ? originOf(record.integer("supersedes")) : newest() + 1;
    origins.add(origin);
    current.add(origin);
    if (topic == Topic.POINT) {
      points.put(origin, PublishedPoint.read(origin, record));
    } else if (topic == Topic.WITHDRAWAL) {
      long gone = originOf(record.integer("withdraws"));
      current.remove(gone);
      points.remove(gone);
    }
  }

  boolean isCurrent(long origin) {
    return current.contains(origin);
  }

  /** The current points, but for those whose place an adjusted position takes. */
  List<PublishedPoint> listed() {
    Set<Long> replaced = new HashSet<>();
    points.values().forEach(point -> replaced.addAll(point.replaces()));
    return points.values().stream().filter(point -> !replaced.contains(point.origin())).toList();
  }

  private long originOf(long seq) {
    return origins.get(Math.toIntExact(seq));
  }
}
