package org.alidade.survey.monitoring;

import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Position;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * How far a prism is from its baseline, in metres.
 *
 * @param position where it is now
 * @param shift that less the baseline's coordinates
 * @param sigma the standard deviations of the shift: this cycle's, the baseline's and the setup's
 * @param length of the shift on the ground, free of the grid's scale
 * @param test the shift squared over its covariance. Of a prism at rest it is chi-squared with
 *     three degrees of freedom
 * @param detectable the length that is significant 19 times in 20, even in the weakest direction
 */
public record Displacement(
    Axes position, Axes shift, Axes sigma, double length, double test, double detectable) {

  /** The {@link #test} that a prism at rest passes once in a thousand times. */
  public static final double SIGNIFICANT = 16.266;

  /** The root of the non-centrality at which {@link #SIGNIFICANT} has a power of 95 %. */
  private static final double DETECTABLE_SIGMAS = 5.47;

  /** One value for each axis of the job's grid. */
  public record Axes(double easting, double northing, double height) {
    private static Axes at(Horizon horizon, LineOfSight place) {
      Position at = new Position();
      horizon.locate(place.direction(), place.zenith(), place.slope(), 0, at);
      return new Axes(at.easting(), at.northing(), at.height());
    }

    private Axes minus(Axes other) {
      return new Axes(easting - other.easting, northing - other.northing, height - other.height);
    }
  }

  /** Whether chance is an unlikely cause of it. */
  boolean isSignificant() {
    return test > SIGNIFICANT;
  }

  static Displacement of(PrismSighting sighting, DriftFit fit, Horizon horizon) {
    LineOfSight baseline = sighting.prism().baseline();
    LineOfSight place = fit.drift().restore(sighting.seen());
    DMatrixRMaj polar = fit.covarianceOf(sighting);
    DMatrixRMaj grid = DriftFit.propagate(toGrid(horizon, baseline), polar);
    CommonOps_DDRM.invertSPD(polar, polar);
    DMatrixRMaj misclosure = new DMatrixRMaj(1, 3, true, place.minus(baseline));
    Axes position = Axes.at(horizon, place);
    return new Displacement(
        position,
        position.minus(Axes.at(horizon, baseline)),
        new Axes(Math.sqrt(grid.get(0, 0)), Math.sqrt(grid.get(1, 1)), Math.sqrt(grid.get(2, 2))),
        place.distanceTo(baseline),
        DriftFit.propagate(misclosure, polar).get(0),
        DETECTABLE_SIGMAS * Math.sqrt(NormOps_DDRM.inducedP2(grid)));
  }

  /** The derivatives of the rigorous chain, by differences over about a millimetre. */
  private static DMatrixRMaj toGrid(Horizon horizon, LineOfSight place) {
    double[] steps = {1e-3 / place.slope(), 1e-3 / place.slope(), 1e-3};
    LineOfSight[] beside = {
      place.plus(steps[0], 0, 0), place.plus(0, steps[1], 0), place.plus(0, 0, steps[2])
    };
    Axes origin = Axes.at(horizon, place);
    DMatrixRMaj derivatives = new DMatrixRMaj(3, 3);
    for (int i = 0; i < steps.length; i++) {
      Axes change = Axes.at(horizon, beside[i]).minus(origin);
      derivatives.set(0, i, change.easting() / steps[i]);
      derivatives.set(1, i, change.northing() / steps[i]);
      derivatives.set(2, i, change.height() / steps[i]);
    }
    return derivatives;
  }
}
