package org.alidade.benchmarks;

import static org.alidade.survey.bench.Workload.SIZE;

import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.bench.GridPlaces;
import org.alidade.survey.bench.WorkloadResults;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Proj4J's bare projection, in radians and with reused objects. It has no call for arrays. */
final class Proj4jPeer {
  private final GridPlaces places;
  private final Projection projection;
  private final ProjCoordinate from = new ProjCoordinate();
  private final ProjCoordinate to = new ProjCoordinate();

  Proj4jPeer(GridPlaces places) {
    this.places = places;
    projection = projection(Grid.of(places.projString));
  }

  /** A transverse Mercator grid spells itself {@code etmerc}, which is Krüger's series. */
  static Projection projection(Grid grid) {
    return new CRSFactory().createFromParameters("grid", grid.projString()).getProjection();
  }

  void forward(WorkloadResults out) {
    for (int i = 0; i < SIZE; i++) {
      from.x = places.longitudes[i];
      from.y = places.latitudes[i];
      projection.projectRadians(from, to);
      out.set(i, to.x, to.y);
    }
  }

  void inverse(WorkloadResults out) {
    for (int i = 0; i < SIZE; i++) {
      from.x = places.eastings[i];
      from.y = places.northings[i];
      projection.inverseProjectRadians(from, to);
      out.set(i, to.x, to.y);
    }
  }
}
