package org.alidade.simulator.site;

import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/** Where a job's coordinates lie in space. */
interface Earth {
  static Earth of(Frame frame) {
    return frame instanceof GridFrame grid
        ? new GridEarth(grid)
        : new LocalEarth((LocalFrame) frame);
  }

  /** The straight line between two points, as east, north and up at the first. */
  Vector line(Mark from, Mark to);

  /** The radius against which the coefficient of refraction is counted there. */
  double radius(Mark place);

  /** A place where the coordinates are in ordinary use. */
  Mark middle();

  /** Whether the coordinates stand for a place at all. */
  boolean holds(Mark place);
}
