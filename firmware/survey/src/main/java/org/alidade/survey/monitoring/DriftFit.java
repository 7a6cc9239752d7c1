package org.alidade.survey.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alidade.survey.station.Precision;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The drift that fits some references best, by least squares.
 *
 * <p>Scale and refraction are also observed as unchanged, with a day's worth of doubt. So any two
 * references give a solution, and what they cannot tell goes into the targets' sigmas.
 */
final class DriftFit {
  private static final int UNKNOWNS = 6;
  private static final int SCALE = 4;
  private static final int REFRACTION = 5;

  /** 1 ppm a kelvin, from winter to summer. */
  private static final double SCALE_SIGMA = 30e-6;

  /** Near the ground the coefficient changes by whole units between night and noon. */
  private static final double REFRACTION_SIGMA = 1;

  /** The start is within decimetres, and each step squares the relative error. */
  private static final int STEPS = 4;

  private final List<PrismSighting> references;
  private final Precision precision;
  private final Drift drift;
  private final DMatrixRMaj covariance;

  private DriftFit(
      List<PrismSighting> references, Precision precision, Drift drift, DMatrixRMaj covariance) {
    this.references = List.copyOf(references);
    this.precision = precision;
    this.drift = drift;
    this.covariance = covariance;
  }

  /**
   * Fits the references that agree, leaving out the worst one at a time. Empty unless those left
   * are a majority, and it is clear which they are.
   */
  static Optional<DriftFit> ofThoseThatAgree(
      List<PrismSighting> all, Precision precision, Drift start) {
    DriftFit fit = of(all, precision, start).orElse(null);
    while (fit != null && 2 * fit.references.size() > all.size()) {
      double misfit = fit.misfit();
      if (fit.references.size() == 2) {
        return misfit <= Displacement.SIGNIFICANT ? Optional.of(fit) : Optional.empty();
      }
      List<DriftFit> fewer = fit.withoutEach();
      // What a reference adds to the misfit is chi-squared with three degrees of freedom.
      if (fewer.isEmpty() || misfit - fewer.get(0).misfit() <= Displacement.SIGNIFICANT) {
        return Optional.of(fit);
      }
      if (fit.references.size() == 3
          && fewer.size() > 1
          && fewer.get(1).misfit() <= Displacement.SIGNIFICANT) {
        return Optional.empty();
      }
      fit = fewer.get(0);
    }
    return Optional.empty();
  }

  /** The fit that defines the baseline's frame, and so has no error. */
  static DriftFit datum(Precision precision, Drift drift) {
    return new DriftFit(List.of(), precision, drift, new DMatrixRMaj(UNKNOWNS, UNKNOWNS));
  }

  Drift drift() {
    return drift;
  }

  Drift sigma() {
    double[] sigmas = new double[UNKNOWNS];
    for (int i = 0; i < UNKNOWNS; i++) {
      sigmas[i] = Math.sqrt(covariance.get(i, i));
    }
    return Drift.none(0).plus(sigmas);
  }

  List<String> names() {
    return references.stream().map(reference -> reference.prism().name()).toList();
  }

  /** The fit to judge a prism by: one that it had no say in, where there is such a one. */
  DriftFit without(PrismSighting sighting) {
    List<PrismSighting> others = new ArrayList<>(references);
    return others.remove(sighting) ? of(others, precision, drift).orElse(this) : this;
  }

  /** The covariance of the misclosure of a prism that is not among the references. */
  DMatrixRMaj covarianceOf(PrismSighting sighting) {
    DMatrixRMaj total = propagate(new DMatrixRMaj(sighting.derivatives()), covariance);
    CommonOps_DDRM.addEquals(total, CommonOps_DDRM.diag(sighting.variances(precision)));
    return total;
  }

  static DMatrixRMaj propagate(DMatrixRMaj derivatives, DMatrixRMaj covariance) {
    return CommonOps_DDRM.multTransB(
        CommonOps_DDRM.mult(derivatives, covariance, null), derivatives, null);
  }

  private static Optional<DriftFit> of(
      List<PrismSighting> references, Precision precision, Drift start) {
    DMatrixRMaj normal =
        CommonOps_DDRM.diag(0, 0, 0, 0, weight(SCALE_SIGMA), weight(REFRACTION_SIGMA));
    for (PrismSighting reference : references) {
      CommonOps_DDRM.multAddTransA(
          weighted(reference, precision), new DMatrixRMaj(reference.derivatives()), normal);
    }
    DMatrixRMaj covariance = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
    if (references.size() < 2 || !CommonOps_DDRM.invertSPD(normal, covariance)) {
      return Optional.empty();
    }
    Drift drift = start;
    for (int step = 0; step < STEPS; step++) {
      DMatrixRMaj gradient = new DMatrixRMaj(UNKNOWNS, 1);
      gradient.set(SCALE, drift.scale() * weight(SCALE_SIGMA));
      gradient.set(REFRACTION, drift.refraction() * weight(REFRACTION_SIGMA));
      for (PrismSighting reference : references) {
        CommonOps_DDRM.multAddTransA(
            weighted(reference, precision), new DMatrixRMaj(reference.misclosure(drift)), gradient);
      }
      drift = drift.plus(CommonOps_DDRM.mult(-1, covariance, gradient, null).getData());
    }
    return Optional.of(new DriftFit(references, precision, drift, covariance));
  }

  private static DMatrixRMaj weighted(PrismSighting reference, Precision precision) {
    DMatrixRMaj rows = new DMatrixRMaj(reference.derivatives());
    CommonOps_DDRM.divideRows(reference.variances(precision), rows);
    return rows;
  }

  private static double weight(double sigma) {
    return 1 / (sigma * sigma);
  }

  /** The best first. */
  private List<DriftFit> withoutEach() {
    return references.stream()
        .map(this::without)
        .filter(fit -> fit.references.size() < references.size())
        .sorted(Comparator.comparingDouble(DriftFit::misfit))
        .toList();
  }

  private double misfit() {
    double sum =
        Math.pow(drift.scale() / SCALE_SIGMA, 2)
            + Math.pow(drift.refraction() / REFRACTION_SIGMA, 2);
    for (PrismSighting reference : references) {
      double[] residuals = reference.misclosure(drift);
      double[] variances = reference.variances(precision);
      for (int i = 0; i < residuals.length; i++) {
        sum += residuals[i] * residuals[i] / variances[i];
      }
    }
    return sum;
  }
}
