package org.alidade.survey.bench;

import static org.alidade.survey.bench.Workload.SIZE;

import java.util.List;
import java.util.Random;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.geodesy.projection.Projection;

/** Points spread over the area of one grid, each both as a place and as a position. */
public final class GridPlaces {
  static final String ZONE = "+proj=utm +zone=32 +ellps=GRS80";

  /** Without a datum shift, which a peer would apply and the projection does not. */
  public final String projString;

  public final double[] latitudes = new double[SIZE];
  public final double[] longitudes = new double[SIZE];
  public final double[] eastings = new double[SIZE];
  public final double[] northings = new double[SIZE];

  private final String name;
  private final Projection projection;
  private final GridPoint point = new GridPoint();
  private final GeoPoint place = new GeoPoint();

  /** The bounds are in degrees. */
  private GridPlaces(
      String name, double south, double north, double west, double east, String projString) {
    this.name = name;
    this.projString = projString;
    projection = Grid.of(projString).projection();
    Random random = new Random(1912);
    for (int i = 0; i < SIZE; i++) {
      latitudes[i] = Math.toRadians(random.nextDouble(south, north));
      longitudes[i] = Math.toRadians(random.nextDouble(west, east));
      projection.forward(latitudes[i], longitudes[i], point);
      eastings[i] = point.easting();
      northings[i] = point.northing();
    }
  }

  /** A whole UTM zone. */
  public static GridPlaces zone() {
    return new GridPlaces("tm", -80, 84, 6, 12, ZONE);
  }

  /** A grid of each other projection, named as in PROJ, over the country that it was made for. */
  public static List<GridPlaces> otherProjections() {
    return List.of(
        new GridPlaces(
            "lcc",
            42,
            51,
            -5,
            8,
            "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +ellps=GRS80"),
        new GridPlaces(
            "aea",
            25,
            49,
            -125,
            -67,
            "+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +ellps=GRS80"),
        new GridPlaces(
            "cass",
            52.3,
            52.7,
            13.1,
            13.8,
            "+proj=cass +lat_0=52.41865 +lon_0=13.6272 +ellps=bessel"),
        new GridPlaces(
            "sterea",
            50.7,
            53.7,
            3.2,
            7.2,
            "+proj=sterea +lat_0=52.15616 +lon_0=5.38764 +k=0.9999079 +ellps=bessel"),
        new GridPlaces(
            "stere", -90, -60, -180, 180, "+proj=stere +lat_0=-90 +lat_ts=-71 +ellps=WGS84"),
        new GridPlaces(
            "omerc",
            1,
            7,
            109,
            119,
            "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.31582 +gamma=53.1301 +k=0.99984 +ellps=GRS80"),
        new GridPlaces(
            "somerc",
            45.8,
            47.8,
            6,
            10.5,
            "+proj=somerc +lat_0=46.95241 +lon_0=7.43958 +ellps=bessel"),
        new GridPlaces(
            "krovak",
            47.7,
            51,
            12,
            22.5,
            "+proj=krovak +lat_0=49.5 +lon_0=24.83333 +k=0.9999 +ellps=bessel"),
        new GridPlaces(
            "gstmerc",
            -21.4,
            -20.8,
            55.2,
            55.9,
            "+proj=gstmerc +lat_0=-21.11667 +lon_0=55.53333 +ellps=intl"));
  }

  /** Easting and northing, one point a call. */
  public Workload forward() {
    return new Workload(
        name + "-forward",
        out -> {
          for (int i = 0; i < SIZE; i++) {
            projection.forward(latitudes[i], longitudes[i], point);
            out.set(i, point.easting(), point.northing());
          }
        });
  }

  /** Easting and northing, all points in one call. */
  public Workload forwardBatch() {
    return new Workload(
        name + "-forward-batch",
        out -> projection.forward(latitudes, longitudes, out.first, out.second, SIZE));
  }

  /** Longitude and latitude, one point a call. */
  public Workload inverse() {
    return new Workload(
        name + "-inverse",
        out -> {
          for (int i = 0; i < SIZE; i++) {
            projection.inverse(eastings[i], northings[i], place);
            out.set(i, place.longitude(), place.latitude());
          }
        });
  }
}
