package org.alidade.instruments.head;

import org.alidade.instruments.Fault;
import org.jspecify.annotations.Nullable;

/** An absolute angle encoder, used by one thread. */
interface Encoder {
  /** Latches a position. Returns null if {@link #angle} is now good. */
  @Nullable Fault read();

  /** The last good position, in the encoder's own sense and from its own zero, in [0, 2π). */
  double angle();
}
