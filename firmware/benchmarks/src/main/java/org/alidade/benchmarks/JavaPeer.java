package org.alidade.benchmarks;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.alidade.survey.bench.GeodesicCases;
import org.alidade.survey.bench.GridPlaces;
import org.alidade.survey.bench.SightCases;
import org.alidade.survey.bench.WorkloadResults;

/** The passes of the Java peers. Each is made on demand, so that a JVM loads only what it times. */
@SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
enum JavaPeer {
  PROJ4J_FORWARD("proj4j", () -> new Proj4jPeer(GridPlaces.zone())::forward),
  PROJ4J_INVERSE("proj4j", () -> new Proj4jPeer(GridPlaces.zone())::inverse),
  SIS_FORWARD("sis", () -> new SisPeer(GridPlaces.zone())::forward),
  SIS_INVERSE("sis", () -> new SisPeer(GridPlaces.zone())::inverse),
  SIS_BATCH("sis", () -> new SisPeer(GridPlaces.zone())::forwardBatch),
  LIBRARY_CHAIN("library-chain", () -> new ShotPeers(new SightCases())::libraryChain),
  FLAT_POLAR("flat-polar", () -> new ShotPeers(new SightCases())::flatPolar),
  GEOGRAPHICLIB_DIRECT("geographiclib", () -> new GeographicLibPeer(new GeodesicCases())::direct),
  GEOGRAPHICLIB_INVERSE("geographiclib", () -> new GeographicLibPeer(new GeodesicCases())::inverse);

  final String label;
  private final Supplier<Consumer<WorkloadResults>> maker;

  JavaPeer(String label, Supplier<Consumer<WorkloadResults>> maker) {
    this.label = label;
    this.maker = maker;
  }

  Consumer<WorkloadResults> pass() {
    return maker.get();
  }
}
