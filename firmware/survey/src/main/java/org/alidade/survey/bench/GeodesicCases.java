package org.alidade.survey.bench;

import static org.alidade.survey.bench.Workload.SIZE;

import java.util.Random;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.geodesic.GeodesicLine;
import org.alidade.geodesy.geodesic.Geodesics;

/** Geodesics on WGS 84 from anywhere in any azimuth: half up to 19,900 km, half up to 100 km. */
public final class GeodesicCases {
  public final double[] startLatitudes = new double[SIZE];
  public final double[] startLongitudes = new double[SIZE];
  public final double[] azimuths = new double[SIZE];
  public final double[] lengths = new double[SIZE];
  public final double[] endLatitudes = new double[SIZE];
  public final double[] endLongitudes = new double[SIZE];

  private final Geodesics geodesics = new Geodesics(Ellipsoid.named("WGS84"));
  private final GeodesicLine line = new GeodesicLine();

  /** Draws the same lines each time. */
  public GeodesicCases() {
    Random random = new Random(1857);
    for (int i = 0; i < SIZE; i++) {
      startLatitudes[i] = Math.asin(random.nextDouble(-1, 1));
      startLongitudes[i] = random.nextDouble(-Math.PI, Math.PI);
      azimuths[i] = random.nextDouble(-Math.PI, Math.PI);
      lengths[i] = random.nextDouble(random.nextBoolean() ? 19.9e6 : 1e5);
      geodesics.direct(startLatitudes[i], startLongitudes[i], azimuths[i], lengths[i], line);
      endLatitudes[i] = line.latitude2();
      endLongitudes[i] = line.longitude2();
    }
  }

  /** The longitude, latitude and azimuth at the end. */
  public Workload direct() {
    return new Workload(
        "geodesic-direct",
        out -> {
          for (int i = 0; i < SIZE; i++) {
            geodesics.direct(startLatitudes[i], startLongitudes[i], azimuths[i], lengths[i], line);
            out.set(i, line.longitude2(), line.latitude2(), line.azimuth2());
          }
        });
  }

  /** The azimuths at both ends, and the length. */
  public Workload inverse() {
    return new Workload(
        "geodesic-inverse",
        out -> {
          for (int i = 0; i < SIZE; i++) {
            geodesics.inverse(
                startLatitudes[i], startLongitudes[i], endLatitudes[i], endLongitudes[i], line);
            out.set(i, line.azimuth1(), line.azimuth2(), line.length());
          }
        });
  }
}
