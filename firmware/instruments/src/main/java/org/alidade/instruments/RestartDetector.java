package org.alidade.instruments;

/** Notices a power cycle that the link survived, which puts the orientation in doubt. */
public non-sealed interface RestartDetector extends Capability {
  /**
   * Whether the instrument has shown, since this was last asked, that it was switched on afresh.
   * Asked after every other call, so it must not use the bus.
   */
  boolean hasRestarted();

  /** The instrument's own detector, or else one that never sees a restart. */
  static RestartDetector of(Instrument instrument) {
    return instrument.capability(RestartDetector.class).orElse(() -> false);
  }
}
