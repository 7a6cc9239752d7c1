package org.alidade.benchmarks;

import org.alidade.survey.bench.Workload;
import org.alidade.survey.bench.WorkloadResults;

/** How far apart on the ground, in metres, the two sides of a row may be in any case. */
record Agreement(Miss miss, double metres) {
  private static final double RADIUS = 6.4e6;

  /** The distance between two results of case {@code i}. */
  interface Miss {
    double of(WorkloadResults a, WorkloadResults b, int i);
  }

  /** For easting, northing and any height. */
  static Agreement onGrid(double metres) {
    return new Agreement(
        (a, b, i) ->
            Math.hypot(
                Math.hypot(a.first[i] - b.first[i], a.second[i] - b.second[i]),
                a.third[i] - b.third[i]),
        metres);
  }

  /** For longitude, latitude and any azimuth. Towards a pole the first and last count less. */
  static Agreement onEllipsoid(double metres) {
    return new Agreement(
        (a, b, i) -> {
          double turns = Math.max(turn(a.first[i], b.first[i]), turn(a.third[i], b.third[i]));
          return RADIUS * Math.hypot(a.second[i] - b.second[i], Math.cos(a.second[i]) * turns);
        },
        metres);
  }

  /** For two azimuths and a length. An azimuth counts by how far it would move the other end. */
  static Agreement onLine(double metres) {
    return new Agreement(
        (a, b, i) -> {
          double turns = Math.max(turn(a.first[i], b.first[i]), turn(a.second[i], b.second[i]));
          return Math.hypot(
              a.third[i] - b.third[i], RADIUS * Math.sin(a.third[i] / RADIUS) * turns);
        },
        metres);
  }

  /** Throws unless {@code peer} found what our kernel finds. */
  void require(Workload ours, String peer, WorkloadResults theirs) {
    WorkloadResults expected = new WorkloadResults();
    ours.pass().accept(expected);
    double worst = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      worst = Math.max(worst, miss.of(expected, theirs, i));
    }
    if (!(worst <= metres)) {
      throw new IllegalStateException(
          "%s: Alidade and %s are up to %s m apart".formatted(ours.name(), peer, worst));
    }
  }

  private static double turn(double a, double b) {
    return Math.abs(Math.IEEEremainder(a - b, 2 * Math.PI));
  }
}
