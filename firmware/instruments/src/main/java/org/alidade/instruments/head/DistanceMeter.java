package org.alidade.instruments.head;

import java.io.IOException;
import org.alidade.instruments.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A distance meter that works while the head reads its other sensors, used by one thread. Each step
 * returns null if it went well.
 */
interface DistanceMeter {
  /** Wakes the meter and checks that it answers. */
  @Nullable Fault start();

  /** Makes sure that no answer to an earlier command can be taken for the next. */
  @Nullable Fault prepare();

  /** Begins one measurement, a quick one if {@code fast}. */
  @Nullable Fault fire(boolean fast);

  /** Waits up to {@code millis} for the answer. It is a fault when the answer is overdue. */
  @Nullable Fault poll(int millis);

  /** The distance that was last fired for, or NaN until it has come. */
  double metres();

  /** Whether the signal of that distance was worse than the configuration allows. */
  default boolean hadPoorSignal() {
    return false;
  }

  /** Asks for the metres that the meter itself adds to every result; NaN if it does not say. */
  default double ownOffset() throws IOException {
    return Double.NaN;
  }
}
