package org.alidade.geodesy.projection;

import org.alidade.geodesy.Ellipsoid;

/**
 * Albers's equal-area conic (EPSG method 9822). It is not conformal: the scale along a parallel is
 * the reciprocal of the one reported, which is along the meridian. Each pole is an arc where that
 * scale vanishes, so the inverse is NaN within about 60 m of a pole.
 */
public final class Albers implements Projection {
  /** The sine of the highest latitude that a position fixes to 1 mm. */
  static final double MAX_SINE = 1 - 5e-11;

  private final Ellipsoid ellipsoid;
  private final double eccentricitySquared;
  private final double constant;
  private final double equatorRadiusSquared;
  private final double polarZone;

  /** How fast the square of the radius falls with {@link #zone}. */
  private final double shrinkage;

  private final Cone cone;

  /** The scale is 1 on both standard parallels; the origin's is not used. */
  public Albers(Ellipsoid ellipsoid, Origin origin, double first, double second) {
    Cone.checkParallels(first, second);
    this.ellipsoid = ellipsoid;
    eccentricitySquared = ellipsoid.eccentricitySquared();
    double b2 = Math.pow(ellipsoid.semiMinorAxis(), 2);
    double firstSquared = Math.pow(ellipsoid.parallelRadius(first), 2);
    double firstZone = zone(Math.sin(first));
    constant =
        Math.abs(first - second) < Cone.TANGENT
            ? Math.sin((first + second) / 2)
            : (firstSquared - Math.pow(ellipsoid.parallelRadius(second), 2))
                / (b2 * (zone(Math.sin(second)) - firstZone));
    shrinkage = b2 / constant;
    equatorRadiusSquared = firstSquared / (constant * constant) + shrinkage * firstZone;
    polarZone = zone(1);
    cone = new Cone(constant, origin, radius(origin.latitude()));
  }

  @Override
  public void forward(double latitude, double longitude, GridPoint out) {
    cone.place(radius(latitude), longitude, out);
  }

  @Override
  public void inverse(double easting, double northing, GeoPoint out) {
    double zone = (equatorRadiusSquared - cone.radiusSquared(easting, northing)) / shrinkage;
    // Newton's method on the sine starts within e²/3, and two rounds leave under 2 e⁴ · (2 e⁶/9)².
    double sin = zone / polarZone;
    boolean onEarth = Math.abs(sin) <= MAX_SINE;
    for (int round = 0; round < 2; round++) {
      double w2 = 1 - eccentricitySquared * sin * sin;
      sin += (zone - zone(sin)) * w2 * w2 / 2;
    }
    double latitude = Arctangent.of(sin, Math.sqrt((1 - sin) * (1 + sin)));
    cone.locate(onEarth ? latitude : Double.NaN, easting, northing, out);
  }

  @Override
  public void distortion(double latitude, double longitude, Distortion out) {
    out.setOrUndefined(
        cone.angle(longitude), ellipsoid.parallelRadius(latitude) / (constant * radius(latitude)));
  }

  private double radius(double latitude) {
    double square = equatorRadiusSquared - shrinkage * zone(Math.sin(latitude));
    return Math.abs(latitude) <= Math.PI / 2
        ? Math.copySign(Math.sqrt(square), constant)
        : Double.NaN;
  }

  private double zone(double sin) {
    return zone(eccentricitySquared, sin);
  }

  /** The area between the equator and the parallel of this sine, over πb². */
  static double zone(double eccentricitySquared, double sin) {
    double square = eccentricitySquared * sin * sin;
    return sin * (1 / (1 - square) + IsometricLatitude.atanhRatio(square));
  }
}
