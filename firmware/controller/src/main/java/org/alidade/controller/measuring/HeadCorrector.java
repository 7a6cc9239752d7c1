package org.alidade.controller.measuring;

import org.alidade.survey.correction.Reading;

/** A sensor head, for the command thread while it finds the head's errors. */
public interface HeadCorrector extends Sensors {
  /** Treats each reading so from now on. */
  void correctHead(HeadCorrection correction);

  /** A reading just as the driver gives it, however far out of level. */
  Reading readUnmounted(boolean withDistance);
}
