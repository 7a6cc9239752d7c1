package org.alidade.survey.setup;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sighted;
import org.alidade.survey.station.Mark;

/** A corrected, face-one sight to a control point. Whatever was not measured is NaN. */
public record Backsight(Mark target, double targetHeight, LineOfSight lineOfSight)
    implements Sighted {

  /** The same sight, with nothing that bears on the station's height. */
  Backsight inPlan() {
    return new Backsight(target, Double.NaN, lineOfSight);
  }

  boolean hasDirection() {
    return !Double.isNaN(direction());
  }

  boolean hasZenith() {
    return !Double.isNaN(zenith());
  }

  boolean hasSlope() {
    return !Double.isNaN(slope());
  }

  /** Whether the height of the prism itself is known. */
  boolean hasHeight() {
    return target.hasHeight() && !Double.isNaN(targetHeight);
  }

  /** The horizontal distance as measured, or NaN. */
  double level() {
    return slope() * Math.sin(zenith());
  }
}
