package org.alidade.job.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;

/** One mark for each name of a job. It keeps the control in memory, and no points. */
public final class FinalMarks {
  private final ListedPoints points;
  private final Map<String, ControlEntry.Point> sent = new HashMap<>();
  private final Map<String, Coordinates> used = new LinkedHashMap<>();
  private final Set<String> outdated = new TreeSet<>();

  /** Reads the job once, for its control. */
  public FinalMarks(ListedPoints points) {
    this.points = points;
    JobSource source = points.source();
    source.forEachEver(Topic.CONTROL, this::learn);
    for (Topic kind : UsedControl.TOPICS) {
      if (kind == Topic.POINT) {
        source.forEachPointWithSources(this::learnUse);
      } else {
        source.forEachCurrent(kind, this::learnUse);
      }
    }
  }

  /**
   * Visits the control and the stations that were never shot, by name, and then the other names in
   * the order of their first points.
   */
  public void forEach(Consumer<GroundMark> visitor) {
    JobSource source = points.source();
    Set<String> unshot = new TreeSet<>(used.keySet());
    source.forEachCurrent(Topic.SETUP, setup -> unshot.add(setup.fields().text("station")));
    for (String name : unshot) {
      if (source.firstPoint(name, any -> true).isEmpty()) {
        markOf(name, points.named(name)).ifPresent(visitor);
      }
    }
    source.forEachCurrent(
        Topic.POINT,
        held -> {
          JobRecord<PointEntry> point = points.system().point(held);
          String name = point.name();
          if (held.alone()) {
            markOf(name, new NamedPoints(List.of(point), points.system().units()))
                .ifPresent(visitor);
          } else if (source
              .firstPoint(name, any -> true)
              .map(first -> first.isInLineOf(point))
              .orElse(false)) {
            markOf(name, points.named(name)).ifPresent(visitor);
          }
        });
  }

  private Optional<GroundMark> markOf(String name, NamedPoints named) {
    Coordinates taken = used.get(name);
    ControlEntry.Point fromFile = taken == null ? null : new ControlEntry.Point(name, "", taken);
    return GroundMark.of(
            named, points, name, sent.containsKey(name) ? sent.get(name) : fromFile, taken != null)
        .map(mark -> outdated.contains(name) && !sent.containsKey(name) ? mark.outdated() : mark);
  }

  private void learnUse(HeldRecord record) {
    Map<String, Coordinates> taken = UsedControl.of(record, points.system());
    used.putAll(taken);
    outdated.removeAll(taken.keySet());
    if (UsedControl.isOutdated(record)) {
      outdated.addAll(taken.keySet());
    }
  }

  private void learn(HeldRecord record) {
    ControlEntry entry = ControlEntry.read(record.fields());
    if (entry.kind() == ControlEntry.Kind.CONTROL) {
      entry.withdrawn().forEach(sent::remove);
      for (ControlEntry.Point point : entry.points()) {
        Coordinates at = points.system().converted(record, point.position());
        sent.put(point.name(), new ControlEntry.Point(point.name(), point.code(), at));
      }
    }
  }
}
