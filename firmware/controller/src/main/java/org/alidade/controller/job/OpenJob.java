package org.alidade.controller.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.job.Job;
import org.alidade.job.change.Outdated;
import org.alidade.job.change.Revision;
import org.alidade.job.change.RevisionSummary;
import org.alidade.job.change.Undo;
import org.alidade.job.mark.Marks;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.Provenance;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.tinylog.Logger;

/**
 * The job in hand. The command thread changes it; any thread may ask for its header, units and
 * setup.
 */
public final class OpenJob {
  /** What a change has returned, and what has followed from it. */
  public record Changed<T>(T result, RevisionSummary summary) {}

  private Precision precision;
  private final JobStore store;
  private final DeviceJobs jobs;
  private final SetupKeeper setups;
  private volatile JobSettings settings;
  private volatile List<String> outdated = List.of();
  private volatile List<String> leftBehind = List.of();
  private boolean filesCompared;
  private boolean setupReviewed;

  /** Takes up the job that was open, or else the configured one, where it was left. */
  public static OpenJob resume(
      JobSettings configured, Precision precision, JobStore store, Tracking tracker) {
    OpenJob job =
        new OpenJob(
            new DeviceJobs(configured, store), precision, store, new SetupKeeper(store, tracker));
    job.warnOfOverruledControl();
    job.setups.resume(job.model());
    return job;
  }

  private OpenJob(DeviceJobs jobs, Precision precision, JobStore store, SetupKeeper setups) {
    this.jobs = jobs;
    this.precision = precision;
    this.store = store;
    this.setups = setups;
    settings = jobs.lastOpen();
  }

  /** All the jobs of the device. */
  public DeviceJobs jobs() {
    return jobs;
  }

  /** Ends the setup and goes over to another job, when {@code transaction} is committed. */
  public JobHeader open(JobSettings next, Transaction transaction) {
    jobs.remember(next, transaction);
    setups.end(transaction);
    transaction.afterCommit(
        () -> {
          settings = next;
          leftBehind = List.of();
          outdated = List.of();
          filesCompared = false;
        });
    return DeviceJobs.headerOf(next);
  }

  /** Its settings and records. Ask afresh for each command. */
  public Job model() {
    return new Job(
        header(),
        settings.frame(),
        precision,
        settings.tolerances(),
        settings.control(),
        records());
  }

  /** Its records, to be listed. */
  public CurrentRecords records() {
    return store.recordsOf(header());
  }

  /** Its points by name. */
  public Marks marks() {
    return model().marks();
  }

  /**
   * Where the point that the command's {@code field} names is, for a program that only aims there.
   */
  public Mark mark(String field, String name) {
    return marks().require(field, name).in(units());
  }

  /** The grid and the tolerances. Ask afresh for each command: the job can be switched. */
  public JobSettings settings() {
    return settings;
  }

  /** The instrument's error model. */
  public Precision precision() {
    return precision;
  }

  /** Works with another precision from now on. No setup may be in force. */
  public void usePrecision(Precision next) {
    precision = next;
  }

  /** What the job's messages say of it. */
  public JobHeader header() {
    return DeviceJobs.headerOf(settings);
  }

  /** The conversions to and from the job's unit. */
  public JobUnits units() {
    return new JobUnits(settings.frame().unit().metres());
  }

  /** The setup in force, and its doubts. */
  public SetupKeeper setups() {
    return setups;
  }

  /** What differs between the device's files and the job's earlier points, in words. */
  public List<String> outdated() {
    return Stream.concat(outdated.stream(), leftBehind.stream()).toList();
  }

  /** Adds to {@code transaction} one change that can be undone, and all that follows from it. */
  public <T> Changed<T> change(Transaction transaction, Function<Revision, T> work) {
    long first = transaction.next();
    Changed<T> changed = revise(transaction, work);
    transaction.undoable(header(), first);
    return changed;
  }

  /** Likewise stores one new record, and gives it as it stands in the end. */
  public <E extends Entry> Changed<JobRecord<E>> add(
      Class<E> kind, E entry, List<Provenance.Source> sources, Transaction transaction) {
    Changed<JobRecord<E>> added =
        change(transaction, revision -> revision.add(kind, entry, sources));
    JobRecord<E> first = added.result;
    return transaction.next() == first.seq() + 1
        ? added
        : new Changed<>(
            records().current(first.seq()).flatMap(now -> now.as(kind)).orElse(first),
            added.summary);
  }

  /** Likewise reverses the last change, and says what that was. */
  public Changed<String> undo(Transaction transaction) {
    Transaction.Change last =
        store
            .lastChange(header())
            .orElseThrow(() -> new InputException("the job has no change left to undo"));
    transaction.undone(last);
    return revise(transaction, revision -> new Undo(revision, last.first(), last.last()).apply());
  }

  /** Flags what was made with other files than the present ones, if that has not been seen to. */
  public void compareWithFiles(Supplier<Transaction> transactions) {
    if (!filesCompared) {
      Outdated found = Outdated.in(model());
      outdated = found.causes();
      review(found.misflagged(), transactions);
      leftBehind = Outdated.leftBehind(model());
      Outdated.warnings(outdated())
          .forEach(words -> Logger.warn("Job {}: {}", header().name(), words));
      filesCompared = true;
    }
  }

  /**
   * Lets a setup that release 0.1.0 left behind an adjustment catch up, before it is measured from.
   */
  public void reviewResumedSetup(Supplier<Transaction> transactions) {
    ActiveSetup setup = setups.inForce();
    if (!setupReviewed && setup != null && !records().adjustments().isEmpty()) {
      review(List.of(setup.record().origin()), transactions);
    }
    setupReviewed = true;
  }

  private void review(List<Long> origins, Supplier<Transaction> transactions) {
    if (!origins.isEmpty()) {
      Transaction transaction = transactions.get();
      revise(
          transaction,
          revision -> {
            origins.forEach(revision::review);
            return origins;
          });
      store.commit(transaction);
    }
  }

  private <T> Changed<T> revise(Transaction transaction, Function<Revision, T> work) {
    Job job = model();
    Revision revision =
        new Revision(job, transaction.next(), entry -> transaction.add(job.header(), entry));
    List<Changed<T>> done = new ArrayList<>();
    store.stream(
        transaction,
        () -> {
          T result = work.apply(revision);
          done.add(new Changed<>(result, revision.finish()));
        });
    setups.follow(job, transaction);
    if (done.get(0).summary.touches(Flag.OUTDATED)) {
      List<String> causes = Outdated.in(job).causes();
      transaction.afterCommit(() -> outdated = causes);
    }
    if (!leftBehind.isEmpty()) {
      List<String> stations = Outdated.leftBehind(job);
      transaction.afterCommit(() -> leftBehind = stations);
    }
    return done.get(0);
  }

  /** Whoever edits such a point in the file would otherwise wonder why nothing changes. */
  private void warnOfOverruledControl() {
    CurrentRecords records = records();
    if (records.givenStartingWith(ControlEntry.Kind.CONTROL, "", 1).isEmpty()) {
      return;
    }
    for (Mark inFile : settings.control().marks()) {
      if (records
          .given(ControlEntry.Kind.CONTROL, inFile.name())
          .filter(sent -> !sent.position().isAt(units().coordinates(inFile)))
          .isPresent()) {
        Logger.warn("Control point {} is as it was sent, not as the file has it", inFile.name());
      }
    }
  }
}
