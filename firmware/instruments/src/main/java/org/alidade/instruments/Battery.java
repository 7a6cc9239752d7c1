package org.alidade.instruments;

/** Tells the instrument's charge. */
public non-sealed interface Battery extends Capability {
  /** The charge as last read, or NaN. Asked after each reading, so it must not use the bus. */
  double batteryPercent();

  /** The instrument's battery, or else one whose charge is unknown. */
  static Battery of(Instrument instrument) {
    return instrument.capability(Battery.class).orElse(() -> Double.NaN);
  }
}
