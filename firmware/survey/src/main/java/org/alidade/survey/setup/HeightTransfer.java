package org.alidade.survey.setup;

import static org.alidade.survey.setup.BacksightRay.square;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;

/**
 * A station's height as the weighted mean of what the benchmarks give.
 *
 * @param variance of the height of the tilting axis
 * @param misclosures one for each benchmark; a single one is checked by nothing
 */
record HeightTransfer(double height, double variance, List<Misclosure> misclosures) {
  /** (1 µm)² keeps the weights finite for an instrument that is declared perfect. */
  private static final double LEAST_VARIANCE = 1e-12;

  /** A rise hardly depends on the station's own height, so {@code setup} need not have one. */
  static HeightTransfer to(
      Setup setup, Frame frame, Precision precision, List<Benchmark> benchmarks) {
    Horizon horizon = Horizon.at(frame, setup.station().withHeight(0), setup.instrumentHeight());
    Position at = new Position();
    double[] heights = new double[benchmarks.size()];
    double weights = 0;
    double sum = 0;
    for (int i = 0; i < heights.length; i++) {
      Benchmark sight = benchmarks.get(i);
      double azimuth = sight.direction() + setup.orientation();
      horizon.locate(azimuth, sight.zenith(), sight.slope(), sight.targetHeight(), at);
      heights[i] = sight.height() - at.height();
      if (Double.isNaN(heights[i])) {
        throw new InputException(
            "benchmark " + sight.name() + " needs a height, a target height and a distance");
      }
      double weight = 1 / variance(sight, precision);
      weights += weight;
      sum += weight * heights[i];
    }
    double mean = sum / weights;
    List<Misclosure> misclosures = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      double miss = heights.length > 1 ? mean - heights[i] : Double.NaN;
      misclosures.add(new Misclosure(benchmarks.get(i).name(), Double.NaN, Double.NaN, miss));
    }
    return new HeightTransfer(mean, 1 / weights, misclosures);
  }

  /** Puts this height's variance in place of that of a setup. */
  SetupSigma into(SetupSigma plan) {
    return new SetupSigma(
        plan.eastEast(),
        plan.northNorth(),
        variance,
        plan.orientationOrientation(),
        plan.eastNorth(),
        0,
        0,
        plan.eastOrientation(),
        plan.northOrientation(),
        0);
  }

  private static double variance(Benchmark sight, Precision precision) {
    double level = sight.slope() * Math.sin(sight.zenith());
    return square(level) * (square(precision.zenith()) + square(sight.tiltSigma()))
        + square(Math.cos(sight.zenith()) * precision.distance(sight.slope()))
        + square(precision.targetHeight())
        + LEAST_VARIANCE;
  }
}
