package org.alidade.controller.program;

import java.time.Duration;
import java.util.Optional;
import org.alidade.controller.store.Transaction;

/** Long work that the command thread does in short steps, answering commands between them. */
public interface Task {
  /** What the status calls it. */
  String name();

  /** How far it has come, in words. */
  String progress();

  /**
   * Does a few seconds' work. If the disk refuses {@code transaction} the step is taken again, so
   * the task should move on {@linkplain Transaction#afterCommit after the commit}. An exception
   * ends the task, and nothing of that step is stored.
   *
   * @return how long to sleep before the next step, or nothing if this was the last
   */
  Optional<Duration> step(Transaction transaction);

  /** Whether commands that measure or turn are refused for now. */
  default boolean holdsTelescope() {
    return true;
  }
}
