package org.alidade.instruments;

import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Follows a moving prism. An instrument without this is tracked by one measurement after another.
 */
public non-sealed interface Tracker extends Capability {
  /** As {@link Instrument#measure}, but as fast as the instrument can. */
  @Nullable Fault track(Reading out);

  /** Ends whatever mode {@link #track} began. Comes before any other order that follows it. */
  default @Nullable Fault endTracking() {
    return null;
  }

  /** The instrument's own tracker, or else its plain measurement. */
  static Tracker of(Instrument instrument) {
    return instrument.capability(Tracker.class).orElse(instrument::measure);
  }
}
