package org.alidade.fieldbook.observation;

/** What later shots take from a record, and so lose if it cannot be read. */
public enum Basis {
  /** Units and scale. Nothing can be trusted without them, so the file is refused. */
  SETTINGS("settings"),
  STATION("station"),
  ORIENTATION("orientation"),
  INSTRUMENT_HEIGHT("instrument height"),
  TARGET_HEIGHT("target height"),
  /** A stored point, which only a setup that uses it misses. */
  POINT("point");

  final String words;

  Basis(String words) {
    this.words = words;
  }
}
