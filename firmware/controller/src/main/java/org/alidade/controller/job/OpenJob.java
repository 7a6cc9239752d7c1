package org.alidade.controller.job;

import java.util.List;
import java.util.Optional;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoredRecord;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The job in hand. The command thread changes it; any thread may ask for its header and setup. */
public final class OpenJob {
  /** There is one instrument, so one setup is in force at most, whatever job it belongs to. */
  private static final String SETUP_KEY = "setup";

  /** The {@code seq} of a setup whose orientation is in doubt, or 0. */
  private static final String DOUBT_KEY = "doubt";

  /** What changes together when another job is opened. */
  private record Open(JobSettings settings, JobHeader header, JobUnits transcript) {
    Open(JobSettings settings) {
      this(settings, DeviceJobs.headerOf(settings), new JobUnits(settings.frame().unit().metres()));
    }
  }

  private final Precision precision;
  private final JobStore store;
  private final DeviceJobs jobs;
  private volatile Open open;
  private volatile @Nullable ActiveSetup occupation;

  /** Takes up the job that was open, or else the configured one, where it was left. */
  public OpenJob(JobSettings configured, Precision precision, JobStore store) {
    this.precision = precision;
    this.store = store;
    jobs = new DeviceJobs(configured, store);
    open = new Open(jobs.lastOpen());
    warnOfOverruledControl();
    store
        .state(SETUP_KEY)
        .flatMap(seq -> store.records().numbered(Long.parseLong(seq)))
        .ifPresent(this::resume);
  }

  /** All the jobs of the device. */
  public DeviceJobs jobs() {
    return jobs;
  }

  /** Ends the setup and goes over to another job, when {@code transaction} is committed. */
  public JobHeader open(JobSettings settings, Transaction transaction) {
    Open next = new Open(settings);
    jobs.remember(settings, transaction);
    transaction.put(SETUP_KEY, "0");
    transaction.afterCommit(
        () -> {
          occupation = null;
          open = next;
        });
    return next.header;
  }

  /** Its current points and setups. */
  public CurrentRecords standing() {
    return store.standing(header());
  }

  /** Its points by name. */
  public MarkLookup marks() {
    return new MarkLookup(settings().control(), store.sent(header()), standing(), transcript());
  }

  /** The grid and the tolerances. Ask afresh for each command: the job can be switched. */
  public JobSettings settings() {
    return open.settings;
  }

  /** The instrument's error model. */
  public Precision precision() {
    return precision;
  }

  /** What the job's messages say of it. */
  public JobHeader header() {
    return open.header;
  }

  /** The conversions to and from the job's unit. */
  public JobUnits transcript() {
    return open.transcript;
  }

  /** The setup in force, or null. */
  public @Nullable ActiveSetup occupation() {
    return occupation;
  }

  /** The setup in force, for a command that cannot do without one. */
  public ActiveSetup requireOccupation() {
    ActiveSetup current = occupation;
    if (current == null) {
      throw new InputException("there is no setup. Aim at a backsight and send setup first");
    }
    return current;
  }

  /** The point to stand on or sight that the command's {@code field} names: no design point. */
  public Mark control(String field, String name) {
    return marks()
        .onTheGround(name)
        .orElseThrow(() -> unknown(field, name, "control, stored points or stations"));
  }

  /** The control, design or current stored point that the command's {@code field} names. */
  public Mark mark(String field, String name) {
    return marks()
        .find(name)
        .orElseThrow(() -> unknown(field, name, "control, design or stored points"));
  }

  /** Ends the setup in force, at once and for later starts. */
  public void leaveStation() {
    occupation = null;
    if (!store.state(SETUP_KEY).orElse("0").equals("0")) {
      Transaction transaction = store.begin();
      transaction.put(SETUP_KEY, "0");
      store.commit(transaction);
    }
  }

  /** Adds a setup's record, and puts the setup in force when that is committed. */
  public long occupy(SetupEntry entry, long interruptions, Transaction transaction) {
    Station kernel = kernel(entry);
    long seq =
        transaction.add(
            header(), StoredSetup.provenanceOf(entry, settings().frame(), marks()).under(entry));
    transaction.put(SETUP_KEY, Long.toString(seq));
    transaction.afterCommit(
        () -> occupation = new ActiveSetup(seq, entry, kernel, List.of(), interruptions));
    return seq;
  }

  /** Puts the orientation in doubt, for later starts too, when {@code transaction} is committed. */
  public void doubt(Transaction transaction) {
    ActiveSetup setup = requireOccupation();
    transaction.put(DOUBT_KEY, Long.toString(setup.seq()));
    transaction.afterCommit(() -> occupation = setup.with(Flag.ORIENTATION_IN_DOUBT));
  }

  /** Likewise ends all doubt of it, by a shot with this count of interruptions. */
  public void confirm(long interruptions, Transaction transaction) {
    ActiveSetup setup = requireOccupation();
    transaction.put(DOUBT_KEY, "0");
    transaction.afterCommit(() -> occupation = setup.checked(interruptions));
  }

  /** Writes down a doubt that has come from the instrument's count of interruptions. */
  public void notice(long interruptions) {
    ActiveSetup setup = occupation;
    if (setup != null
        && setup.isInDoubt(interruptions)
        && !setup.since().contains(Flag.ORIENTATION_IN_DOUBT)) {
      Transaction transaction = store.begin();
      doubt(transaction);
      store.commit(transaction);
      Logger.warn("The instrument may have restarted. Points are flagged until check_backsight");
    }
  }

  /** The shot after the job's last to a pole: the next name, the same code and target height. */
  public Optional<Command.Measure> nextShot() {
    // As a rule it is the newest point, so that is tried alone first.
    for (int depth : List.of(1, 1000)) {
      for (StoredRecord record : standing().recent(Topic.POINT, Long.MAX_VALUE, depth)) {
        PointEntry last = PointEntry.read(record.fields());
        Pointing seen = last.observation();
        if (seen != null && !Double.isNaN(seen.raw().slopeM())) {
          double targetHeight = transcript().length(seen.raw().targetHeightM());
          return Optional.of(
              new Command.Measure(PointNames.after(last.point()), last.code(), targetHeight));
        }
      }
    }
    return Optional.empty();
  }

  /** Puts a corrected setup in force if it supersedes the one that is; any doubt of it stays. */
  void follow(long superseded, long seq, SetupEntry entry, Transaction transaction) {
    ActiveSetup setup = occupation;
    if (setup != null && setup.seq() == superseded) {
      ActiveSetup next =
          new ActiveSetup(seq, entry, kernel(entry), setup.since(), setup.interruptions());
      transaction.put(SETUP_KEY, Long.toString(seq));
      if (setup.since().contains(Flag.ORIENTATION_IN_DOUBT)) {
        transaction.put(DOUBT_KEY, Long.toString(seq));
      }
      transaction.afterCommit(() -> occupation = next);
    }
  }

  private static InputException unknown(String field, String name, String kinds) {
    return new InputException("%s: \"%s\" is not among the job's %s".formatted(field, name, kinds));
  }

  private Station kernel(SetupEntry entry) {
    return Station.of(settings().frame(), JobUnits.setup(entry), precision);
  }

  private void resume(StoredRecord record) {
    StoredSetup setup = StoredSetup.of(record);
    SetupEntry entry = setup.entry();
    Optional<String> changed =
        JobHeader.read(record.fields()).equals(header())
            ? setup.differenceFrom(settings().frame()).or(() -> changedControl(setup))
            : Optional.of("the job's name, grid or unit");
    if (changed.isPresent()) {
      Logger.warn("The setup on {} is not resumed: {} has changed", entry.station(), changed.get());
    } else {
      ActiveSetup resumed =
          new ActiveSetup(record.seq(), entry, kernel(entry), List.of(Flag.SETUP_RESUMED), 0);
      boolean doubted = store.state(DOUBT_KEY).equals(Optional.of(Long.toString(record.seq())));
      occupation = doubted ? resumed.with(Flag.ORIENTATION_IN_DOUBT) : resumed;
      Logger.info("Resumed job {}, set up on {}", header().name(), entry.station());
    }
  }

  private Optional<String> changedControl(StoredSetup setup) {
    return setup.moved(marks(), source -> true).keySet().stream()
        .map(name -> "control point " + name)
        .findFirst();
  }

  /** Whoever edits such a point in the file would otherwise wonder why nothing changes. */
  private void warnOfOverruledControl() {
    MarkLookup marks = marks();
    if (store.sent(header()).startingWith(ControlEntry.Kind.CONTROL, "", 1).isEmpty()) {
      return;
    }
    for (Mark inFile : settings().control().marks()) {
      if (!marks.agree(inFile, control("control", inFile.name()))) {
        Logger.warn("Control point {} is as it was sent, not as the file has it", inFile.name());
      }
    }
  }
}
