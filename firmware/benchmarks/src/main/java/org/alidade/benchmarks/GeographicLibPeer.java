package org.alidade.benchmarks;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.alidade.survey.bench.Workload.SIZE;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.alidade.survey.bench.GeodesicCases;
import org.alidade.survey.bench.WorkloadResults;

/** GeographicLib, asked for no more than we give. Its degrees cost it a multiplication each. */
final class GeographicLibPeer {
  private final GeodesicCases lines;

  GeographicLibPeer(GeodesicCases lines) {
    this.lines = lines;
  }

  void direct(WorkloadResults out) {
    for (int i = 0; i < SIZE; i++) {
      GeodesicData line =
          Geodesic.WGS84.Direct(
              toDegrees(lines.startLatitudes[i]),
              toDegrees(lines.startLongitudes[i]),
              toDegrees(lines.azimuths[i]),
              lines.lengths[i]);
      out.set(i, toRadians(line.lon2), toRadians(line.lat2), toRadians(line.azi2));
    }
  }

  void inverse(WorkloadResults out) {
    for (int i = 0; i < SIZE; i++) {
      GeodesicData line =
          Geodesic.WGS84.Inverse(
              toDegrees(lines.startLatitudes[i]),
              toDegrees(lines.startLongitudes[i]),
              toDegrees(lines.endLatitudes[i]),
              toDegrees(lines.endLongitudes[i]));
      out.set(i, toRadians(line.azi1), toRadians(line.azi2), line.s12);
    }
  }
}
