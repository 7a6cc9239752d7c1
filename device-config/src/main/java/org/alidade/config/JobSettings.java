package org.alidade.config;

import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.Frame;

/**
 * The survey in hand: what its coordinates mean, and the points that are already known.
 *
 * @param standardCodes whether exports draw it by the standard code library if it keeps no other
 */
public record JobSettings(
    String name, Frame frame, ControlPoints control, Tolerances tolerances, boolean standardCodes) {
  /** One that asks for no code library. */
  public JobSettings(String name, Frame frame, ControlPoints control, Tolerances tolerances) {
    this(name, frame, control, tolerances, false);
  }
}
