package org.alidade.job.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.BenchmarkSight;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;

/** Corrects a setup, and with it the others of the same placing of the tripod. */
public record SetupCorrection(Revision revision, Correction.CorrectSetup command) {
  /**
   * Makes the change itself to the setup with this {@code seq}; the revision's end sees to what
   * follows.
   */
  public void apply(long seq) {
    Job job = revision.job();
    JobRecord<SetupEntry> named = numbered(job, seq);
    SetupSights sights = named.entry().basis();
    String target = command.backsight();
    if (command.position() != null && sights.given() == null) {
      throw new InputException("this station was solved for. Correct its control or its sights");
    }
    if (target != null
        && sights.backsights().stream().noneMatch(sight -> sight.point().equals(target))
        && sights.benchmarks().stream().noneMatch(sight -> sight.point().equals(target))) {
      throw new InputException("backsight: the setup has no sight to \"" + target + "\"");
    }
    revision.intend(Intent.CORRECT, "the setup on " + named.name() + " corrected");
    List<JobRecord<SetupEntry>> occupation = job.occupation(named);
    Map<String, JobMark> really = new HashMap<>();
    if (command.station() != null && sights.given() != null) {
      really.put(sights.station(), standing("station", command.station(), occupation));
    }
    if (target != null && command.sighted() != null) {
      really.put(target, standing("sighted", command.sighted(), occupation));
    }
    occupation.forEach(setup -> correct(setup, really));
    String name =
        sights.given() == null && command.name() == null ? command.station() : command.name();
    if (name != null) {
      rename(revision, numbered(job, seq), name);
    }
  }

  static JobRecord<SetupEntry> numbered(Job job, long seq) {
    return job.setup(seq)
        .orElseThrow(
            () ->
                new InputException(
                    "setup: record %d is no current setup of this job".formatted(seq)));
  }

  /** Gives another name to a station that was typed in or solved for. */
  static void rename(Revision revision, JobRecord<SetupEntry> setup, String name) {
    if (!setup.provenance().sourcesOf(setup.name()).isEmpty()) {
      throw new InputException(
          "name: the setup stands on point %s. Correct that point's name, or give the right station"
              .formatted(setup.name()));
    }
    for (JobRecord<SetupEntry> part : revision.job().occupation(setup)) {
      SetupSights sights = part.entry().basis();
      revision.edit(
          part,
          part.with(part.entry().on(sights.from(name, sights.given(), sights.instrumentHeight()))));
    }
  }

  /** A NaN leaves that as it is. */
  static Pointing mended(Pointing seen, double targetHeight, double prismConstantMm) {
    Pointing raised = Double.isNaN(targetHeight) ? seen : seen.withTargetHeight(targetHeight);
    return Double.isNaN(prismConstantMm)
        ? raised
        : raised.withPrismConstant(prismConstantMm / 1000);
  }

  private void correct(JobRecord<SetupEntry> setup, Map<String, JobMark> really) {
    Job job = revision.job();
    SetupSights old = setup.entry().basis();
    double height = job.units().metres(command.targetHeight());
    BiFunction<String, Pointing, Pointing> mend =
        (point, seen) ->
            point.equals(command.backsight())
                ? mended(seen, height, command.prismConstantMm())
                : seen;
    SetupSights sights =
        old.from(
                old.station(),
                command.position() == null ? old.given() : command.position(),
                Double.isNaN(command.instrumentHeight())
                    ? old.instrumentHeight()
                    : command.instrumentHeight())
            .withSights(
                old.backsights().stream()
                    .map(
                        s ->
                            new ControlSight(
                                s.point(), s.known(), mend.apply(s.point(), s.observation())))
                    .toList(),
                old.bearing(),
                old.benchmarks().stream()
                    .map(
                        s ->
                            new BenchmarkSight(
                                s.point(), s.known(), mend.apply(s.point(), s.observation())))
                    .toList());
    List<Source> sources = new ArrayList<>(setup.provenance().sources());
    Coordinates given = old.given();
    // Coordinates that are typed over a point's no longer come from it.
    boolean typed = command.position() != null && given != null && !given.isAt(command.position());
    sources.removeIf(
        source ->
            really.containsKey(source.point()) || (typed && source.point().equals(old.station())));
    Map<String, ControlEntry.Point> moved = new HashMap<>();
    Set<String> known = new SetupPoints(old).all().keySet();
    really.forEach(
        (wrong, right) -> {
          if (known.contains(wrong)) {
            moved.put(wrong, right.point());
            sources.addAll(right.sources());
          }
        });
    List<String> causes = job.references().causesOf(setup);
    if (!Double.isNaN(command.prismConstantMm())) {
      causes = Flags.without(causes, Flags.texts(Flag.PRISM_CONSTANT_CHANGED));
    }
    JobRecord<SetupEntry> edited =
        setup.with(
            setup.entry().on(new SetupPoints(sights).at(moved)),
            setup.provenance().from(sources).causedBy(causes));
    if (!edited.entry().equals(setup.entry())
        || !Set.copyOf(sources).equals(Set.copyOf(setup.provenance().sources()))
        || !causes.equals(job.references().causesOf(setup))) {
      revision.edit(setup, edited);
    }
  }

  /** The point of this name, less any shots of it that rest on the occupation itself. */
  private JobMark standing(String field, String name, List<JobRecord<SetupEntry>> occupation) {
    Job job = revision.job();
    Predicate<Source> apart =
        source -> {
          Set<Long> beneath = job.references().beneath(source.origin());
          return occupation.stream().noneMatch(setup -> beneath.contains(setup.origin()));
        };
    List<Source> sources =
        job.marks().onTheGround(name).map(JobMark::sources).orElse(List.of()).stream()
            .filter(apart)
            .toList();
    if (sources.isEmpty()) {
      sources =
          job.points(name).stream()
              .filter(one -> !one.isAdjusted())
              .map(JobRecord::asSource)
              .filter(apart)
              .reduce((older, newer) -> newer)
              .stream()
              .toList();
    }
    return job.references()
        .now(sources)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: \"%s\" is neither control nor measured from elsewhere than this setup"
                        .formatted(field, name)));
  }
}
