package org.alidade.controller.measuring;

import org.jspecify.annotations.Nullable;

/** Keeps the telescope for one piece of long work. For the command thread. */
public interface Reservation {
  /** Refuses, for this reason, every order to measure or turn; null takes orders again. */
  void reserve(@Nullable String reason);
}
