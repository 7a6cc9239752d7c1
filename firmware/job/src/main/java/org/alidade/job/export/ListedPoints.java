package org.alidade.job.export;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.mark.LeftBehind;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.PointEntry;

/**
 * A job's current points as every list has them: an adjusted position in the place of its shots.
 */
public record ListedPoints(JobSource source, JobSystem system) {
  /**
   * One row of the list, in the job's unit.
   *
   * @param place the record at whose place in the order it stands: the first that it replaces, or
   *     itself
   */
  public record Row(JobRecord<PointEntry> point, JobRecord<PointEntry> place, boolean alone) {}

  /** Visits the rows in order. */
  public void forEach(Consumer<Row> visitor) {
    source.forEachCurrent(Topic.POINT, held -> rowAt(held).ifPresent(visitor));
  }

  /** The row at the place of this current point; none if what stands for it is listed earlier. */
  public Optional<Row> rowAt(HeldRecord held) {
    JobRecord<PointEntry> place = system.point(held);
    if (held.alone()) {
      return Optional.of(new Row(place, place, true));
    }
    NamedPoints adjusted = adjusted(place.name());
    JobRecord<PointEntry> shown = adjusted.shownFor(place);
    boolean first =
        !shown.isAdjusted()
            || source
                .firstPoint(place.name(), one -> isSame(adjusted.shownFor(one.point()), shown))
                .map(one -> one.isInLineOf(place))
                .orElse(true);
    return first ? Optional.of(new Row(shown, place, false)) : Optional.empty();
  }

  /** A name's adjusted positions alone, which is enough to tell whose place they take. */
  public NamedPoints adjusted(String name) {
    return new NamedPoints(
        source.adjusted(name).stream().map(system::point).toList(), system.units());
  }

  /** As many of a name's points as its mark needs. */
  public NamedPoints named(String name) {
    return new NamedPoints(
        Stream.concat(
                source.last(Topic.POINT, name, NamedPoints.MOST).stream(),
                source.adjusted(name).stream())
            .map(system::point)
            .toList(),
        system.units());
  }

  /** A warning of the setups that have not followed an adjustment, if there are any. */
  public Optional<String> leftBehind() {
    Set<String> stations = new LinkedHashSet<>();
    source.forEachCurrent(
        Topic.SETUP,
        held -> {
          try {
            if (LeftBehind.is(held.setup(), this::adjusted)) {
              stations.add(held.setup().name());
            }
          } catch (InputException incomplete) {
            // Another maker's setup need not say what it rests on, and is not of release 0.1.0.
          }
        });
    return stations.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the points measured from "
                + String.join(", ", stations)
                + " have not followed a later traverse or adjustment. Send the device recompute to bring them up to date");
  }

  private static boolean isSame(JobRecord<?> one, JobRecord<?> other) {
    return one.origin() == other.origin() && one.store().equals(other.store());
  }
}
