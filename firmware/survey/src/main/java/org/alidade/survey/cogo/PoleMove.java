package org.alidade.survey.cogo;

import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;

/**
 * A step from the pole in metres on the ground, as seen from the instrument looking at the pole.
 *
 * @param forward level, away from the instrument
 * @param right level, at right angles to that
 * @param up NaN if a height is unknown
 */
public record PoleMove(double forward, double right, double up) {
  /** The step that takes a pole to where it should stand. */
  public static PoleMove between(Horizon horizon, Mark pole, Mark goal) {
    // Plumb lines converge, so the two are compared at one height: the instrument's.
    Sight now = horizon.sightTo(pole.withHeight(Double.NaN), 0);
    Sight then = horizon.sightTo(goal.withHeight(Double.NaN), 0);
    double turn = then.direction() - now.direction();
    return new PoleMove(
        level(then) * Math.cos(turn) - level(now),
        level(then) * Math.sin(turn),
        goal.height() - pole.height());
  }

  static double level(Sight sight) {
    return sight.slope() * Math.sin(sight.zenith());
  }
}
