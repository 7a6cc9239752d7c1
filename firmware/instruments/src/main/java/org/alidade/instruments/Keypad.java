package org.alidade.instruments;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives the measurements that the operator takes and sends at the instrument. */
public non-sealed interface Keypad extends Capability {
  /**
   * Hands on the records that the operator has sent, those that came during another call too. It is
   * called some twenty times a second, does not wait, and allocates nothing while there is none.
   *
   * @return why a record was lost or the link has failed, or null
   */
  @Nullable Fault listen(Consumer<KeypadRecord> records);

  /** False while readings come only from the keypad; then no reading is asked for. */
  boolean canBePolled();
}
