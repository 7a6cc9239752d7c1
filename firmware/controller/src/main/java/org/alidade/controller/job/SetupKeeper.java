package org.alidade.controller.job;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.job.Job;
import org.alidade.job.change.Outdated;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Knows which setup is in force, and what has put it in doubt. There is one instrument, so there is
 * one at most, whatever job it belongs to. The command thread changes it; any thread may ask.
 */
public final class SetupKeeper {
  /** Why a command that needs one is refused. */
  public static final String NO_SETUP =
      "there is no setup. Aim at a backsight and send setup first";

  /** Each of these holds the {@code seq} of a record of a setup, or 0. */
  private static final String IN_FORCE = "setup";

  private static final String IN_DOUBT = "doubt";

  /** The one that was ended last, which a check can take up again. */
  private static final String LEFT = "setup.left";

  /** The same, if another station has been named since. */
  private static final String LEFT_FOR_ANOTHER = "setup.moved";

  /** The pointing by which the level was last known to be good. */
  private static final String LEVEL = "level";

  private final JobStore store;
  private final Tracking tracker;
  private volatile @Nullable ActiveSetup active;
  private @Nullable Lean lean;
  private long endings;

  SetupKeeper(JobStore store, Tracking tracker) {
    this.store = store;
    this.tracker = tracker;
  }

  /** The setup in force, or null. */
  public @Nullable ActiveSetup inForce() {
    return active;
  }

  /** The same, for a command that cannot do without one. */
  public ActiveSetup require() {
    ActiveSetup current = active;
    if (current == null) {
      throw new InputException(
          NO_SETUP + (seq(LEFT) == 0 ? "" : ", or check_backsight to take the last one up again"));
    }
    return current;
  }

  /** The setup that was ended last, as it would be if it were in force. */
  public Optional<ActiveSetup> left(Job job) {
    return job.setup(seq(LEFT))
        .filter(setup -> Outdated.of(job, setup).isEmpty())
        .map(setup -> ActiveSetup.of(job, setup, List.of(), 0));
  }

  /** Whether the crew have named another station since that one. */
  public boolean hasMovedOn() {
    return seq(LEFT_FOR_ANOTHER) != 0;
  }

  /**
   * Ends the setup, at once and for later starts, since the crew are setting up on {@code station}.
   */
  public void leaveFor(String station, Job job) {
    ActiveSetup old = active;
    put(null);
    long left = old == null ? seq(LEFT) : old.seq();
    boolean another = job.setup(left).filter(setup -> !setup.name().equals(station)).isPresent();
    if (seq(IN_FORCE) != 0 || (another && !hasMovedOn())) {
      Transaction transaction = store.begin();
      transaction.put(IN_FORCE, "0");
      transaction.put(LEFT, Long.toString(left));
      transaction.put(LEFT_FOR_ANOTHER, another ? Long.toString(left) : "0");
      store.commit(transaction);
    }
  }

  /** Ends it for good when {@code transaction} is committed. */
  public void end(Transaction transaction) {
    Stream.of(IN_FORCE, LEFT, LEFT_FOR_ANOTHER).forEach(key -> transaction.put(key, "0"));
    transaction.afterCommit(
        () -> {
          put(null);
          endings++;
        });
  }

  /** Counts each {@link #end}, which spoils all earlier sights. For the command thread. */
  public long endings() {
    return endings;
  }

  /**
   * Puts a setup in force when {@code transaction} is committed: a new one, or one whose check has
   * just passed.
   *
   * @param latest the pointing that has shown it to be good, with the count of {@code
   *     interruptions} at that time
   * @param since the doubts that it has all the same
   */
  public void occupy(
      Job job,
      JobRecord<SetupEntry> setup,
      Pointing latest,
      long interruptions,
      List<Flag> since,
      Transaction transaction) {
    ActiveSetup next = ActiveSetup.of(job, setup, since, interruptions);
    Stream.of(LEFT, LEFT_FOR_ANOTHER).forEach(key -> transaction.put(key, "0"));
    transaction.put(IN_FORCE, Long.toString(setup.seq()));
    transaction.put(
        IN_DOUBT, since.contains(Flag.ORIENTATION_IN_DOUBT) ? Long.toString(setup.seq()) : "0");
    transaction.put(LEVEL, new String(JsonOut.bytes(latest::write), StandardCharsets.UTF_8));
    transaction.afterCommit(
        () -> {
          put(next);
          lean = Lean.of(latest);
        });
  }

  /**
   * Puts the orientation in doubt, at once and for later starts. Call it before any record is
   * added.
   */
  public void doubt(String why) {
    ActiveSetup setup = active;
    if (setup != null && !setup.since().contains(Flag.ORIENTATION_IN_DOUBT)) {
      Transaction transaction = store.begin();
      transaction.put(IN_DOUBT, Long.toString(setup.seq()));
      store.commit(transaction);
      active = setup.with(Flag.ORIENTATION_IN_DOUBT);
      Logger.warn("{}. Points are flagged until check_backsight", why);
    }
  }

  /** Takes note of the instrument's count of interruptions. */
  public void notice(long interruptions) {
    ActiveSetup setup = active;
    if (setup != null && setup.interruptions() != interruptions) {
      doubt("The instrument may have restarted");
    }
  }

  /** Takes note of the level at a shot. */
  void see(MeasuredShot shot) {
    Lean now = Lean.of(shot.pointing(0));
    if (lean == null) {
      lean = now;
    } else if (now != null && lean.hasJumpedTo(now)) {
      doubt("The level has jumped since the setup");
    }
  }

  /**
   * Follows the setup's records, as a change has left them, when {@code transaction} is committed.
   */
  void follow(Job job, Transaction transaction) {
    ActiveSetup setup = active;
    if (setup != null) {
      ActiveSetup next = setup.in(job).orElse(null);
      if (next == null) {
        transaction.put(IN_FORCE, "0");
        transaction.put(LEFT, Long.toString(setup.seq()));
      }
      transaction.afterCommit(() -> put(next));
    }
  }

  /**
   * Takes up the setup that was in force when the firmware stopped, if nothing has changed under
   * it.
   */
  void resume(Job job) {
    if (seq(IN_FORCE) == 0) {
      return;
    }
    JobRecord<SetupEntry> setup = job.setup(seq(IN_FORCE)).orElse(null);
    Set<String> changed =
        setup == null ? Set.of("the job's name, grid or unit") : Outdated.of(job, setup);
    if (setup == null || !changed.isEmpty()) {
      Logger.warn(
          "The setup {}is not resumed: {} has changed",
          setup == null ? "" : "on " + setup.name() + " ",
          changed.iterator().next());
      return;
    }
    ActiveSetup resumed = ActiveSetup.of(job, setup, List.of(Flag.SETUP_RESUMED), 0);
    active =
        job.setup(seq(IN_DOUBT)).equals(Optional.of(setup))
            ? resumed.with(Flag.ORIENTATION_IN_DOUBT)
            : resumed;
    lean =
        store
            .state(LEVEL)
            .map(
                text -> Lean.of(Pointing.read(JsonIn.parse(text.getBytes(StandardCharsets.UTF_8)))))
            .orElse(null);
    Logger.info("Resumed job {}, set up on {}", job.header().name(), setup.name());
  }

  /** The tracker holds the kernel of the setup that it was started in. */
  private void put(@Nullable ActiveSetup next) {
    ActiveSetup old = active;
    active = next;
    if (next == null || old == null || !next.entry().solution().equals(old.entry().solution())) {
      tracker.stopTracking();
    }
  }

  private long seq(String key) {
    return Long.parseLong(store.state(key).orElse("0"));
  }
}
