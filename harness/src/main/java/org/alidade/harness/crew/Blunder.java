package org.alidade.harness.crew;

import java.util.Locale;

/**
 * One mistake or mishap. Every observation that it spoils carries it until it is mended.
 *
 * @param number tells two of a kind apart
 * @param plain whether the device had the evidence from the start
 * @param remedy the fields of the command that puts it right, where one does
 */
record Blunder(Kind kind, int number, boolean plain, String remedy) {
  enum Kind {
    POLE_HEIGHT,
    PRISM,
    MODE,
    NAME,
    INSTRUMENT_HEIGHT,
    TYPED_STATION,
    SENT_CONTROL,
    CONTROL_FILE,
    /** The circle has turned, or the instrument stands elsewhere, since the setup. */
    DISTURBED,
    /** Nothing is wrong, but the device cannot know that until a check passes. */
    UNCHECKED
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + number;
  }
}
