package org.alidade.survey.monitoring;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.station.Precision;

/** A prism as measured in one cycle: the mean of two faces, on the circle as it then stood. */
record PrismSighting(MonitoredPrism prism, LineOfSight seen) {
  /** A configured deviation of 0 would give infinite weights. */
  private static final double LEAST_VARIANCE = 1e-16;

  /** Restored less baseline: direction, zenith angle and slope distance. */
  double[] misclosure(Drift drift) {
    return drift.restore(seen).minus(prism.baseline());
  }

  /**
   * The variances of that, the baseline's included. Centring and heights are not in them, since
   * instrument and prisms stay where they are.
   */
  double[] variances(Precision precision) {
    double share = (1 + 1.0 / prism.baselineCycles()) / 2;
    double[] sigmas = {precision.direction(), precision.zenith(), precision.distance(seen.slope())};
    for (int i = 0; i < sigmas.length; i++) {
      sigmas[i] = Math.max(LEAST_VARIANCE, share * sigmas[i] * sigmas[i]);
    }
    return sigmas;
  }

  /** How each of the three changes with each part of a {@link Drift}. */
  double[][] derivatives() {
    LineOfSight at = prism.baseline();
    double sinA = Math.sin(at.direction());
    double cosA = Math.cos(at.direction());
    double sinZ = Math.sin(at.zenith());
    double cosZ = Math.cos(at.zenith());
    double s = at.slope();
    return new double[][] {
      {cosA / (s * sinZ), -sinA / (s * sinZ), 0, 1, 0, 0},
      {cosZ * sinA / s, cosZ * cosA / s, -sinZ / s, 0, 0, Drift.BENDING * s},
      {sinZ * sinA, sinZ * cosA, cosZ, 0, s, 0}
    };
  }
}
