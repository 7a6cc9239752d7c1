package org.alidade.simulator.board;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.alidade.config.SensorHeadSettings.TiltAxis;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.simulator.scene.Scene;

/**
 * What an inclinometer's axes feel: the scene's lean as mounted, with noise and a drifting zero.
 */
final class TiltElement {
  /** An assumption, not a measurement: 0.001°/√Hz through the chip's filter. */
  static final double USUAL_NOISE = Math.toRadians(0.004);

  private static final double FILTER_HERTZ = 10;

  /** Far quicker than a real chip, so that one simulated job sees the zero's whole spread. */
  private static final double DRIFT_SECONDS = 20;

  private final TiltSensor mounting;
  private final Scene scene;
  private final FilteredNoise[] noises = new FilteredNoise[2];
  private final FilteredNoise[] drifts = new FilteredNoise[2];
  private volatile double noise = USUAL_NOISE;
  private volatile double drift;
  private final AtomicLong aged = new AtomicLong();

  TiltElement(TiltSensor mounting, Scene scene, long seed) {
    this.mounting = mounting;
    this.scene = scene;
    drift = mounting.zeroSigma();
    SplittableRandom random = new SplittableRandom(seed);
    for (int axis = 0; axis < 2; axis++) {
      noises[axis] = new FilteredNoise(random.split(), 1 / (2 * Math.PI * FILTER_HERTZ));
      drifts[axis] = new FilteredNoise(random.split(), DRIFT_SECONDS);
    }
  }

  void setNoise(double noise, double drift) {
    this.noise = noise;
    this.drift = drift;
  }

  /** The elevation of the X (0) or Y (1) arrow as sensed at {@code now}. */
  double sensed(int axis, long now) {
    return elevation(axis)
        + noise * noises[axis].at(now)
        + drift * drifts[axis].at(now + aged.get());
  }

  void age(long nanos) {
    aged.addAndGet(nanos);
  }

  double celsius() {
    return scene.celsius();
  }

  /** How far the Z arrow is from the plumb line. */
  double lean() {
    return Math.sqrt(elevation(0) * elevation(0) + elevation(1) * elevation(1));
  }

  private double elevation(int axis) {
    boolean along = mounting.along().axis().isX() == (axis == 0);
    TiltAxis mounted = along ? mounting.along() : mounting.across();
    double dip = (along ? scene.tiltAlong() : scene.tiltAcross()) + mounted.zero();
    return switch (mounted.axis()) {
      case PLUS_X, PLUS_Y -> -dip;
      case MINUS_X, MINUS_Y -> dip;
    };
  }
}
