package org.alidade.fieldbook.observation;

import java.util.Locale;

/** A reason to doubt a point of a field book. */
public enum ShotFlag {
  /** A value has too few or too many digits. */
  ODD_RECORD,
  /** The file holds an offset for it that is not understood. */
  OFFSET_NOT_APPLIED,
  /** The circle was set again with no new setup, or to an arbitrary azimuth. */
  ORIENTATION_IN_DOUBT,
  /** Its setup drew a warning. */
  SETUP_IN_DOUBT,
  /** It differs from another point of the same name. */
  DIFFERS_FROM_KNOWN;

  /** The word in a file. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
