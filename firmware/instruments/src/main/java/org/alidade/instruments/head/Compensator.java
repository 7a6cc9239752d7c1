package org.alidade.instruments.head;

import org.alidade.config.SensorHeadSettings.TiltAxis;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** Averages the tilt chip, as it is mounted, into the lean of the standing axis. */
final class Compensator {
  /** Six time constants, for the chip's filter to forget where the head pointed before. */
  private static final long SETTLE_NANOS = 100_000_000;

  private static final int TRACKING_SAMPLES = 8;

  private final Scl3300 chip;
  private final TiltSensor mounting;
  private final Board board;
  private final CountAverage x = new CountAverage();
  private final CountAverage y = new CountAverage();
  private int wanted;
  private int taken;
  private long settled;
  private long firstTime;
  private long lastTime;

  Compensator(Scl3300 chip, TiltSensor mounting, Board board) {
    this.chip = chip;
    this.mounting = mounting;
    this.board = board;
  }

  /** Begins an average, a short one if {@code fast}. */
  @Nullable Fault begin(boolean fast) {
    x.clear();
    y.clear();
    taken = 0;
    wanted = fast ? TRACKING_SAMPLES : mounting.samples();
    Fault fault = chip.prepare();
    settled = board.nanoTime() + (fast ? 0 : SETTLE_NANOS);
    return fault;
  }

  /** Adds a sample, if one is due. */
  @Nullable Fault follow() {
    long now = board.nanoTime();
    if (done() || now - settled < 0) {
      return null;
    }
    Fault fault = chip.sample();
    if (fault != null) {
      return fault;
    }
    x.add(chip.x());
    y.add(chip.y());
    lastTime = now;
    if (taken++ == 0) {
      firstTime = now;
    }
    // Otherwise the limit is applied later, once the zeros that commissioning found are off.
    boolean refused =
        board.playsFirstLogVersion()
            && done()
            && Math.hypot(lean(mounting.along()), lean(mounting.across())) > mounting.maxTilt();
    return refused ? Scl3300.OUT_OF_LEVEL : null;
  }

  boolean done() {
    return taken == wanted;
  }

  /** Writes the finished average. */
  void report(Reading out) {
    double interval = (lastTime - firstTime) * 1e-9 / (taken - 1);
    double correlation = Math.exp(-interval / Scl3300.FILTER_SECONDS);
    double counts = Math.sqrt((x.variance(correlation) + y.variance(correlation)) / 2);
    double random = counts * Scl3300.RADIANS_PER_COUNT;
    double sigma = Math.sqrt(random * random + mounting.zeroSigma() * mounting.zeroSigma());
    out.setTilt(lean(mounting.along()), lean(mounting.across()), sigma);
    out.setTiltCelsius(chip.celsius());
  }

  // When the top of the standing axis leans one way, the arrow that points that way dips.
  private double lean(TiltAxis mounted) {
    double rise = (mounted.axis().isX() ? x : y).mean() * Scl3300.RADIANS_PER_COUNT;
    return -mounted.axis().sign() * rise - mounted.zero();
  }
}
