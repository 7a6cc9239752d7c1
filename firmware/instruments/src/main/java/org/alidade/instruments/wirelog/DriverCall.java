package org.alidade.instruments.wirelog;

import java.util.Locale;

/** The calls to an instrument and its motor that may use a bus. */
public enum DriverCall {
  OPEN,
  NAME,
  MEASURE,
  TRACK,
  END_TRACKING,
  READ_ANGLES,
  /** With the target mode. */
  SELECT,
  WARNINGS,
  LISTEN,
  /** With both angles, in radians. */
  TURN_TO,
  CHANGE_FACE,
  SEARCH,
  FINE_ADJUST,
  CLOSE;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** As a log spells it. */
  public String word() {
    return word;
  }
}
