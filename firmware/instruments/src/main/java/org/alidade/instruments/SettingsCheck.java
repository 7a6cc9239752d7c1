package org.alidade.instruments;

import java.util.List;

/** Looks for settings on the instrument that would spoil the work. */
public non-sealed interface SettingsCheck extends Capability {
  /** What the operator should know of the instrument's settings. Asked at each setup. */
  List<String> warnings();

  /** The instrument's own check, or else one that finds nothing. */
  static SettingsCheck of(Instrument instrument) {
    return instrument.capability(SettingsCheck.class).orElse(List::of);
  }
}
