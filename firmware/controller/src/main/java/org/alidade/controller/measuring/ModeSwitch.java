package org.alidade.controller.measuring;

import org.alidade.instruments.TargetMode;

/** Tells the distance meter what it measures to. For the command thread. */
public interface ModeSwitch {
  /** Chooses what distances are measured to, and keeps to that when the instrument restarts. */
  void select(TargetMode mode);

  /** Puts this constant, in metres, into distances to a prism; with NaN, the configured one. */
  void usePrismConstant(double metres);
}
