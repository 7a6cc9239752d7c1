package org.alidade.threads;

import java.time.Duration;

/** Closes something in good order when the process is told to end. */
public final class Shutdown {
  private Shutdown() {}

  /**
   * Ends the process with status 1 after {@code grace}, if it is still there. Whatever has hung may
   * hold a lock that closing needs, or that a shutdown hook does.
   */
  public static void haltAfter(Duration grace) {
    try {
      Thread timer = new Thread(() -> sleepAndHalt(grace), "alidade-halt");
      timer.setDaemon(true);
      timer.start();
    } catch (OutOfMemoryError e) {
      Runtime.getRuntime().halt(1);
    }
  }

  private static void sleepAndHalt(Duration grace) {
    try {
      Thread.sleep(grace.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  /** Does {@code work}. If Ctrl-C or SIGTERM comes meanwhile, {@code stop} runs and all ends. */
  public static void guard(Runnable stop, Runnable work) {
    Thread hook = new Thread(stop, "alidade-shutdown");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException ending) {
        // Work that fails because it was stopped has nothing to report: wait for the end.
        Runtime.getRuntime().exit(0);
      }
    }
  }
}
