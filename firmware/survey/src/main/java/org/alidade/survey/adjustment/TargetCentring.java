package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.survey.station.Precision;

/**
 * The error of a target that was centred, and its height read, once for several pointings. It
 * correlates them, so that rounds do not average it away and still check each other closely.
 */
final class TargetCentring {
  /** The most pointings that are correlated with each other, since the cost grows as its square. */
  private static final int MOST_CORRELATED = 20;

  /** How an observation changes as its target moves across the sight, along it, and up. */
  record Lever(int observation, double across, double along, double up) {}

  private final Precision precision;
  private final Map<Integer, List<Lever>> groups = new HashMap<>();
  private int pointings;
  private int added;

  TargetCentring(Precision precision) {
    this.precision = precision;
  }

  /** Counts a pointing. All are counted before any is added. */
  void count() {
    pointings++;
  }

  double planVariance() {
    return groupCount() * precision.targetCentring() * precision.targetCentring();
  }

  double heightVariance() {
    return groupCount() * precision.targetHeight() * precision.targetHeight();
  }

  /**
   * Each of k independent groups has k times the variance, which leaves their mean with the whole.
   * Two pointings are not yet rounds, and the pole may have been plumbed again between them.
   */
  private int groupCount() {
    return pointings <= 2 ? pointings : (pointings + MOST_CORRELATED - 1) / MOST_CORRELATED;
  }

  /** Adds the covariances of one pointing's observations, with each other and with earlier ones. */
  void add(List<Lever> pointing, List<Covariance> out) {
    List<Lever> group = groups.computeIfAbsent(added++ % groupCount(), key -> new ArrayList<>());
    for (Lever b : pointing) {
      for (Lever a : group) {
        double value =
            planVariance() * (a.across * b.across + a.along * b.along)
                + heightVariance() * a.up * b.up;
        // With equal errors in plan and height, a sight's own terms cancel but for rounding.
        if (Math.abs(value) > 1e-12 * planVariance() * Math.abs(a.along * b.along)) {
          out.add(new Covariance(a.observation, b.observation, value));
        }
      }
      group.add(b);
    }
    if (added == pointings) {
      groups.clear();
    }
  }
}
