package org.alidade.instruments;

import java.util.function.Consumer;

/** The trigger button and the status light. Thread-safe. */
public interface Controls extends AutoCloseable {
  /** What the light tells the operator. */
  enum Light {
    /** No setup yet: dark. */
    NOT_READY,
    /** Ready to measure, or the last shot is stored: steady. */
    READY,
    /** A shot is under way: dark. */
    BUSY,
    /** The last shot was refused, or the disk takes none: flashing. */
    REFUSED
  }

  /** For an instrument with neither button nor light. */
  Controls NONE =
      new Controls() {
        @Override
        public void onTrigger(Runnable action) {}

        @Override
        public void show(Light light) {}

        @Override
        public void close() {}
      };

  /** Runs {@code action}, on some other thread, once for each press. */
  void onTrigger(Runnable action);

  /** Tells {@code listener} if the thread that serves them dies or hangs. */
  default void onDeath(Consumer<Throwable> listener) {}

  /** Changes the light without blocking. */
  void show(Light light);

  @Override
  void close();
}
