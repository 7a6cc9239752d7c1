package org.alidade.controller.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.job.Job;
import org.alidade.job.change.SetupEvidence;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;

/**
 * The setup in force.
 *
 * @param evidence what its checks and its shots to control say of the next shot
 * @param since what else has happened to it since it was made or last checked
 * @param interruptions the instrument's count of them at that time
 */
public record ActiveSetup(
    JobRecord<SetupEntry> record,
    Station kernel,
    List<String> evidence,
    List<Flag> since,
    long interruptions) {
  /** Copies the lists. */
  public ActiveSetup {
    evidence = List.copyOf(evidence);
    since = List.copyOf(since);
  }

  static ActiveSetup of(
      Job job, JobRecord<SetupEntry> record, List<Flag> since, long interruptions) {
    Station kernel =
        Station.of(
            new SetupFrame(record).within(job.frame()),
            JobUnits.setup(record.entry()),
            job.precision());
    return new ActiveSetup(
        record, kernel, new SetupEvidence(job, record).fromNowOn(), since, interruptions);
  }

  /** The {@code seq} of its current record. */
  public long seq() {
    return record.seq();
  }

  /** What that says. */
  public SetupEntry entry() {
    return record.entry();
  }

  /** Its place and orientation. */
  public Setup setup() {
    return JobUnits.setup(entry());
  }

  /** Whether the circle may have lost its zero, by a time with this count of interruptions. */
  public boolean isInDoubt(long interruptionsThen) {
    return causes(interruptionsThen).contains(Flag.ORIENTATION_IN_DOUBT.text())
        || evidence.contains(Flags.CHECK_FAILED);
  }

  /** The doubts of such a time, which the job's records do not show. */
  public List<String> causes(long interruptionsThen) {
    return (interruptionsThen == interruptions ? this : with(Flag.ORIENTATION_IN_DOUBT))
        .since.stream().map(Flag::text).toList();
  }

  /** All that a point carries which is measured from it then. */
  public List<String> flags(long interruptionsThen) {
    return Flags.union(
        Flags.handedOn(entry().flags()),
        Flags.showing(Flags.union(causes(interruptionsThen), evidence)));
  }

  ActiveSetup with(Flag flag) {
    return new ActiveSetup(
        record,
        kernel,
        evidence,
        Stream.concat(since.stream(), Stream.of(flag)).distinct().toList(),
        interruptions);
  }

  /** The same as the job now has it, if that still has it. */
  Optional<ActiveSetup> in(Job job) {
    return job.setup(record.origin())
        .map(
            now ->
                now.entry().solution().equals(entry().solution())
                        && now.entry().refraction() == entry().refraction()
                    ? new ActiveSetup(
                        now, kernel, new SetupEvidence(job, now).fromNowOn(), since, interruptions)
                    : of(job, now, since, interruptions));
  }
}
