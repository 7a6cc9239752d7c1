package org.alidade.job.change;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.mark.MarkSource;

/** Gives a job control or design points. */
public record GivenPoints(Revision revision, Correction.SendPoints command) {
  /** Stores them, and gives the record's {@code seq}; the revision's end sees to what follows. */
  public long apply() {
    ControlEntry entry = command.entry();
    List<String> changed =
        entry.points().stream()
            .filter(point -> differs(entry.kind(), point))
            .map(ControlEntry.Point::name)
            .toList();
    if (!changed.isEmpty() && !command.replace()) {
      throw new InputException(
          "the job has %s with other coordinates%s. \"replace\":true corrects all that rests on it"
              .formatted(
                  changed.get(0),
                  changed.size() > 1 ? ", and " + (changed.size() - 1) + " more" : ""));
    }
    Set<String> control =
        entry.points().stream()
            .map(ControlEntry.Point::name)
            .filter(
                name ->
                    entry.kind() == Kind.CONTROL
                        && (command.replace() || !revision.job().isControl(name)))
            .collect(Collectors.toSet());
    long seq = revision.note(entry);
    revision.intend(
        new Intent(false, control, command.replace(), command.replace()),
        entry.kind().text() + " corrected by record " + seq);
    entry.points().forEach(point -> revision.agenda().given(entry.kind(), point.name()));
    return seq;
  }

  /** What the sender should know. Ask before they are stored. */
  public List<String> warnings() {
    Job job = revision.job();
    ControlEntry entry = command.entry();
    Optional<String> outside =
        entry.points().stream()
            .flatMap(
                point ->
                    job.frame().warning(job.units().mark(point.name(), point.position())).stream())
            .findFirst();
    Optional<String> hidden =
        entry.points().stream()
            .filter(point -> entry.kind() == Kind.DESIGN && differs(Kind.CONTROL, point))
            .map(point -> point.name() + " is also a control point, which the name will mean")
            .findFirst();
    Optional<String> hiding =
        entry.points().stream()
            .filter(
                point ->
                    (entry.kind() == Kind.DESIGN || !command.replace()) && isStoredElsewhere(point))
            .map(
                point ->
                    point.name()
                        + " is also a stored point, at another place. The name will mean the new one, and what rests on the stored one stays")
            .findFirst();
    return Stream.of(outside, hidden, hiding).flatMap(Optional::stream).toList();
  }

  private boolean isStoredElsewhere(ControlEntry.Point point) {
    Job job = revision.job();
    return job.marks()
        .onTheGround(point.name())
        .filter(
            mark ->
                mark.source() != MarkSource.CONTROL
                    && job.units().metres(mark.position().distanceTo(point.position()))
                        > FoundPosition.SAME_PLACE)
        .isPresent();
  }

  private boolean differs(Kind kind, ControlEntry.Point point) {
    return revision
        .job()
        .given(kind, point.name())
        .filter(had -> !had.position().isAt(point.position()))
        .isPresent();
  }
}
