package org.alidade.survey.station;

import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.Projection;

/**
 * The chain through geocentric coordinates and a projection. The geocentric x axis is turned into
 * the station's meridian, so y is east and neither a pole nor the antimeridian is special.
 */
final class GridHorizon extends Horizon {
  /** Metres. A central difference over this has rounding and truncation errors below 1e-9. */
  private static final double STEP = 10;

  private final Ellipsoid ellipsoid;
  private final Projection projection;
  private final double separation;
  private final double axisHeight;
  private final double longitude;
  private final double sinLatitude;
  private final double cosLatitude;
  private final double axisX;
  private final double axisZ;
  private final double bending;
  private final Curvature curvature;

  GridHorizon(
      Ellipsoid ellipsoid,
      Projection projection,
      double refraction,
      double separation,
      Mark station,
      double axisHeight) {
    this.ellipsoid = ellipsoid;
    this.projection = projection;
    this.axisHeight = axisHeight;
    this.separation = separation;
    GeoPoint place = geographic(projection, station);
    longitude = place.longitude();
    sinLatitude = Math.sin(place.latitude());
    cosLatitude = Math.cos(place.latitude());

    double e2 = ellipsoid.eccentricitySquared();
    double normal = ellipsoid.primeVerticalRadius(place.latitude());
    double meridian = ellipsoid.meridianRadius(place.latitude());
    double height = axisHeight + separation;
    axisX = (normal + height) * cosLatitude;
    axisZ = (normal * (1 - e2) + height) * sinLatitude;
    bending = refraction / (2 * Math.sqrt(meridian * normal));
    double growth = e2 * sinLatitude * cosLatitude / (1 - e2 * sinLatitude * sinLatitude);
    curvature = new Curvature(1 / (normal + height), 1 / (meridian + height), growth);
  }

  private static GeoPoint geographic(Projection projection, Mark mark) {
    GeoPoint place = new GeoPoint();
    projection.inverse(mark.easting(), mark.northing(), place);
    if (Double.isNaN(place.latitude() + place.longitude())) {
      throw new InputException(
          mark.name()
              + " lies outside the grid. Check the CRS, the unit and that easting comes first");
    }
    return place;
  }

  @Override
  void place(double east, double north, double up, Position out) {
    double x = axisX + up * cosLatitude - north * sinLatitude;
    double z = axisZ + up * sinLatitude + north * cosLatitude;
    double fromAxis = Math.sqrt(x * x + east * east);

    // Bowring's iteration (1976), on unnormalised sines and cosines. One round is good to 1 µm
    // within 10 km of the ellipsoid, and two to rounding error at any height that can be sighted.
    double a = ellipsoid.semiMajorAxis();
    double e2 = ellipsoid.eccentricitySquared();
    double axisRatio = 1 - ellipsoid.flattening();
    double sin = z;
    double cos = fromAxis * (1 - e2);
    for (int round = 0; round < 2; round++) {
      double toUnit = 1 / Math.sqrt((1 - e2) * sin * sin + cos * cos);
      double sinReduced = axisRatio * sin * toUnit;
      double cosReduced = cos * toUnit;
      sin = z + e2 * a / axisRatio * sinReduced * sinReduced * sinReduced;
      cos = fromAxis - e2 * a * cosReduced * cosReduced * cosReduced;
    }
    double height =
        (fromAxis * cos + z * sin - a * Math.sqrt((1 - e2) * sin * sin + cos * cos))
            / Math.sqrt(sin * sin + cos * cos);

    projection.forward(
        Math.atan2(sin, cos), Angles.signed(longitude + Math.atan2(east, x)), out.projected);
    out.set(out.projected.easting(), out.projected.northing(), height - separation);
  }

  @Override
  Offset offsetTo(Mark mark, double height) {
    GeoPoint place = geographic(projection, mark);
    double normal = ellipsoid.primeVerticalRadius(place.latitude());
    double ellipsoidal = height + separation;
    double fromAxis = (normal + ellipsoidal) * Math.cos(place.latitude());
    double turn = place.longitude() - longitude;
    double x = fromAxis * Math.cos(turn) - axisX;
    double z =
        (normal * (1 - ellipsoid.eccentricitySquared()) + ellipsoidal) * Math.sin(place.latitude())
            - axisZ;
    return new Offset(
        fromAxis * Math.sin(turn),
        z * cosLatitude - x * sinLatitude,
        x * cosLatitude + z * sinLatitude);
  }

  @Override
  double axisHeight() {
    return axisHeight;
  }

  @Override
  double bending() {
    return bending;
  }

  @Override
  Curvature curvature() {
    return curvature;
  }

  // By differences, since convergence and scale describe only a conformal, right-handed grid.
  @Override
  Jacobian jacobian() {
    Position ahead = new Position();
    Position behind = new Position();
    place(STEP, 0, 0, ahead);
    place(-STEP, 0, 0, behind);
    double eastingByEast = (ahead.easting() - behind.easting()) / (2 * STEP);
    double northingByEast = (ahead.northing() - behind.northing()) / (2 * STEP);
    place(0, STEP, 0, ahead);
    place(0, -STEP, 0, behind);
    return new Jacobian(
        eastingByEast,
        (ahead.easting() - behind.easting()) / (2 * STEP),
        northingByEast,
        (ahead.northing() - behind.northing()) / (2 * STEP));
  }
}
