package org.alidade.benchmarks;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.alidade.survey.bench.Workload.SIZE;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.survey.bench.SightCases;
import org.alidade.survey.bench.WorkloadResults;
import org.alidade.survey.station.Mark;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** The two usual ways to reduce a shot: through libraries, and as if the earth were the grid. */
final class ShotPeers {
  private final SightCases sights;
  private final Mark station;
  private final double axisHeight;
  private final double radius;
  private final Geodesic geodesic;
  private final Projection projection;
  private final ProjCoordinate start = new ProjCoordinate();
  private final ProjCoordinate from = new ProjCoordinate();
  private final ProjCoordinate to = new ProjCoordinate();

  ShotPeers(SightCases sights) {
    this.sights = sights;
    station = sights.setup.station();
    axisHeight = station.height() + sights.setup.instrumentHeight();
    projection = Proj4jPeer.projection(sights.frame.grid());
    projection.inverseProject(new ProjCoordinate(station.easting(), station.northing()), start);
    Ellipsoid ellipsoid = sights.frame.grid().ellipsoid();
    geodesic = new Geodesic(ellipsoid.semiMajorAxis(), ellipsoid.flattening());
    radius = ellipsoid.meanRadius(toRadians(start.y));
  }

  /** Down to the ellipsoid by its mean radius, along GeographicLib's geodesic, then Proj4J. */
  void libraryChain(WorkloadResults out) {
    double bending = sights.frame.refraction() / (2 * radius);
    for (int i = 0; i < SIZE; i++) {
      double slope = sights.slopes[i];
      double zenith = sights.zeniths[i] + bending * slope;
      double level = slope * Math.sin(zenith);
      double fromCentre = radius + axisHeight + slope * Math.cos(zenith);
      GeodesicData end =
          geodesic.Direct(
              start.y,
              start.x,
              toDegrees(sights.directions[i] + sights.setup.orientation()),
              // The angle at the centre equals its tangent to 0.1 mm in 2 km.
              radius * level / fromCentre,
              GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
      from.x = toRadians(end.lon2);
      from.y = toRadians(end.lat2);
      projection.projectRadians(from, to);
      double height = Math.sqrt(level * level + fromCentre * fromCentre) - radius;
      out.set(i, to.x, to.y, height - sights.targetHeights[i]);
    }
  }

  /** Four sines and cosines, with no scale, curvature or refraction. */
  void flatPolar(WorkloadResults out) {
    for (int i = 0; i < SIZE; i++) {
      double level = sights.slopes[i] * Math.sin(sights.zeniths[i]);
      out.set(
          i,
          station.easting() + level * Math.sin(sights.directions[i]),
          station.northing() + level * Math.cos(sights.directions[i]),
          axisHeight + sights.slopes[i] * Math.cos(sights.zeniths[i]) - sights.targetHeights[i]);
    }
  }
}
