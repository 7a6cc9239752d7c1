package org.alidade.controller.program.sets;

import java.time.Duration;
import java.util.Optional;
import org.alidade.controller.measuring.FaultException;
import org.alidade.controller.program.Task;
import org.alidade.controller.store.Transaction;

/** Sets of angles left to the motor: one pointing a step. */
final class MotorisedSets implements Task {
  /** A passing lorry should not end the sets. */
  private static final int TRIES = 3;

  private final SetsProgram sets;
  private int failures;

  MotorisedSets(SetsProgram sets) {
    this.sets = sets;
  }

  @Override
  public String name() {
    return "sets";
  }

  @Override
  public String progress() {
    return sets.newest().progress();
  }

  @Override
  public Optional<Duration> step(Transaction transaction) {
    try {
      boolean last = sets.turn(transaction);
      failures = 0;
      return last ? Optional.empty() : Optional.of(Duration.ZERO);
    } catch (FaultException e) {
      if (++failures == TRIES) {
        throw e;
      }
      return Optional.of(Duration.ZERO);
    }
  }
}
