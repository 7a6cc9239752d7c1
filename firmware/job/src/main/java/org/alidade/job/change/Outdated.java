package org.alidade.job.change;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.alidade.job.Job;
import org.alidade.job.mark.LeftBehind;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupPoints;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;

/**
 * Where the control file and the settings differ from what a job's records were made with.
 *
 * @param causes in words, such as "control point A"
 * @param misflagged the origins of the records whose flags do not say so, or say so wrongly
 */
public record Outdated(List<String> causes, List<Long> misflagged) {
  private static final int MOST_NAMED = 10;

  /** Looks at every record that took something from the files. */
  public static Outdated in(Job job) {
    Set<String> causes = new LinkedHashSet<>();
    Set<Long> misflagged = new TreeSet<>();
    Consumer<JobRecord<?>> look =
        record -> {
          Set<String> found = of(job, record);
          found.stream().filter(any -> causes.size() < MOST_NAMED).forEach(causes::add);
          if (found.isEmpty() == job.references().causesOf(record).contains(Flag.OUTDATED.text())) {
            misflagged.add(record.origin());
          }
        };
    job.records().forEach(Topic.SETUP, 1, Long.MAX_VALUE, look);
    List<Long> users = new ArrayList<>();
    job.records().originsUsingGiven(users::add);
    users.forEach(
        origin ->
            job.records()
                .current(origin)
                .filter(record -> record.entry() instanceof PointEntry)
                .ifPresent(look));
    return new Outdated(List.copyOf(causes), List.copyOf(misflagged));
  }

  /**
   * The stations that are {@link LeftBehind}, in the words of a cause. Nothing is flagged for them.
   */
  public static List<String> leftBehind(Job job) {
    Set<String> stations = new LinkedHashSet<>();
    if (!job.records().adjustments().isEmpty()) {
      job.records()
          .forEach(
              Topic.SETUP,
              1,
              Long.MAX_VALUE,
              record ->
                  record
                      .as(SetupEntry.class)
                      .filter(
                          setup ->
                              stations.size() < MOST_NAMED
                                  && LeftBehind.is(setup, job.marks()::points))
                      .ifPresent(setup -> stations.add("station " + setup.name())));
    }
    return List.copyOf(stations);
  }

  /** What differs for one record, in words. */
  public static Set<String> of(Job job, JobRecord<?> record) {
    Footing footing = new Footing(job, Intent.FOLLOW, record);
    JobRecord<SetupEntry> setup = record.as(SetupEntry.class).orElse(null);
    if (setup == null) {
      record.provenance().sources().forEach(source -> footing.peek(source.point()));
    } else {
      footing.frameOf(setup);
      new SetupPoints(setup.entry().basis())
          .all()
          .forEach(
              (name, at) -> {
                if (job.isFromFile(name)) {
                  footing.followOnTheGround(name, at);
                }
              });
    }
    return footing.outdated();
  }

  /** The warning for a reply, if there is any cause. */
  public static List<String> warnings(List<String> causes) {
    return causes.isEmpty()
        ? List.of()
        : List.of(
            "earlier points were made with other values of "
                + String.join(", ", causes)
                + ". Send recompute to bring them up to date");
  }
}
