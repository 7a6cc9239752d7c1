package org.alidade.survey.monitoring;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.station.LocalFrame;

/**
 * How the instrument and the air differ from what they were at the baseline; or the standard
 * deviations of that.
 *
 * @param east with the next two, how far the instrument has moved in its own horizon
 * @param orientation the azimuth of the circle's zero
 * @param scale what distances lack, as a ratio
 * @param refraction by how much the coefficient has grown
 */
public record Drift(
    double east, double north, double up, double orientation, double scale, double refraction) {

  /** A zenith angle's change for each metre of sight and each unit of the coefficient. */
  static final double BENDING = 1 / (2 * LocalFrame.EARTH_RADIUS);

  /** An instrument that stands where it stood, with this orientation. */
  public static Drift none(double orientation) {
    return new Drift(0, 0, 0, orientation, 0, 0);
  }

  /** The same with another orientation. */
  public Drift oriented(double newOrientation) {
    return new Drift(east, north, up, newOrientation, scale, refraction);
  }

  /** What the instrument would have measured at the baseline, with the azimuth as direction. */
  public LineOfSight restore(LineOfSight seen) {
    return seen.plus(orientation, refraction * BENDING * seen.slope(), scale * seen.slope())
        .moved(east, north, up);
  }

  /** The inverse of {@link #restore} without the air, which is near enough to aim by. */
  public LineOfSight aimAt(LineOfSight place) {
    return place.moved(-east, -north, -up).plus(-orientation, 0, 0);
  }

  Drift plus(double[] step) {
    return new Drift(
        east + step[0],
        north + step[1],
        up + step[2],
        orientation + step[3],
        scale + step[4],
        refraction + step[5]);
  }
}
