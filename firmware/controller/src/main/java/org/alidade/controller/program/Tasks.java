package org.alidade.controller.program;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.alidade.InputException;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.measuring.Reservation;
import org.alidade.controller.measuring.Tracking;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreException;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.live.Status;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Runs one {@link Task} at a time, on the command thread. Any thread may ask for its status. */
public final class Tasks {
  /** The name of the task that is running, or nothing. */
  private static final String KEY = "task";

  private final JobStore store;
  private final Reservation telescope;
  private final Tracking tracker;
  private final LongSupplier clock;
  private @Nullable Task running;
  private long due;
  private volatile Status.@Nullable Task status;

  /** Sleeps by {@code clock}, which counts nanoseconds and never steps. */
  public Tasks(JobStore store, Reservation telescope, Tracking tracker, LongSupplier clock) {
    this.store = store;
    this.telescope = telescope;
    this.tracker = tracker;
    this.clock = clock;
  }

  /** The task that is running, or else how the last one ended; null if there has been none. */
  public Status.@Nullable Task status() {
    return status;
  }

  /** Nanoseconds until the next step: 0 if it is due, and for ever if there is no task. */
  public long untilDue() {
    return running == null ? Long.MAX_VALUE : Math.max(0, due - now());
  }

  /** Takes the step that is due, and commits it. A {@link StoreException} leaves it due. */
  public void step(Transaction transaction) {
    Task task = running;
    if (task == null) {
      return;
    }
    telescope.reserve(null);
    try {
      Optional<Duration> sleep = task.step(transaction);
      if (sleep.isPresent()) {
        long next = now() + sleep.get().toNanos();
        transaction.afterCommit(() -> due = next);
      } else {
        end(task, null, transaction);
      }
      store.commit(transaction);
    } catch (StoreException e) {
      throw e;
    } catch (InputException | FaultException e) {
      Logger.warn("{} ended: {}", task.name(), e.getMessage());
      fail(task, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      Logger.error(e, "Could not go on with {}", task.name());
      fail(task, "a flaw in the firmware: " + e);
    } finally {
      announce();
    }
  }

  /** The monotonic clock, in nanoseconds. */
  public long now() {
    return clock.getAsLong();
  }

  /** Refuses a command that cannot be carried out beside a task. */
  public void requireNone() {
    if (running != null) {
      throw new InputException(busy(running));
    }
  }

  /** Starts a task when {@code transaction} is committed, unless one is running. */
  public void start(Task task, Transaction transaction) {
    requireNone();
    transaction.put(KEY, task.name());
    transaction.afterCommit(() -> resume(task));
  }

  /** Whether a task of this name was running when the firmware last stopped. */
  public boolean wasRunning(String name) {
    return store.state(KEY).equals(Optional.of(name));
  }

  /** Takes up a task that {@link #wasRunning}, made anew from what it had put in the store. */
  public void resume(Task task) {
    tracker.stopTracking();
    running = task;
    due = now();
    announce();
  }

  /** Ends the task, if there is one, when {@code transaction} is committed. */
  public void stop(Transaction transaction) {
    if (running != null) {
      end(running, "stopped by a command", transaction);
    }
  }

  private void fail(Task task, String why) {
    Transaction transaction = store.begin();
    end(task, why, transaction);
    store.commit(transaction);
  }

  private void end(Task task, @Nullable String error, Transaction transaction) {
    transaction.put(KEY, "");
    transaction.afterCommit(
        () -> {
          running = null;
          telescope.reserve(null);
          status = new Status.Task(task.name(), false, task.progress(), error);
        });
  }

  private void announce() {
    Task task = running;
    if (task != null) {
      telescope.reserve(task.holdsTelescope() ? busy(task) : null);
      status = new Status.Task(task.name(), true, task.progress(), null);
    }
  }

  private static String busy(Task task) {
    return "the instrument is busy with " + task.name() + ". Wait, or send stop";
  }
}
