package org.alidade.controller.program.correction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.MarkLookup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.Revision;
import org.alidade.controller.job.RevisionSummary;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.program.Tasks;
import org.alidade.controller.program.setup.GuidedSetupProgram;
import org.alidade.controller.program.setup.SetupSolver;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoredRecord;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.protocol.record.WithdrawalEntry;
import org.alidade.survey.station.Mark;

/** Corrects and withdraws what is stored, and takes control and design points. */
public record CorrectionProgram(
    OpenJob job, Tracking tracker, Tasks tasks, GuidedSetupProgram guiding, JobStore store) {
  public Outcome correct(Correction.Correct command, Transaction transaction) {
    StoredRecord first = point("point", command.point());
    StoredRecord last = command.through() == null ? first : point("through", command.through());
    if (last.origin() < first.origin()) {
      throw new InputException("through: that point was measured before the first. Swap them");
    }
    boolean heightGiven = !Double.isNaN(command.targetHeight());
    if (heightGiven && command.through() == null && !first.fields().has("raw")) {
      throw new InputException("target_height: the point was computed, and has none");
    }
    String name = command.name();
    List<String> warnings =
        name != null && job.marks().find(name).isPresent()
            ? List.of("the job has another point called " + name)
            : List.of();
    double targetHeight = job.transcript().metres(command.targetHeight());
    RevisionSummary tally =
        revise(
            reason(command, first, last),
            heightGiven || name != null,
            transaction,
            revision -> {
              job.standing()
                  .forEach(
                      Topic.POINT,
                      first.origin(),
                      last.origin(),
                      one -> {
                        // A remote sight had no pole, so a pole's wrong height is not its mistake.
                        boolean spared = command.through() != null && one.fields().has("remote");
                        revision.correct(
                            one, name, command.code(), spared ? Double.NaN : targetHeight);
                      });
              revision.followThrough(first.origin(), Set.of());
            });
    return reply(tally, tally.isEmpty() ? List.of("it was so already") : warnings);
  }

  public Outcome correct(Correction.CorrectSetup command, Transaction transaction) {
    long seq = command.setup() == 0 ? job.requireOccupation().seq() : command.setup();
    StoredRecord record = numbered("setup", seq, Topic.SETUP);
    SetupSights old = SetupEntry.read(record.fields()).basis();
    SetupSights sights = mended(old, command);
    Map<String, String> really = new HashMap<>();
    if (command.station() != null) {
      really.put(old.station(), command.station());
    }
    if (command.backsight() != null && command.sighted() != null) {
      really.put(command.backsight(), command.sighted());
    }
    RevisionSummary tally =
        revise(
            "the setup on " + old.station() + " corrected",
            true,
            transaction,
            revision -> {
              revision.correct(record, sights, really);
              revision.followThrough(record.origin(), Set.of());
            });
    return reply(tally, tally.isEmpty() ? List.of("it was so already") : List.of());
  }

  public Outcome withdraw(Correction.Withdraw command, Transaction transaction) {
    StoredRecord record = point("point", command.point());
    WithdrawalEntry entry =
        new WithdrawalEntry(record.seq(), record.fields().text("point"), command.reason());
    long seq = transaction.add(job.header(), entry);
    RevisionSummary tally =
        revise(
            entry.point() + " withdrawn",
            true,
            transaction,
            revision -> {
              revision.withdrawn(record);
              revision.followThrough(record.origin(), Set.of());
            });
    return Outcome.stored(seq, entry, transaction).warning(tally.warnings());
  }

  public Outcome take(Correction.SendPoints command, Transaction transaction) {
    if (command.job() != null && !command.job().equals(job.header().name())) {
      throw new InputException("job: \"" + job.header().name() + "\" is open. Send open_job first");
    }
    ControlEntry entry = command.entry();
    List<Mark> marks =
        entry.points().stream().map(p -> job.transcript().mark(p.name(), p.position())).toList();
    List<String> changed =
        marks.stream().filter(mark -> differs(entry.kind(), mark)).map(Mark::name).toList();
    if (!changed.isEmpty() && !command.replace()) {
      throw new InputException(
          "the job has %s with other coordinates%s. \"replace\":true corrects all that rests on it"
              .formatted(
                  changed.get(0),
                  changed.size() > 1 ? ", and " + (changed.size() - 1) + " more" : ""));
    }
    List<String> warnings = warnings(entry.kind(), marks);
    long seq = transaction.add(job.header(), entry);
    Outcome stored = Outcome.stored(seq, entry, transaction);
    if (!command.replace()) {
      return stored.warning(warnings);
    }
    RevisionSummary tally =
        revise(
            entry.kind().text() + " corrected by record " + seq,
            true,
            transaction,
            revision -> {
              changed.forEach(name -> revision.moved(name, 0));
              revision.followThrough(0, marks.stream().map(Mark::name).collect(Collectors.toSet()));
            });
    return stored.and(reply(tally, warnings));
  }

  /** With {@code moves}, nothing may be under way that holds coordinates from before. */
  private RevisionSummary revise(
      String reason, boolean moves, Transaction transaction, Consumer<Revision> work) {
    if (moves) {
      tasks.requireNone();
      guiding.requireNone();
    }
    Revision revision =
        new Revision(
            job,
            (old, sights, frame) -> new SetupSolver(job, frame).again(old, sights).entry(),
            transaction,
            reason);
    ActiveSetup before = job.occupation();
    store.stream(transaction, () -> work.accept(revision));
    transaction.afterCommit(
        () -> {
          if (!Objects.equals(before, job.occupation())) {
            // The tracker holds the old setup's kernel.
            tracker.stopTracking();
          }
        });
    return revision.tally();
  }

  private static Outcome reply(RevisionSummary tally, List<String> warnings) {
    return Outcome.done(tally::write)
        .warning(Stream.concat(warnings.stream(), tally.warnings().stream()).toList());
  }

  private boolean differs(ControlEntry.Kind kind, Mark mark) {
    MarkLookup marks = job.marks();
    return marks.given(kind, mark.name()).filter(had -> !marks.agree(had, mark)).isPresent();
  }

  private List<String> warnings(ControlEntry.Kind kind, List<Mark> marks) {
    Optional<String> outside =
        marks.stream().flatMap(mark -> job.settings().frame().warning(mark).stream()).findFirst();
    Optional<String> hidden =
        marks.stream()
            .filter(mark -> kind == ControlEntry.Kind.DESIGN)
            .filter(mark -> differs(ControlEntry.Kind.CONTROL, mark))
            .map(mark -> mark.name() + " is also a control point, which the name will mean")
            .findFirst();
    return Stream.concat(outside.stream(), hidden.stream()).toList();
  }

  private SetupSights mended(SetupSights old, Correction.CorrectSetup command) {
    if ((command.position() != null || command.station() != null) && old.given() == null) {
      throw new InputException("this station was solved for. Correct its control or its sights");
    }
    String target = command.backsight();
    if (target != null
        && old.backsights().stream().noneMatch(sight -> sight.point().equals(target))
        && old.benchmarks().stream().noneMatch(sight -> sight.point().equals(target))) {
      throw new InputException("backsight: the setup has no sight to \"" + target + "\"");
    }
    double height = job.transcript().metres(command.targetHeight());
    BiFunction<String, Pointing, Pointing> mend =
        (point, seen) ->
            point.equals(target) && !Double.isNaN(height) ? seen.withTargetHeight(height) : seen;
    return new SetupSights(
        old.station(),
        command.position() == null ? old.given() : command.position(),
        old.centre(),
        Double.isNaN(command.instrumentHeight())
            ? old.instrumentHeight()
            : command.instrumentHeight(),
        old.backsights().stream()
            .map(
                s -> new ControlSight(s.point(), s.known(), mend.apply(s.point(), s.observation())))
            .toList(),
        old.bearing(),
        old.benchmarks().stream()
            .map(
                s ->
                    new BenchmarkSight(
                        s.point(), s.known(), mend.apply(s.point(), s.observation())))
            .toList());
  }

  private StoredRecord point(String field, Correction.Which which) {
    String name = which.name();
    if (name == null) {
      return numbered(field, which.seq(), Topic.POINT);
    }
    return job.standing()
        .named(Topic.POINT, name, Long.MAX_VALUE)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: the job has no stored point \"%s\". A given point is corrected by control"
                        .formatted(field, name)));
  }

  private StoredRecord numbered(String field, long seq, Topic topic) {
    return job.standing()
        .inPlaceOf(seq)
        .filter(record -> record.topic() == topic)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: record %d is no current %s of this job"
                        .formatted(field, seq, topic.level())));
  }

  private static String reason(Correction.Correct command, StoredRecord first, StoredRecord last) {
    String what =
        Stream.of(
                command.name() == null ? "" : "name",
                command.code() == null ? "" : "code",
                Double.isNaN(command.targetHeight()) ? "" : "target height")
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" and "));
    String to = first.seq() == last.seq() ? "" : " to " + last.fields().text("point");
    return what + " of " + first.fields().text("point") + to + " corrected";
  }
}
