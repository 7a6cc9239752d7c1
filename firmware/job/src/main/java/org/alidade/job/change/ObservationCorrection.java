package org.alidade.job.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.solve.ShotReducer;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.ObservationEntry;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;
import org.jspecify.annotations.Nullable;

/** Corrects a shot, a run of shots, a check, a target of sets, or a keypad's record. */
public record ObservationCorrection(Revision revision, Correction.Correct command) {
  /** Makes the change itself; the revision's end sees to what follows. */
  public CorrectionNotes apply() {
    Job job = revision.job();
    Selection first = Selection.of(job, "point", command.point());
    JobRecord<?> last =
        command.through() == null
            ? first.main()
            : Selection.of(job, "through", command.through()).main();
    if (last.origin() < first.main().origin()) {
      throw new InputException("through: that point was measured before the first. Swap them");
    }
    revision.intend(Intent.CORRECT, reason(first.main(), last));
    String name = command.name();
    boolean taken =
        name != null && !name.equals(first.main().name()) && job.marks().find(name).isPresent();
    Destination to = destination(job, first.main().origin());
    if (command.through() != null) {
      boolean surface =
          first.main().entry() instanceof PointEntry shot && isReflectorless(shot.observation());
      job.records()
          .forEach(
              Topic.POINT,
              first.main().origin(),
              last.origin(),
              one ->
                  one.as(PointEntry.class)
                      .filter(point -> !point.isAdjusted())
                      .ifPresent(point -> correct(point, to, reachOf(point.entry(), surface))));
      return new CorrectionNotes(List.of(), List.of());
    }
    if (changesReadings()
        && (first.main().entry() instanceof SetupEntry
            || (first.main().entry() instanceof PointEntry point && point.observation() == null))) {
      throw new InputException(
          first.main().entry() instanceof SetupEntry
              ? "point: that is a station. Send correct_setup"
              : (Double.isNaN(command.targetHeight()) ? "point" : "target_height")
                  + ": the point was computed, and has none of its own readings");
    }
    for (JobRecord<?> record : first.together()) {
      record
          .as(PointEntry.class)
          .ifPresent(
              point ->
                  correct(
                      point,
                      to,
                      record.origin() == first.main().origin() ? Reach.TARGET : Reach.NAMES));
      record.as(CheckEntry.class).ifPresent(check -> correctCheck(check, to));
      record.as(SetsEntry.class).ifPresent(sets -> correctSets(sets, to));
      record.as(ObservationEntry.class).ifPresent(keyed -> reduce(keyed, to));
      if (name != null) {
        job.setup(record.origin())
            .ifPresent(setup -> SetupCorrection.rename(revision, setup, name));
      }
    }
    return first.notes(taken ? List.of("the job has another point called " + name) : List.of());
  }

  /** How much of the command applies to one point. Each takes in those before it. */
  private enum Reach {
    NAMES,
    SETUP,
    TARGET
  }

  /**
   * A run is of one target, that of its first shot. A wall or a remote sight among shots to a pole
   * does not share the pole's mistake.
   */
  private static Reach reachOf(PointEntry inRun, boolean surface) {
    return inRun.origin() instanceof Derivation.Remote
            || isReflectorless(inRun.observation()) != surface
        ? Reach.SETUP
        : Reach.TARGET;
  }

  private static boolean isReflectorless(@Nullable Pointing seen) {
    return seen != null && seen.raw().applied().reflectorless();
  }

  /**
   * Where observations are given to.
   *
   * @param setup null if they stay
   * @param beneath all that it rests on
   * @param turnedAt the circle may have turned between this setup and any shot with a lower origin
   */
  private record Destination(
      @Nullable JobRecord<SetupEntry> setup, Set<Long> beneath, long turnedAt) {
    long instead(long old) {
      return setup == null ? old : setup.seq();
    }
  }

  private Destination destination(Job job, long from) {
    if (command.setup() == 0) {
      return new Destination(null, Set.of(), 0);
    }
    JobRecord<SetupEntry> setup = SetupCorrection.numbered(job, command.setup());
    return new Destination(
        setup, job.references().beneath(setup.origin()), doubtBegan(job, from, setup.origin()));
  }

  /** The first of the shots in doubt that run up to a setup, as they were taken; or 0. */
  private static long doubtBegan(Job job, long from, long setup) {
    long[] began = {0};
    job.records()
        .forEach(
            Topic.POINT,
            from,
            setup,
            now -> {
              JobRecord<?> taken = job.records().asOf(now.origin(), now.origin() + 1).orElse(now);
              if (taken.entry() instanceof PointEntry point && point.observation() != null) {
                if (!job.references().causesOf(taken).contains(Flag.ORIENTATION_IN_DOUBT.text())) {
                  began[0] = 0;
                } else if (began[0] == 0) {
                  began[0] = now.origin();
                }
              }
            });
    return began[0];
  }

  private void correct(JobRecord<PointEntry> old, Destination to, Reach reach) {
    Job job = revision.job();
    PointEntry point = old.entry();
    point =
        point.named(
            Objects.requireNonNullElse(command.name(), point.point()),
            Objects.requireNonNullElse(command.code(), point.code()));
    Pointing seen = point.observation();
    List<String> causes = job.references().causesOf(old);
    if (seen != null && reach != Reach.NAMES) {
      if (to.beneath.contains(old.origin())) {
        throw new InputException(
            "setup: that setup rests on %s, so %s cannot have been measured from it"
                .formatted(old.name(), old.name()));
      }
      if (to.setup != null
          && job.setup(point.setup())
              .filter(from -> job.occupation(from).contains(to.setup))
              .isEmpty()) {
        // Those were doubts of the setup that it is taken from.
        causes = Flags.without(causes, Flags.texts(Flag.ORIENTATION_IN_DOUBT, Flag.SETUP_RESUMED));
        if (old.origin() < to.turnedAt) {
          causes = Flags.union(causes, List.of(Flag.ORIENTATION_IN_DOUBT.text()));
        }
      }
      boolean spared = reach != Reach.TARGET;
      point = point.seen(to.instead(point.setup()), spared ? seen : mended(seen));
      causes = spared ? causes : mended(causes);
    }
    // A shot that is renamed is no longer one to the control point of its old name.
    boolean plain = point.origin().names().isEmpty() && !old.isAdjusted();
    Provenance provenance =
        plain && command.name() != null ? old.provenance().from(List.of()) : old.provenance();
    revision.edit(old, old.with(point, provenance.causedBy(causes)));
    String code = command.code();
    if (code != null) {
      job.marks()
          .points(old.name())
          .inPlaceOf(old)
          .ifPresent(
              adjusted ->
                  revision.edit(
                      adjusted, adjusted.with(adjusted.entry().named(adjusted.name(), code))));
    }
  }

  private void correctCheck(JobRecord<CheckEntry> old, Destination to) {
    if (command.name() != null || command.code() != null) {
      throw new InputException(
          "seq: that is a check, which has no name or code. Withdraw it if the aim was wrong");
    }
    CheckEntry check = old.entry();
    if (to.setup != null && check.misclosures().point().isEmpty()) {
      throw new InputException(
          "setup: a check on a bearing cannot be given to another setup. Withdraw it");
    }
    revision.edit(
        old,
        old.with(
            check.seen(to.instead(check.setup()), mended(check.observation())),
            old.provenance().causedBy(mended(revision.job().references().causesOf(old)))));
  }

  private void correctSets(JobRecord<SetsEntry> old, Destination to) {
    SetsEntry sets =
        to.setup == null ? old.entry() : old.entry().at(to.setup.name(), to.setup.seq());
    List<Provenance.Source> sources = new ArrayList<>(revision.job().references().sourcesOf(old));
    String name = command.name();
    if (name != null
        || command.code() != null
        || !Double.isNaN(command.targetHeight())
        || !Double.isNaN(command.prismConstantMm())) {
      List<String> targets = sets.means().stream().map(SetsEntry.Mean::point).toList();
      String target = command.point().name();
      if (target == null || !targets.contains(target) || command.code() != null) {
        throw new InputException(
            "point: those are sets, in which one target's name, target_height or prism_constant_mm can be corrected. Name one of "
                + String.join(", ", targets));
      }
      sets = sets.withTarget(target, name == null ? target : name, this::mended);
      if (name != null) {
        sources.removeIf(source -> source.point().equals(target));
        revision.job().marks().onTheGround(name).ifPresent(mark -> sources.addAll(mark.sources()));
      }
    }
    revision.edit(old, old.with(sets, old.provenance().from(sources)));
  }

  /** A keypad's record that gave no point becomes one, once it has a setup. */
  private void reduce(JobRecord<ObservationEntry> old, Destination to) {
    ObservationEntry keyed = old.entry();
    Pointing seen = mended(keyed.observation());
    if (to.setup == null || Double.isNaN(seen.corrected().slopeM() + seen.raw().targetHeightM())) {
      throw new InputException(
          "seq: that record gave no point. It needs a distance, a setup and a target_height to become one");
    }
    String name = Objects.requireNonNullElse(command.name(), keyed.point());
    if (name.isBlank()) {
      throw new InputException("name: missing; the record has none");
    }
    Job job = revision.job();
    ShotReducer.Reduced at =
        ShotReducer.of(job, to.setup)
            .reduce(JobUnits.sight(seen), seen.raw().targetHeightM(), new Derivation.Shot());
    revision.withdraw(old, "it has become a point");
    revision.add(
        PointEntry.class,
        new PointEntry(
            name,
            Objects.requireNonNullElse(command.code(), keyed.code()),
            at.position(),
            at.sigma(),
            to.setup.seq(),
            seen,
            mended(keyed.flags())),
        List.of());
  }

  private boolean changesReadings() {
    return !Double.isNaN(command.targetHeight())
        || !Double.isNaN(command.prismConstantMm())
        || command.setup() != 0;
  }

  private Pointing mended(Pointing seen) {
    return SetupCorrection.mended(
        seen, revision.job().units().metres(command.targetHeight()), command.prismConstantMm());
  }

  private List<String> mended(List<String> causes) {
    return causes.stream()
        .filter(
            cause ->
                Double.isNaN(command.targetHeight())
                    || !cause.equals(Flag.TARGET_HEIGHT_ASSUMED.text()))
        .filter(
            cause ->
                Double.isNaN(command.prismConstantMm())
                    || !cause.equals(Flag.PRISM_CONSTANT_CHANGED.text()))
        .toList();
  }

  private String reason(JobRecord<?> first, JobRecord<?> last) {
    String what =
        Stream.of(
                command.name() == null ? "" : "name",
                command.code() == null ? "" : "code",
                Double.isNaN(command.targetHeight()) ? "" : "target height",
                Double.isNaN(command.prismConstantMm()) ? "" : "prism constant",
                command.setup() == 0 ? "" : "setup")
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" and "));
    String of = first.name().isEmpty() ? "record " + first.seq() : first.name();
    return what
        + " of "
        + of
        + (first.seq() == last.seq() ? "" : " to " + last.name())
        + " corrected";
  }
}
