package org.alidade.instruments;

/**
 * Why a reading cannot be used. Drivers keep theirs in constants, so that a failed sample allocates
 * nothing.
 *
 * @param sensor the part at fault, as {@code status} names it
 * @param kind whether the part itself is unwell
 * @param words the cause and the mend, for the operator
 */
public record Fault(String sensor, Kind kind, String words) {
  /** Whose fault it is. */
  public enum Kind {
    /** The instrument is well but this shot is not: no target, out of level, moved. */
    SHOT,
    /** The sensor answered, but with an error or a damaged frame. */
    SENSOR,
    /** The sensor or its bus does not answer. The instrument is closed and opened again. */
    LINK
  }

  @Override
  public String toString() {
    return sensor + ": " + words;
  }
}
