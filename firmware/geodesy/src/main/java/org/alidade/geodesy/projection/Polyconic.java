package org.alidade.geodesy.projection;

import org.alidade.geodesy.Ellipsoid;

/**
 * The American polyconic (EPSG method 9818; Snyder 1987, chapter 18). It is not conformal, and is
 * NaN beyond 60° from its meridian.
 */
public final class Polyconic implements Projection {
  private final Ellipsoid ellipsoid;
  private final Origin origin;
  private final double equatorNorthing;

  /** The origin's scale is not used. */
  public Polyconic(Ellipsoid ellipsoid, Origin origin) {
    this.ellipsoid = ellipsoid;
    this.origin = origin;
    equatorNorthing = origin.falseNorthing() - ellipsoid.meridianArc(origin.latitude());
  }

  @Override
  public void forward(double latitude, double longitude, GridPoint out) {
    double east = east(latitude, Longitudes.sum(longitude, -origin.longitude()));
    out.set(easting(latitude, east), northing(latitude, east));
  }

  @Override
  public void inverse(double easting, double northing, GeoPoint out) {
    double latitude = ellipsoid.footpointLatitude(northing - equatorNorthing);
    double east = (easting - origin.falseEasting()) / ellipsoid.parallelRadius(latitude);
    // Newton's method; the round after the first small miss leaves only rounding.
    for (int round = 0; round < 20; round++) {
      double dx = easting - easting(latitude, east);
      double dy = northing - northing(latitude, east);
      double cos = Math.cos(east * Math.sin(latitude));
      double sin = Math.sin(east * Math.sin(latitude));
      double x = eastingRate(latitude, east);
      double y = northingRate(latitude, east);
      double determinant = y * cos - x * sin;
      east += (dx * y - dy * x) / (determinant * ellipsoid.parallelRadius(latitude));
      latitude += (dy * cos - dx * sin) / determinant;
      if (Math.abs(dx) + Math.abs(dy) < 1e-3 && !Double.isNaN(east(latitude, east))) {
        out.set(latitude, Longitudes.sum(east, origin.longitude()));
        return;
      }
    }
    out.set(Double.NaN, Double.NaN);
  }

  @Override
  public void distortion(double latitude, double longitude, Distortion out) {
    double east = east(latitude, Longitudes.sum(longitude, -origin.longitude()));
    double x = eastingRate(latitude, east);
    double y = northingRate(latitude, east);
    out.setOrUndefined(
        -Math.atan2(x, y), Math.sqrt(x * x + y * y) / ellipsoid.meridianRadius(latitude));
  }

  private static double east(double latitude, double east) {
    return Math.abs(latitude) <= Math.PI / 2 && Math.abs(east) <= Math.PI / 3 ? east : Double.NaN;
  }

  private double easting(double latitude, double east) {
    return origin.falseEasting()
        + ellipsoid.parallelRadius(latitude) * east * sinc(east * Math.sin(latitude));
  }

  private double northing(double latitude, double east) {
    double angle = east * Math.sin(latitude);
    return equatorNorthing
        + ellipsoid.meridianArc(latitude)
        + ellipsoid.parallelRadius(latitude) * east * angle * sag(angle);
  }

  /** The derivative by latitude. */
  private double eastingRate(double latitude, double east) {
    double angle = east * Math.sin(latitude);
    double slope = Math.abs(angle) < 1e-4 ? -angle / 3 : (Math.cos(angle) - sinc(angle)) / angle;
    return ellipsoid.parallelRadius(latitude) * east * east * Math.cos(latitude) * slope
        - ellipsoid.meridianRadius(latitude) * Math.sin(angle);
  }

  private double northingRate(double latitude, double east) {
    double angle = east * Math.sin(latitude);
    return ellipsoid.parallelRadius(latitude)
            * east
            * east
            * Math.cos(latitude)
            * (sinc(angle) - sag(angle))
        + ellipsoid.meridianRadius(latitude) * Math.cos(angle);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }

  /** (1 − cos x) / x². */
  private static double sag(double x) {
    double half = sinc(x / 2);
    return half * half / 2;
  }
}
