package org.alidade.harness;

/** One way of trying to break a promise. It fails by throwing, and ends by itself. */
interface Trial {
  /** Runs at the bench's size, and reports its figures there. */
  void run(TrialRun bench) throws Exception;
}
