package org.alidade.geodesy.projection;

import org.alidade.geodesy.Ellipsoid;

/**
 * Lambert's azimuthal equal-area projection (EPSG method 9820; Snyder 1987, chapter 24). It is not
 * conformal, and is NaN within about 60 m of a pole and 8° of the origin's antipode.
 */
public final class LambertAzimuthal implements Projection {
  private final Ellipsoid ellipsoid;
  private final Origin origin;
  private final double polarZone;
  private final double radius;
  private final double sinOrigin;
  private final double cosOrigin;

  /** Snyder's D, which makes the scale true in every direction at the origin. */
  private final double aspect;

  /** The origin's scale is not used. */
  public LambertAzimuthal(Ellipsoid ellipsoid, Origin origin) {
    this.ellipsoid = ellipsoid;
    this.origin = origin;
    polarZone = zone(1);
    radius = ellipsoid.semiMinorAxis() * Math.sqrt(polarZone / 2);
    sinOrigin = zone(Math.sin(origin.latitude())) / polarZone;
    cosOrigin = Math.sqrt((1 - sinOrigin) * (1 + sinOrigin));
    aspect =
        cosOrigin == 0 ? 1 : ellipsoid.parallelRadius(origin.latitude()) / (radius * cosOrigin);
  }

  @Override
  public void forward(double latitude, double longitude, GridPoint out) {
    double sin = authalicSine(latitude);
    double cos = cosine(sin);
    double east = Longitudes.sum(longitude, -origin.longitude());
    double near = nearness(sin, cos, east);
    double stretch = radius * Math.sqrt(2 / near);
    double north = cosOrigin * sin - sinOrigin * cos * Math.cos(east);
    out.set(
        origin.falseEasting() + stretch * aspect * cos * Math.sin(east),
        origin.falseNorthing() + stretch / aspect * north);
  }

  @Override
  public void inverse(double easting, double northing, GeoPoint out) {
    double x = (easting - origin.falseEasting()) / (aspect * radius);
    double y = (northing - origin.falseNorthing()) * aspect / radius;
    double cosArc = 1 - (x * x + y * y) / 2;
    double shrink = cosArc > -0.99 ? Math.sqrt((1 + cosArc) / 2) : Double.NaN;
    double authalic = cosArc * sinOrigin + y * shrink * cosOrigin;
    double sin = authalic;
    for (int round = 0; round < 3; round++) {
      double w2 = 1 - ellipsoid.eccentricitySquared() * sin * sin;
      sin += (authalic * polarZone - zone(sin)) * w2 * w2 / 2;
    }
    double latitude = Math.atan2(sin, cosine(sin));
    double east = Math.atan2(x * shrink, cosArc * cosOrigin - y * shrink * sinOrigin);
    out.set(
        latitude, Double.isNaN(latitude) ? Double.NaN : Longitudes.sum(east, origin.longitude()));
  }

  @Override
  public void distortion(double latitude, double longitude, Distortion out) {
    double sin = authalicSine(latitude);
    double cos = cosine(sin);
    double east = Longitudes.sum(longitude, -origin.longitude());
    double near = nearness(sin, cos, east);
    double stretch = radius * Math.sqrt(2 / near);
    double north = cosOrigin * sin - sinOrigin * cos * Math.cos(east);
    double growth = (cosOrigin * sin * Math.cos(east) - sinOrigin * cos) / (2 * near);
    double x = aspect * Math.sin(east) * (growth * cos - sin);
    double y = (growth * north + cosOrigin * cos + sinOrigin * sin * Math.cos(east)) / aspect;
    double perMetre = ellipsoid.parallelRadius(latitude) / (radius * radius * cos);
    out.setOrUndefined(-Math.atan2(x, y), stretch * Math.sqrt(x * x + y * y) * perMetre);
  }

  /** One plus the cosine of the arc from the origin, on the sphere of equal area. */
  private double nearness(double sin, double cos, double east) {
    double near = 1 + sinOrigin * sin + cosOrigin * cos * Math.cos(east);
    return near > 0.01 ? near : Double.NaN;
  }

  private double authalicSine(double latitude) {
    return Math.abs(latitude) <= Math.PI / 2 ? zone(Math.sin(latitude)) / polarZone : Double.NaN;
  }

  private static double cosine(double sin) {
    return Math.abs(sin) <= Albers.MAX_SINE ? Math.sqrt((1 - sin) * (1 + sin)) : Double.NaN;
  }

  private double zone(double sin) {
    return Albers.zone(ellipsoid.eccentricitySquared(), sin);
  }
}
