package org.alidade.simulator.site;

import static org.alidade.survey.station.LocalFrame.EARTH_RADIUS;

import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/** The earth of a local job: flat, or a sphere whose surface passes through the instrument. */
record LocalEarth(LocalFrame frame) implements Earth {
  @Override
  public Vector line(Mark from, Mark to) {
    double east = (to.easting() - from.easting()) / frame.scale();
    double north = (to.northing() - from.northing()) / frame.scale();
    double rise = to.height() - from.height();
    if (!frame.curvature()) {
      return new Vector(east, north, rise);
    }
    return new Vector(0, 0, EARTH_RADIUS + rise)
        .aboutX(-Math.hypot(east, north) / EARTH_RADIUS)
        .aboutZ(-Math.atan2(east, north))
        .minus(new Vector(0, 0, EARTH_RADIUS));
  }

  @Override
  public double radius(Mark place) {
    return EARTH_RADIUS;
  }

  @Override
  public Mark middle() {
    double unit = frame.unit().metres();
    return new Mark("middle", 1000 * unit, 5000 * unit, Double.NaN);
  }

  @Override
  public boolean holds(Mark place) {
    return true;
  }
}
