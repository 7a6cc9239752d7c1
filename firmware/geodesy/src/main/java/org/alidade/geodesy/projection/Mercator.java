package org.alidade.geodesy.projection;

import org.alidade.geodesy.Ellipsoid;

/** Mercator's projection (EPSG methods 9804 and 9805). It is NaN within 0.1° of a pole. */
public final class Mercator implements Projection {
  private final Ellipsoid ellipsoid;
  private final Origin origin;
  private final IsometricLatitude isometric;
  private final double radius;

  /** The origin's scale holds on the equator; its latitude is not used. */
  public Mercator(Ellipsoid ellipsoid, Origin origin) {
    this.ellipsoid = ellipsoid;
    this.origin = origin;
    isometric = new IsometricLatitude(ellipsoid);
    radius = ellipsoid.semiMajorAxis() * origin.scale();
  }

  @Override
  public void forward(double latitude, double longitude, GridPoint out) {
    double east =
        defined(latitude, longitude) ? Longitudes.sum(longitude, -origin.longitude()) : Double.NaN;
    double north = Double.isNaN(east) ? Double.NaN : isometric.of(latitude);
    out.set(origin.falseEasting() + radius * east, origin.falseNorthing() + radius * north);
  }

  @Override
  public void inverse(double easting, double northing, GeoPoint out) {
    double east = (easting - origin.falseEasting()) / radius;
    double latitude = isometric.latitude((northing - origin.falseNorthing()) / radius);
    if (defined(latitude, east) && Math.abs(east) <= Math.PI + 1e-12) {
      out.set(latitude, Longitudes.sum(east, origin.longitude()));
    } else {
      out.set(Double.NaN, Double.NaN);
    }
  }

  @Override
  public void distortion(double latitude, double longitude, Distortion out) {
    out.setOrUndefined(
        defined(latitude, longitude) ? 0 : Double.NaN, radius / ellipsoid.parallelRadius(latitude));
  }

  private static boolean defined(double latitude, double longitude) {
    return Math.abs(latitude) <= Math.toRadians(89.9) && Double.isFinite(longitude);
  }
}
