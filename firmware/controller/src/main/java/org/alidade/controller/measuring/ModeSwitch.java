package org.alidade.controller.measuring;

import org.alidade.instruments.TargetMode;

/** Switches the distance meter between prism and surface. For the command thread. */
public interface ModeSwitch {
  /** Chooses what distances are measured to, and keeps to that when the instrument restarts. */
  void select(TargetMode mode);
}
