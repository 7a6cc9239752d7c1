package org.alidade.controller.measuring;

import org.alidade.survey.correction.AxisErrors;
import org.jspecify.annotations.Nullable;

/** Takes the errors of the axes out of each reading. For the command thread. */
public interface AxisCorrector {
  /**
   * Takes these errors out instead of the configured ones, while the instrument of this name is
   * connected; with null, never.
   */
  void calibrate(@Nullable String instrument, AxisErrors errors);

  /** The errors that the configuration gives. */
  AxisErrors configuredAxisErrors();

  /** Those that are taken out now. */
  AxisErrors axisErrors();
}
