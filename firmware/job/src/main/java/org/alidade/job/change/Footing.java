package org.alidade.job.change;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupFrame;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.FoundPosition;
import org.alidade.survey.station.Frame;
import org.jspecify.annotations.Nullable;

/** Gathers, while one record is worked out, what it rests on and the doubts that come with that. */
final class Footing {
  private final Job job;
  private final Intent intent;
  private final List<Source> had;
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> inherited = new LinkedHashSet<>();
  private final Set<String> causes;
  private final Set<String> outdated = new LinkedHashSet<>();

  Footing(Job job, Intent intent, JobRecord<?> record) {
    this.job = job;
    this.intent = intent;
    had = job.references().sourcesOf(record);
    causes = new LinkedHashSet<>(Flags.ofItsTime(job.references().causesOf(record)));
  }

  /** Whether the record points at anything for this name, rather than having had it typed in. */
  boolean hasSource(String name) {
    return !sourcesOf(name).isEmpty();
  }

  /** What has become of a point that the record took. If it is gone, the record is stale. */
  Optional<JobMark> follow(String name) {
    Optional<JobMark> now = peek(name);
    if (now.isPresent()) {
      take(now.get());
    } else {
      sources.addAll(sourcesOf(name));
      cause(Flag.SOURCE_CORRECTED);
    }
    return now;
  }

  /**
   * The same for a point on the ground, which the record took to be {@code at} and may have had
   * typed in. Control that has since been given for it takes its place.
   */
  Optional<JobMark> followOnTheGround(String name, Coordinates at) {
    List<Source> own = sourcesOf(name);
    JobMark control = job.marks().given(Kind.CONTROL, name).orElse(null);
    if (control != null && (own.isEmpty() || own.get(0).given() == null)) {
      boolean near =
          !(job.units().metres(control.position().distanceTo(at)) > FoundPosition.SAME_PLACE);
      boolean given = intent.newControl().contains(name) && (near || intent.replaces());
      // What was typed while the control existed was meant to overrule it.
      boolean measured = near && !own.isEmpty();
      if (given || (measured && (intent.rereads() || !job.isFromFile(name)))) {
        return Optional.of(take(control));
      }
      if (measured && !control.position().isAt(at)) {
        outdatedBy("control point " + name);
      }
    }
    return own.isEmpty() ? Optional.empty() : follow(name);
  }

  /** What has become of a point, without resting on it. A file that was edited moves nothing. */
  Optional<JobMark> peek(String name) {
    List<Source> own = sourcesOf(name);
    Optional<JobMark> now = job.references().now(own);
    Coordinates known =
        own.isEmpty() || own.get(0).given() != Kind.CONTROL ? null : own.get(0).known();
    if (known == null) {
      return now;
    }
    JobMark held = JobMark.given(Kind.CONTROL, new ControlEntry.Point(name, "", known));
    if (now.isEmpty() || now.get().position().isAt(known)) {
      return Optional.of(held);
    }
    if (job.isFromFile(name) && !intent.rereads()) {
      outdatedBy("control point " + name);
      return Optional.of(held);
    }
    return now;
  }

  /** The frame to work in, for a setup that was made in its own. */
  Frame frameOf(JobRecord<SetupEntry> setup) {
    if (intent.rereads()) {
      return job.frame();
    }
    new SetupFrame(setup).differenceFrom(job.frame()).ifPresent(this::outdatedBy);
    return new SetupFrame(setup).within(job.frame());
  }

  JobMark take(JobMark mark) {
    pointAt(mark);
    inherited.addAll(mark.flags());
    return mark;
  }

  void pointAt(JobMark mark) {
    sources.addAll(mark.sources());
  }

  void inherit(List<String> flags) {
    inherited.addAll(Flags.handedOn(flags));
  }

  void cause(Flag flag) {
    causes.add(flag.text());
  }

  void causes(List<String> more) {
    causes.addAll(more);
  }

  /** What differs between the files and the record, in words. */
  Set<String> outdated() {
    return outdated;
  }

  List<String> flags() {
    return Flags.union(inherited, Flags.showing(causes));
  }

  Provenance provenance(@Nullable LocalPlane plane, @Nullable Differences differences) {
    return new Provenance(
        plane, sources.stream().distinct().toList(), List.copyOf(causes), differences);
  }

  private void outdatedBy(String what) {
    outdated.add(what);
    cause(Flag.OUTDATED);
  }

  private List<Source> sourcesOf(String name) {
    return had.stream().filter(source -> source.point().equals(name)).toList();
  }
}
