package org.alidade.survey.setup;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Horizon;

/**
 * A circle reading whose line has a known angle from north.
 *
 * @param fromTrueNorth whether {@code angle} is a geodetic azimuth rather than a grid bearing
 */
public record Bearing(double direction, double angle, boolean fromTrueNorth) {
  /** The orientation that it gives the circle of an instrument with this horizon. */
  public double orientation(Horizon horizon) {
    return Angles.positive((fromTrueNorth ? angle : horizon.azimuth(angle)) - direction);
  }
}
