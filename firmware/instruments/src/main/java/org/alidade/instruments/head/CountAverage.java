package org.alidade.instruments.head;

/** The mean of a run of whole counts with correlated noise, and the variance of that mean. */
final class CountAverage {
  /** The variance of rounding to a whole count. */
  private static final double ROUNDING = 1.0 / 12;

  private int samples;
  private long sum;
  private long sumOfSquares;

  void clear() {
    samples = 0;
    sum = 0;
    sumOfSquares = 0;
  }

  void add(int count) {
    samples++;
    sum += count;
    sumOfSquares += (long) count * count;
  }

  double mean() {
    return (double) sum / samples;
  }

  /**
   * The variance of the mean, in counts squared.
   *
   * @param correlation that of the noise in neighbouring samples, which is taken to have passed a
   *     first-order filter; below 1
   */
  double variance(double correlation) {
    double n = samples;
    double scatter = (samples * sumOfSquares - sum * sum) / (n * n);
    // The mean keeps this share of the noise's variance, and the scatter about it shows the rest.
    double kept = 1 / n;
    double power = 1;
    for (int lag = 1; lag < samples; lag++) {
      power *= correlation;
      kept += 2 * (n - lag) * power / (n * n);
    }
    double noise = Math.max(0, scatter - ROUNDING * (1 - 1 / n)) / (1 - kept);
    // Rounding averages out only as far as noise carries the value across the steps. The part that
    // stays is led by the first harmonic of the rounding error, which Gaussian noise damps.
    double stays = Math.exp(-4 * Math.PI * Math.PI * noise);
    return noise * kept + ROUNDING * (stays + (1 - stays) / n);
  }
}
