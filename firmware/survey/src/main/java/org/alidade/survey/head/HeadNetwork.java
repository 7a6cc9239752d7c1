package org.alidade.survey.head;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Precision;

/**
 * One least-squares adjustment of a head's terms together with the places of all stands and
 * targets. So no coordinates are needed, and a base that shifts as it is turned does no harm. The
 * model is {@link Corrections} itself, so that what is fitted is what will be applied.
 */
final class HeadNetwork {
  private static final List<HeadTerm> TERMS = List.of(HeadTerm.values());
  private static final int ROUNDS = 8;
  private static final double NUDGE = 1e-6;

  /** How well a spot of light is laid on a mark, in metres, however near. */
  private static final double AIMING = 0.0002;

  /** What curvature and refraction add to a zenith angle for each metre. */
  private static final double BENDING = (1 - 0.13) / (2 * 6_371_000);

  /**
   * Weights that hold back each step, as sigmas of 0.1 (radians or metres) for a term and of 10 for
   * a place. What no sight shows thus gets a huge sigma, where it would make the system singular.
   */
  private static final double TERM_DAMPING = 100;

  private static final double PLACE_DAMPING = 0.01;

  /** The weight that keeps the first stand where it is. */
  private static final double DATUM = 1e12;

  /** Where in the unknowns its stand (x, y, z, orientation) and target (x, y, z) begin. */
  private record Ray(Reading reading, int stand, int target) {}

  private final Precision precision;
  private final List<Ray> rays = new ArrayList<>();
  private final double[] unknowns;
  private final double[][] normal;
  private double squares;
  private double worstResidual;
  private int worstSight;

  HeadNetwork(List<HeadReading> taken, HeadMounting mounting, Precision precision) {
    this.precision = precision;
    Map<String, Integer> places = new HashMap<>();
    int size = TERMS.size();
    for (HeadReading each : taken) {
      HeadStep step = CalibrationPlan.STEPS.get(each.step());
      Integer stand = places.putIfAbsent("stand " + step.stand(), size);
      if (stand == null) {
        stand = size;
        size += 4;
      }
      Integer target = places.putIfAbsent(step.target(), size);
      if (target == null) {
        target = size;
        size += 3;
      }
      rays.add(new Ray(each.mounted(mounting), stand, target));
    }
    unknowns = new double[size];
    normal = new double[size][size];
    Set<Integer> placed = new HashSet<>();
    rays.stream().map(Ray::stand).distinct().forEach(stand -> place(stand, placed));
    for (int round = 0; round < ROUNDS; round++) {
      improve();
    }
  }

  double value(HeadTerm term) {
    return unknowns[TERMS.indexOf(term)];
  }

  /** By the stated precision. */
  double sigma(HeadTerm term) {
    double[] unit = new double[unknowns.length];
    unit[TERMS.indexOf(term)] = 1;
    return Math.sqrt(solve(unit)[TERMS.indexOf(term)]);
  }

  /** The standard deviation of unit weight. */
  double scatter() {
    return Math.sqrt(squares / Math.max(1, 3 * rays.size() - unknowns.length + 4));
  }

  /** In sigmas of its observation. */
  double worstResidual() {
    return worstResidual;
  }

  int worstSight() {
    return worstSight;
  }

  /** Of one zenith angle; never below 1″, since a stated 0 can be no weight. */
  double angleSigma() {
    return Math.hypot(
        Math.max(precision.zenith(), Angles.ofArcseconds(1)), rays.get(0).reading().tiltSigma());
  }

  /** Of one short distance; never below the rounding to millimetres. */
  double distanceSigma() {
    return Math.max(precision.distanceConstant(), 0.0003);
  }

  /** First values: lays a stand's sights on the targets placed so far, and places the others. */
  private void place(int stand, Set<Integer> placed) {
    Map<Integer, double[]> seen = new LinkedHashMap<>();
    Sight sight = new Sight();
    for (Ray ray : rays) {
      if (ray.stand() == stand) {
        Corrections.NONE.apply(ray.reading(), sight);
        seen.putIfAbsent(
            ray.target(),
            new double[] {
              sight.direction(),
              sight.slope() * Math.sin(sight.zenith()),
              sight.slope() * Math.cos(sight.zenith())
            });
      }
    }
    List<Integer> known = seen.keySet().stream().filter(placed::contains).toList();
    if (known.size() > 1) {
      double[] a = offset(seen, known.get(0), stand);
      double[] b = offset(seen, known.get(1), stand);
      unknowns[stand + 3] =
          Math.atan2(
                  unknowns[known.get(1)] - unknowns[known.get(0)],
                  unknowns[known.get(1) + 1] - unknowns[known.get(0) + 1])
              - Math.atan2(b[0] - a[0], b[1] - a[1]);
    }
    for (int axis = 0; axis < 3; axis++) {
      if (!known.isEmpty()) {
        unknowns[stand + axis] =
            unknowns[known.get(0) + axis] - offset(seen, known.get(0), stand)[axis];
      }
      for (int target : seen.keySet()) {
        if (!placed.contains(target)) {
          unknowns[target + axis] = unknowns[stand + axis] + offset(seen, target, stand)[axis];
        }
      }
    }
    placed.addAll(seen.keySet());
  }

  private double[] offset(Map<Integer, double[]> seen, int target, int stand) {
    double[] polar = Objects.requireNonNull(seen.get(target));
    double azimuth = polar[0] + unknowns[stand + 3];
    return new double[] {polar[1] * Math.sin(azimuth), polar[1] * Math.cos(azimuth), polar[2]};
  }

  /** One Gauss-Newton step, with derivatives by differences. */
  private void improve() {
    for (int i = 0; i < unknowns.length; i++) {
      Arrays.fill(normal[i], 0);
      normal[i][i] = i < TERMS.size() ? TERM_DAMPING : i < TERMS.size() + 4 ? DATUM : PLACE_DAMPING;
    }
    double[] right = new double[unknowns.length];
    squares = 0;
    worstResidual = 0;
    for (int i = 0; i < rays.size(); i++) {
      add(i, right);
    }
    factor();
    double[] step = solve(right);
    Arrays.setAll(unknowns, i -> unknowns[i] + step[i]);
  }

  private void add(int sight, double[] right) {
    Ray ray = rays.get(sight);
    int[] columns =
        IntStream.concat(
                IntStream.range(0, TERMS.size()),
                IntStream.concat(
                    IntStream.range(ray.stand(), ray.stand() + 4),
                    IntStream.range(ray.target(), ray.target() + 3)))
            .toArray();
    double[] misses = misses(ray);
    double[][] nudged = new double[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      double was = unknowns[columns[j]];
      unknowns[columns[j]] = was + NUDGE;
      nudged[j] = misses(ray);
      unknowns[columns[j]] = was;
    }
    for (int kind = 0; kind < 3; kind++) {
      squares += misses[kind] * misses[kind];
      if (Math.abs(misses[kind]) > worstResidual) {
        worstResidual = Math.abs(misses[kind]);
        worstSight = sight;
      }
      for (int j = 0; j < columns.length; j++) {
        double slope = (nudged[j][kind] - misses[kind]) / NUDGE;
        right[columns[j]] -= slope * misses[kind];
        for (int k = 0; k < columns.length; k++) {
          normal[columns[j]][columns[k]] += slope * (nudged[k][kind] - misses[kind]) / NUDGE;
        }
      }
    }
  }

  /** Direction, zenith angle and distance as corrected, less as the places give them, in sigmas. */
  private double[] misses(Ray ray) {
    Reading reading = ray.reading();
    Sight sight = new Sight();
    new Corrections(HeadTerm.axes(this::value), Double.NaN, null, HeadTerm.head(this::value, 0))
        .apply(reading, sight);
    double x = unknowns[ray.target()] - unknowns[ray.stand()];
    double y = unknowns[ray.target() + 1] - unknowns[ray.stand() + 1];
    double z = unknowns[ray.target() + 2] - unknowns[ray.stand() + 2];
    double level = Math.sqrt(x * x + y * y);
    double aiming = AIMING / reading.slope();
    double direction =
        Math.hypot(
            Math.hypot(precision.direction(), aiming / Math.sin(reading.vertical())),
            reading.tiltSigma() / Math.tan(reading.vertical()));
    return new double[] {
      Angles.signed(sight.direction() + unknowns[ray.stand() + 3] - Math.atan2(x, y)) / direction,
      (sight.zenith() - BENDING * level - Math.atan2(level, z)) / Math.hypot(angleSigma(), aiming),
      (sight.slope() - Math.sqrt(level * level + z * z))
          / (distanceSigma() + precision.distanceScale() * reading.slope())
    };
  }

  /** Cholesky's, into the lower triangle. */
  private void factor() {
    for (int i = 0; i < normal.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = normal[i][j];
        for (int k = 0; k < j; k++) {
          sum -= normal[i][k] * normal[j][k];
        }
        normal[i][j] = i == j ? Math.sqrt(Math.max(sum, PLACE_DAMPING)) : sum / normal[j][j];
      }
    }
  }

  private double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= normal[i][k] * x[k];
      }
      x[i] /= normal[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= normal[k][i] * x[k];
      }
      x[i] /= normal[i][i];
    }
    return x;
  }
}
