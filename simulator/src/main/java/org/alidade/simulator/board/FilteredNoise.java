package org.alidade.simulator.board;

import java.util.SplittableRandom;

/** Gaussian noise of unit variance that has passed a first-order filter. */
final class FilteredNoise {
  private final SplittableRandom random;
  private final double timeConstantNanos;
  private double value;
  private long time;

  FilteredNoise(SplittableRandom random, double timeConstantSeconds) {
    this.random = random;
    timeConstantNanos = timeConstantSeconds * 1e9;
    value = random.nextGaussian();
  }

  /** The value at {@code now}, which never goes back. */
  double at(long now) {
    double memory = Math.exp((time - now) / timeConstantNanos);
    time = now;
    value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    return value;
  }
}
