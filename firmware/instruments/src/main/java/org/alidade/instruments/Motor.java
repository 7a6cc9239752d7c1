package org.alidade.instruments;

import org.jspecify.annotations.Nullable;

/**
 * An instrument's drives, used by the measuring thread alone. Each call returns once the telescope
 * is at rest, within 90 s: null if it is where it should be, or else why it is not.
 */
public non-sealed interface Motor extends Capability {
  /** Turns until the circles read these angles. A vertical reading above π is face two. */
  @Nullable Fault turnTo(double horizontal, double vertical);

  /** Turns to the same aim in the other face. */
  @Nullable Fault changeFace();

  /** Looks around the present aim, and stops with a prism in view. */
  @Nullable Fault search();

  /** Centres on the prism that is in view. */
  @Nullable Fault fineAdjust();
}
