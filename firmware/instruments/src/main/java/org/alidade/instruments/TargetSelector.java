package org.alidade.instruments;

import org.jspecify.annotations.Nullable;

/** Switches between prism and reflectorless distances. */
public non-sealed interface TargetSelector extends Capability {
  /** Chooses what distances are measured to. Said again after an opening or a restart. */
  @Nullable Fault select(TargetMode mode);

  /** The instrument's own selector, or else one that refers the operator to the keypad. */
  static TargetSelector of(Instrument instrument) {
    return instrument
        .capability(TargetSelector.class)
        .orElse(
            mode ->
                new Fault(
                    "instrument",
                    Fault.Kind.SHOT,
                    "its target mode cannot be chosen from here. Use its keypad"));
  }
}
