package org.alidade.protocol.command;

/**
 * The most that a command does. The guards of the device go by this, and by no list of commands.
 */
public enum Effect {
  /** It changes nothing, so doing it twice does no harm. */
  READS,
  /** It changes the job or the device's state, and takes no reading. */
  STORES,
  /** It reads the instrument as it is aimed, and may store the result. */
  MEASURES,
  /** It may turn the telescope. */
  MOVES
}
