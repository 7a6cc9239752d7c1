package org.alidade.benchmarks;

import java.util.List;
import org.alidade.benchmarks.ProjPeer.Call;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.bench.GeodesicCases;
import org.alidade.survey.bench.GridPlaces;
import org.alidade.survey.bench.SightCases;
import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadResults;

/** Prints one tab-separated row for each pair of a kernel and a peer, provided that they agree. */
public final class BenchmarkReport {
  private static final Agreement POSITION = Agreement.onGrid(1e-6);
  private static final Agreement PLACE = Agreement.onEllipsoid(1e-6);

  private static final int WARMUPS = 5;

  /** The libraries have more code to compile. */
  private static final int PEER_WARMUPS = 10;

  private final Jmh jmh;
  private final ProjPeer proj;

  private BenchmarkReport(String projProgram, boolean quick) {
    int iterations = quick ? 80 : 500;
    jmh = new Jmh(quick ? 1 : 3, quick ? 100 : 500, iterations);
    proj = new ProjPeer(projProgram, iterations);
  }

  /** Takes the program that times PROJ, and {@code --quick} for one short fork of each side. */
  public static void main(String[] arguments) {
    BenchmarkReport report =
        new BenchmarkReport(arguments[0], List.of(arguments).contains("--quick"));
    report.transverseMercator();
    report.shots();
    report.geodesics();
    GridPlaces.otherProjections().forEach(report::otherProjection);
  }

  private void transverseMercator() {
    GridPlaces zone = GridPlaces.zone();
    row(zone.forward(), zone, Call.FORWARD, POSITION);
    row(zone.forward(), JavaPeer.PROJ4J_FORWARD, POSITION);
    row(zone.forward(), JavaPeer.SIS_FORWARD, POSITION);
    row(zone.inverse(), zone, Call.INVERSE, PLACE);
    row(zone.inverse(), JavaPeer.PROJ4J_INVERSE, PLACE);
    // SIS's inverse is up to 17 µm from the three others.
    row(zone.inverse(), JavaPeer.SIS_INVERSE, Agreement.onEllipsoid(50e-6));
    row(zone.forwardBatch(), zone, Call.BATCH, POSITION);
    row(zone.forwardBatch(), JavaPeer.PROJ4J_FORWARD, POSITION);
    row(zone.forwardBatch(), JavaPeer.SIS_BATCH, POSITION);
  }

  // These bounds are what the peers leave out: the ellipsoid's shape along a sight, and all
  // geodesy.
  private void shots() {
    Workload shot = new SightCases().shot();
    row(shot, JavaPeer.LIBRARY_CHAIN, Agreement.onGrid(0.002));
    row(shot, JavaPeer.FLAT_POLAR, Agreement.onGrid(0.5));
  }

  private void geodesics() {
    GeodesicCases lines = new GeodesicCases();
    row(lines.direct(), JavaPeer.GEOGRAPHICLIB_DIRECT, Agreement.onEllipsoid(50e-9));
    row(lines.inverse(), JavaPeer.GEOGRAPHICLIB_INVERSE, Agreement.onLine(50e-9));
  }

  // Most agree to 10 nm. Křovák's is 1 µm from PROJ's, and the inverse of Cassini's 6 µm.
  private void otherProjection(GridPlaces places) {
    row(places.forward(), places, Call.FORWARD, Agreement.onGrid(10e-6));
    row(places.inverse(), places, Call.INVERSE, Agreement.onEllipsoid(10e-6));
  }

  private void row(Workload ours, GridPlaces places, Call call, Agreement agreement) {
    WorkloadResults theirs = new WorkloadResults();
    double nanoseconds = proj.time(places, call, theirs);
    agreement.require(ours, "proj", theirs);
    print(ours, "proj", nanoseconds);
  }

  private void row(Workload ours, JavaPeer peer, Agreement agreement) {
    WorkloadResults theirs = new WorkloadResults();
    peer.pass().accept(theirs);
    agreement.require(ours, peer.label, theirs);
    print(ours, peer.label, jmh.cost(peer.name(), PEER_WARMUPS).nanoseconds());
  }

  private void print(Workload ours, String peer, double peerNanoseconds) {
    String cost = jmh.cost(ours.name(), WARMUPS).row();
    System.out.println(String.join("\t", cost, peer, Decimals.of(peerNanoseconds, 1)));
  }
}
