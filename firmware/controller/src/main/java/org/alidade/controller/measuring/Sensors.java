package org.alidade.controller.measuring;

import java.util.List;
import org.alidade.survey.correction.Corrections;

/**
 * The instrument's circles and distance meter, for the command thread. A reading that fails throws
 * a {@link FaultException}.
 */
public interface Sensors {
  /** Reads the angles alone. Of an instrument that cannot be polled, waits for the next record. */
  MeasuredShot readAngles();

  /** Measures angles and distance, likewise. */
  MeasuredShot measure();

  /** What is applied to each reading. */
  Corrections corrections();

  /** What the operator should know of the instrument's settings. */
  List<String> warnings();

  /** How the instrument is. For any thread. */
  InstrumentHealth health();
}
