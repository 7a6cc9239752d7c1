package org.alidade.job.export;

import java.util.List;
import java.util.Optional;
import org.alidade.job.mark.JobMark;
import org.alidade.job.mark.MarkIndex;
import org.alidade.job.mark.Marks;
import org.alidade.job.mark.NamedPoints;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.mark.MarkSource;
import org.jspecify.annotations.Nullable;

/**
 * A name's mark on the ground, as a final list has it.
 *
 * @param flags all those of the points that it is made of, even those that are not handed on
 * @param shot the first point that it is made of or stands for; null if there is none
 */
public record GroundMark(JobMark mark, List<String> flags, @Nullable JobRecord<PointEntry> shot) {
  /**
   * The mark of a name, if it has one. Control that was neither used nor shot has none.
   *
   * @param control the control point of that name, if there is one
   */
  public static Optional<GroundMark> of(
      NamedPoints points,
      ListedPoints job,
      String name,
      ControlEntry.@Nullable Point control,
      boolean used) {
    Index index = new Index(control, points, job.source());
    if (!used && points.all().isEmpty() && index.setups(name).isEmpty()) {
      return Optional.empty();
    }
    return new Marks(index, points.units())
        .onTheGround(name)
        .map(mark -> mark.source() == MarkSource.STATION ? station(mark, job) : of(mark, points));
  }

  /** The same, for control that is known only from a record that {@link UsedControl#isOutdated}. */
  public GroundMark outdated() {
    return new GroundMark(mark, Flags.union(flags, List.of(Flag.OUTDATED.text())), shot);
  }

  /** A mark that these points come to. */
  static GroundMark of(JobMark mark, NamedPoints points) {
    List<JobRecord<PointEntry>> parts =
        points.all().stream().filter(one -> mark.sources().contains(one.asSource())).toList();
    List<String> own =
        mark.source() == MarkSource.ADJUSTED
            ? List.of()
            : parts.stream().flatMap(one -> one.entry().flags().stream()).toList();
    return new GroundMark(
        mark,
        Flags.union(own, mark.flags()),
        parts.stream().filter(one -> !one.isAdjusted()).findFirst().orElse(null));
  }

  private static GroundMark station(JobMark mark, ListedPoints job) {
    JobMark converted =
        job.source().last(Topic.SETUP, mark.name(), 1).stream()
            .map(
                setup ->
                    new JobMark(
                        mark.name(),
                        mark.code(),
                        job.system().converted(setup, mark.position()),
                        job.system().converted(setup, mark.sigma()),
                        mark.source(),
                        mark.flags(),
                        mark.sources()))
            .findFirst()
            .orElse(mark);
    return new GroundMark(converted, mark.flags(), null);
  }

  /** What the job holds under one name. */
  private record Index(ControlEntry.@Nullable Point control, NamedPoints points, JobSource source)
      implements MarkIndex {
    @Override
    public Optional<ControlEntry.Point> given(ControlEntry.Kind kind, String name) {
      return Optional.ofNullable(kind == ControlEntry.Kind.CONTROL ? control : null);
    }

    @Override
    public List<JobRecord<PointEntry>> points(String name) {
      return points.all();
    }

    @Override
    public List<JobRecord<SetupEntry>> setups(String name) {
      return source.last(Topic.SETUP, name, 1).stream().map(HeldRecord::setup).toList();
    }
  }
}
