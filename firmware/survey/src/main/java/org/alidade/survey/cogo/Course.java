package org.alidade.survey.cogo;

import org.alidade.InputException;
import org.alidade.survey.station.Mark;

/** What is known of a new point from one mark: a curve in the grid that it lies on. */
public sealed interface Course {
  /** The mark. */
  Mark from();

  /** The grid bearing from a mark. Nothing behind the mark is on it. */
  static Course bearing(Mark from, double gridBearing) {
    return new Straight(from, gridBearing, false);
  }

  /** The line through two marks, extended both ways. */
  static Course line(Mark from, Mark through) {
    return new Straight(from, Plan.between(from, through).azimuth(), true);
  }

  /** A straight line in the grid. */
  record Straight(Mark from, double gridBearing, boolean bothWays) implements Course {}

  /**
   * A horizontal distance in metres.
   *
   * @param onGround whether it was taped at the mark's height rather than taken from the grid
   */
  record Distance(Mark from, double metres, boolean onGround) implements Course {
    /** Refuses a distance that is none. */
    public Distance {
      if (!(metres >= Plan.SAME && Double.isFinite(metres))) {
        throw new InputException("the distance from " + from.name() + " must be above 0");
      }
    }
  }
}
