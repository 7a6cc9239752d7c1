package org.alidade.simulator.site;

/** Where light comes from, for an observer: clockwise from north, down from the zenith, how far. */
public record LightRay(double azimuth, double zenith, double length) {
  /** The ray along a line given as east, north and up. */
  static LightRay along(Vector line) {
    return new LightRay(
        Math.atan2(line.x(), line.y()),
        Math.atan2(Math.hypot(line.x(), line.y()), line.z()),
        line.length());
  }

  /** As it arrives through air that bends it down: its source seems higher than it is. */
  LightRay refracted(double coefficient, double earthRadius) {
    return new LightRay(azimuth, zenith - coefficient * length / (2 * earthRadius), length);
  }

  /** The unit vector. */
  Vector direction() {
    return new Vector(0, 0, 1).aboutX(-zenith).aboutZ(-azimuth);
  }
}
