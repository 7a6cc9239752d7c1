package org.alidade.instruments.head;

/** Turns the levels of a bouncing contact, sampled evenly, into presses. */
final class Debouncer {
  private static final int STEADY_SAMPLES = 4;

  // Begins as if held, so that a stuck button or a shorted cable never fires a shot.
  private boolean held = true;
  private int contrary;

  /** Takes a sample, and is true once for each press. */
  boolean pressed(boolean closed) {
    contrary = closed == held ? 0 : contrary + 1;
    if (contrary < STEADY_SAMPLES) {
      return false;
    }
    contrary = 0;
    held = closed;
    return closed;
  }
}
