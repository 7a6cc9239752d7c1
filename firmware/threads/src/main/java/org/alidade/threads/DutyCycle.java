package org.alidade.threads;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * A thread that does some work, sleeps until more is due or it is woken, and so on. Sleeping and
 * waking allocate nothing, which a blocking queue cannot promise.
 */
public final class DutyCycle {
  /** What the thread does. */
  public interface Duty {
    /** Does what is due, and returns the nanoseconds until more will be; 0 for at once. */
    long work();

    /** Runs last, on the same thread, however the work ended. */
    void finish();
  }

  /** Far beyond any honest piece of work. */
  private static final Duration USUAL_LIMIT = Duration.ofMinutes(10);

  private final Thread thread;
  private final Watchdog watchdog;
  private final Wakeup wakeup;
  private volatile boolean stopping;

  /** Prepares a thread whose pieces of work may take ten minutes each. */
  public DutyCycle(String name, Duty duty, Consumer<Throwable> onDeath) {
    this(name, duty, new Wakeup(), USUAL_LIMIT, onDeath);
  }

  /** Likewise one that others wake through {@code wakeup}. */
  public DutyCycle(String name, Duty duty, Wakeup wakeup, Consumer<Throwable> onDeath) {
    this(name, duty, wakeup, USUAL_LIMIT, onDeath);
  }

  /**
   * Prepares the thread. Whatever the duty throws ends it and goes to {@code onDeath}, which also
   * hears, on another thread, of a piece of work that outlasts {@code limit}.
   */
  public DutyCycle(String name, Duty duty, Duration limit, Consumer<Throwable> onDeath) {
    this(name, duty, new Wakeup(), limit, onDeath);
  }

  private DutyCycle(
      String name, Duty duty, Wakeup wakeup, Duration limit, Consumer<Throwable> onDeath) {
    this.wakeup = wakeup;
    thread = new Thread(() -> run(duty), "alidade-" + name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dead, cause) -> onDeath.accept(cause));
    watchdog = new Watchdog(thread, limit, onDeath);
  }

  /** Starts the thread. */
  public void start() {
    thread.start();
    watchdog.start();
  }

  /** Makes the thread work again soon. Any thread may call this. */
  public void wake() {
    wakeup.wake();
  }

  /** Lets the present piece of work end, and waits at most {@code patience} for the thread. */
  public void stop(Duration patience) {
    stopping = true;
    wake();
    try {
      thread.join(patience.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Duty duty) {
    try {
      while (!stopping) {
        wakeup.reset();
        watchdog.begin();
        long nanos = duty.work();
        watchdog.end();
        if (!stopping) {
          wakeup.sleep(nanos);
        }
      }
    } finally {
      // A death is reported only after this, so it is watched too.
      watchdog.begin();
      duty.finish();
    }
  }
}
