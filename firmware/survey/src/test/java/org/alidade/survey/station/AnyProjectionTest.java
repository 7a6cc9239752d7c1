package org.alidade.survey.station;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.geodesy.projection.Projection;
import org.alidade.survey.Earth;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.Sight;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel where a polynomial is least at ease, and on grids that are not conformal. */
class AnyProjectionTest {
  private static final Ellipsoid GRS80 = Ellipsoid.named("GRS80");
  private static final double RADIUS = 6.4e6;

  /** A site, and the range that its patch must at least have. */
  record Site(String name, Projection projection, double latitude, double longitude, int range) {
    Place place() {
      return Place.degrees(latitude, longitude, 2500);
    }

    Earth earth() {
      return new Earth(GRS80, projection, 0.13, 45);
    }

    Horizon horizon() {
      return new GridHorizon(GRS80, projection, 0.13, 45, earth().mark("S", place()), 2500);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Westings and sheared northings: mirrored, not conformal, and cut along the antimeridian. */
  private static final class Crooked implements Projection {
    @Override
    public void forward(double latitude, double longitude, GridPoint out) {
      out.set(-RADIUS * longitude, RADIUS * (latitude + 0.3 * longitude));
    }

    @Override
    public void inverse(double easting, double northing, GeoPoint out) {
      out.set((northing + 0.3 * easting) / RADIUS, -easting / RADIUS);
    }

    @Override
    public void distortion(double latitude, double longitude, Distortion out) {
      throw new UnsupportedOperationException();
    }
  }

  private static Projection tm(int meridian) {
    return Grid.of("+proj=tmerc +ellps=GRS80 +k=0.9996 +lon_0=" + meridian).projection();
  }

  static Stream<Site> sites() {
    return Stream.of(
        new Site("edge of a zone", tm(9), 45, 12, 5000),
        new Site("southern", tm(147), -38, 145, 5000),
        new Site("equator", tm(9), 0, 6, 5000),
        new Site("30° off the meridian", tm(0), 20, 30, 2500),
        new Site("north pole", tm(0), 90, 0, 5000),
        new Site("beside the south pole", tm(0), -89.99, 20, 5000),
        new Site("antimeridian", tm(177), -17, 179.999, 5000),
        new Site("crooked", new Crooked(), 50, 10, 1250),
        new Site("crooked, near its pole", new Crooked(), 89.9, 10, 0),
        new Site("crooked, 1 km from its cut", new Crooked(), 10, 179.99, 625),
        new Site("crooked, 20 m from its cut", new Crooked(), 10, -179.9998, 0));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void isWithinAHundredthOfAMillimetreAtAnyRangeAndSteepness(Site site) {
    Earth earth = site.earth();
    Horizon horizon = site.horizon();
    Mark mark = earth.mark("S", site.place());
    // At a pole north is whichever meridian the projection's inverse names.
    GeoPoint named = new GeoPoint();
    site.projection.inverse(mark.easting(), mark.northing(), named);
    Place from = new Place(named.latitude(), named.longitude(), mark.height());
    Station station =
        new Station(horizon, new Setup(mark, 0, 2, SetupSigma.NONE), Precision.DEFAULT);
    Random random = new Random(3);
    Position at = new Position();
    double worst = 0;
    for (int i = 0; i < 20_000; i++) {
      double slope =
          i % 2 == 0 ? random.nextDouble(5100) : Math.pow(10, random.nextDouble(-1, 4.7));
      double azimuth = random.nextDouble(2 * PI);
      double zenith = random.nextDouble(PI);
      double level = slope * Math.sin(zenith);
      Place to =
          from.moved(
              level * Math.sin(azimuth), level * Math.cos(azimuth), slope * Math.cos(zenith));
      station.reduce(earth.sight(from, 2, to), 0, at);
      worst = Math.max(worst, StationTest.miss(earth.mark("T", to), at));
    }
    Patch patch = Patch.around(horizon);
    double range = patch == null ? 0 : patch.range();
    System.out.printf("%s: patch of %.0f m, worst miss %.2f µm%n", site, range, worst * 1e6);
    assertEquals(0, worst, 1e-5);
    assertTrue(range >= site.range, "range " + range);
  }

  @ParameterizedTest
  @MethodSource("sites")
  void turnsGridBearingsAndStandardDeviationsWithTheGrid(Site site) {
    Horizon horizon = site.horizon();
    Mark mark = site.earth().mark("S", site.place());
    Precision ofSlopeOnly = new Precision(0, 0, 0.001, 0, 0, 0, 0, 0);
    Station station = new Station(horizon, new Setup(mark, 0, 0, SetupSigma.NONE), ofSlopeOnly);
    Position at = new Position();
    Sight sight = new Sight();
    sight.set(horizon.azimuth(1), PI / 2, 0.1);
    station.reduce(sight, 0, at);
    double easting = at.easting() - mark.easting();
    double northing = at.northing() - mark.northing();
    assertEquals(0, Angles.signed(Math.atan2(easting, northing) - 1), 1e-5);
    assertEquals(Math.abs(easting) / 100, at.sigmaEasting(), 1e-6);
    assertEquals(Math.abs(northing) / 100, at.sigmaNorthing(), 1e-6);
  }
}
