package org.alidade.simulator.site;

import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;

/**
 * The earth of a map grid: its chart solved for latitude and longitude, then geocentric vectors.
 */
final class GridEarth implements Earth {
  private static final int MAX_ROUNDS = 40;

  /** In radians: about 60 cm for the differences, and 2,000 km for one step of the search. */
  private static final double PROBE = 1e-7;

  private static final double LONGEST_STEP = 0.3;

  /** A step that closes this many metres leaves only rounding. */
  private static final double LAST_MISS = 1e-3;

  private record Place(double latitude, double longitude) {
    /** By these angles, over a pole if need be. */
    Place moved(double east, double north) {
      Vector up =
          new Vector(east, north, 1).aboutX(Math.PI / 2 - latitude).aboutZ(Math.PI / 2 + longitude);
      return new Place(Math.atan2(up.z(), Math.hypot(up.x(), up.y())), Math.atan2(up.y(), up.x()));
    }
  }

  private final IndependentProjection chart;
  private final Place centre;
  private final double unit;
  private final double separation;
  private final double equator;
  private final double eccentricitySquared;

  GridEarth(GridFrame frame) {
    Grid grid = frame.grid();
    chart = new IndependentProjection(grid);
    centre = new Place(grid.centre().latitude(), grid.centre().longitude());
    unit = grid.unit().metres();
    separation = frame.geoidSeparation();
    if (Double.isNaN(separation)) {
      throw new InputException(
          "reduction.geoid: the simulator has no geoid model. Give geoid_separation instead");
    }
    equator = grid.ellipsoid().semiMajorAxis();
    eccentricitySquared = grid.ellipsoid().eccentricitySquared();
  }

  @Override
  public Vector line(Mark from, Mark to) {
    Place here = geographic(from, centre);
    return geocentric(geographic(to, here), to.height())
        .minus(geocentric(here, from.height()))
        .aboutZ(-Math.PI / 2 - here.longitude)
        .aboutX(here.latitude - Math.PI / 2);
  }

  /** Gauss's mean radius, √(MN). */
  @Override
  public double radius(Mark place) {
    double normal = normal(geographic(place, centre).latitude);
    return normal * normal / equator * Math.sqrt(1 - eccentricitySquared);
  }

  @Override
  public Mark middle() {
    Vector at = project(centre);
    return new Mark(
        "middle", Math.rint(at.x() / unit) * unit, Math.rint(at.y() / unit) * unit, Double.NaN);
  }

  @Override
  public boolean holds(Mark place) {
    return !Double.isNaN(geographic(place, centre).latitude);
  }

  /** By Newton's method, so that no inverse formula need be trusted; NaN if there is no place. */
  private Place geographic(Mark mark, Place start) {
    Place place = start;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Vector at = project(place);
      Vector miss = new Vector(mark.easting(), mark.northing(), 0).minus(at);
      Vector byEast = project(place.moved(PROBE, 0)).minus(at);
      Vector byNorth = project(place.moved(0, PROBE)).minus(at);
      double east = PROBE * area(miss, byNorth) / area(byEast, byNorth);
      double north = PROBE * area(byEast, miss) / area(byEast, byNorth);
      double damping = Math.min(1, LONGEST_STEP / Math.hypot(east, north));
      place = place.moved(damping * east, damping * north);
      if (miss.length() < LAST_MISS) {
        return place;
      }
    }
    return new Place(Double.NaN, Double.NaN);
  }

  private static double area(Vector first, Vector second) {
    return first.x() * second.y() - first.y() * second.x();
  }

  private Vector project(Place place) {
    return chart.project(place.latitude, place.longitude);
  }

  private Vector geocentric(Place place, double height) {
    double normal = normal(place.latitude);
    double above = height + separation;
    return new Vector(
            (normal + above) * Math.cos(place.latitude),
            0,
            (normal * (1 - eccentricitySquared) + above) * Math.sin(place.latitude))
        .aboutZ(place.longitude);
  }

  private double normal(double latitude) {
    return equator / Math.sqrt(1 - eccentricitySquared * Math.pow(Math.sin(latitude), 2));
  }
}
