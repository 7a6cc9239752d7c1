package org.alidade.survey.mark;

import java.util.Locale;

/** Where a mark's position comes from. */
public enum MarkSource {
  /** It was given, and marks a place on the ground. */
  CONTROL,
  /** It was given, to be staked out. */
  DESIGN,
  /** One shot. */
  MEASURED,
  /** Several shots that agree. */
  MEAN,
  /** An adjustment or a traverse. */
  ADJUSTED,
  /** Worked out from other points. */
  COMPUTED,
  /** A setup that was typed in or solved for. */
  STATION,
  /** A field book holds it as coordinates alone. */
  STORED;

  /** The word in a message or a file. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
