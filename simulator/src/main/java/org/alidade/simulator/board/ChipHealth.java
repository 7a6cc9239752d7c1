package org.alidade.simulator.board;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The failure that one chip has now, if any. Thread-safe. */
final class ChipHealth {
  private final AtomicReference<@Nullable SensorFailure> failure = new AtomicReference<>();

  void set(@Nullable SensorFailure next) {
    failure.set(next);
  }

  boolean has(SensorFailure which) {
    return failure.get() == which;
  }

  /** True once for each dip. */
  boolean powerDipped() {
    return failure.compareAndSet(SensorFailure.POWER_DIP, null);
  }
}
