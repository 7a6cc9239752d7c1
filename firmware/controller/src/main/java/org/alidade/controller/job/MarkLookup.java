package org.alidade.controller.job;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.SentPoints;
import org.alidade.controller.store.StoredRecord;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.survey.station.Mark;

/**
 * Finds one job's points by name, each by an index: control that was sent, control from the file,
 * design points, stored points and stations, in that order. For the command thread.
 */
public final class MarkLookup {
  /** How far coordinates may differ from their record, in the job's unit: the rounding. */
  private static final double ROUNDING = 1.01e-5;

  record Found(Mark mark, Source source) {}

  private final ControlPoints file;
  private final SentPoints sent;
  private final CurrentRecords standing;
  private final JobUnits units;

  MarkLookup(ControlPoints file, SentPoints sent, CurrentRecords standing, JobUnits units) {
    this.file = file;
    this.sent = sent;
    this.standing = standing;
    this.units = units;
  }

  /** The point of exactly this name. */
  public Optional<Mark> find(String name) {
    return findBefore(name, Long.MAX_VALUE);
  }

  /** Likewise, leaving out design points, which mark nothing on the ground. */
  Optional<Mark> onTheGround(String name) {
    return onTheGround(name, Long.MAX_VALUE).map(Found::mark);
  }

  /** Likewise among the given points and those whose origin is below {@code before}. */
  Optional<Found> onTheGround(String name, long before) {
    return candidates(name, before)
        .filter(found -> found.source.given() != Kind.DESIGN)
        .findFirst();
  }

  /** The control or design point of this name. */
  public Optional<Mark> given(Kind kind, String name) {
    return sent.named(kind, name)
        .map(point -> units.mark(name, point.position()))
        .or(() -> kind == Kind.CONTROL ? file.find(name) : Optional.empty());
  }

  /** The first {@code most} control or design points whose names start so, in order of name. */
  public List<ControlEntry.Point> given(Kind kind, String start, int most) {
    TreeMap<String, ControlEntry.Point> first = new TreeMap<>();
    sent.startingWith(kind, start, most).forEach(point -> first.put(point.name(), point));
    for (Mark mark : kind == Kind.CONTROL ? file.marks() : List.<Mark>of()) {
      if (mark.name().startsWith(start) && !first.containsKey(mark.name())) {
        first.put(mark.name(), new ControlEntry.Point(mark.name(), "", units.coordinates(mark)));
        if (first.size() > most) {
          first.pollLastEntry();
        }
      }
    }
    return List.copyOf(first.values());
  }

  /** Which of the job's points this is, if any has both its name and its coordinates. */
  Optional<Source> sourceOf(Mark mark) {
    return candidates(mark.name())
        .filter(found -> agree(found.mark, mark))
        .map(Found::source)
        .findFirst();
  }

  /** What has become of a source, whose name may have changed too. */
  Optional<Mark> now(Source source) {
    Kind given = source.given();
    return given == null
        ? standing.inPlaceOf(source.origin()).map(this::markOf)
        : given(given, source.point());
  }

  /** Whether two marks are at the same place, as far as records can tell. */
  public boolean agree(Mark a, Mark b) {
    return agree(units.coordinates(a), units.coordinates(b));
  }

  static boolean agree(Coordinates a, Coordinates b) {
    return agree(a.easting(), b.easting())
        && agree(a.northing(), b.northing())
        && agree(a.height(), b.height());
  }

  /** What the name meant when the record with this origin was first made, as it is now. */
  Optional<Mark> findBefore(String name, long origin) {
    return candidates(name, origin).map(Found::mark).findFirst();
  }

  JobUnits units() {
    return units;
  }

  private static boolean agree(double a, double b) {
    return Double.isNaN(a) ? Double.isNaN(b) : Math.abs(a - b) <= ROUNDING;
  }

  private Stream<Found> candidates(String name) {
    return candidates(name, Long.MAX_VALUE);
  }

  private Stream<Found> candidates(String name, long before) {
    return Stream.concat(
        Stream.of(Kind.CONTROL, Kind.DESIGN)
            .flatMap(
                kind ->
                    given(kind, name).map(at -> new Found(at, new Source(name, kind, 0))).stream()),
        Stream.of(Topic.POINT, Topic.SETUP)
            .flatMap(topic -> standing.named(topic, name, before).stream())
            .map(record -> new Found(markOf(record), new Source(name, null, record.origin()))));
  }

  private Mark markOf(StoredRecord record) {
    JsonIn fields = record.fields();
    return units.mark(
        fields.text(record.topic() == Topic.POINT ? "point" : "station"), Coordinates.read(fields));
  }
}
