package org.alidade.instruments;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The machine lacks a bus, or denies it to this user. Unlike an instrument that is switched off or
 * unplugged, that does not mend by waiting, so the firmware does not start.
 */
public final class MissingBusException extends IOException {
  private static final long serialVersionUID = 1;

  /** The message names the bus, the cause and the mend. */
  public MissingBusException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
