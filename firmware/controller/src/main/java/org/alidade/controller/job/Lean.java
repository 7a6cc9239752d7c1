package org.alidade.controller.job;

import org.alidade.geodesy.angle.Angles;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.RawReading;
import org.jspecify.annotations.Nullable;

/**
 * The lean of the standing axis in a frame that does not turn with the alidade, in radians.
 *
 * @param zero towards the circle's zero
 * @param right towards its 90°
 */
record Lean(double zero, double right, double sigma) {
  /** Far more than a tripod settles, and a quarter of what a compensator can take. */
  private static final double JUMP = Math.toRadians(1.0 / 60);

  private static final double SIGMAS = 6;

  /** That of a pointing, or null if nothing sensed it. */
  static @Nullable Lean of(Pointing seen) {
    RawReading.Tilt tilt = seen.raw().tilt();
    // A tilt of exactly 0 is what a reading holds when no sensor gave one.
    boolean sensed = tilt.alongArcsec() != 0 || tilt.acrossArcsec() != 0;
    double along = Angles.ofArcseconds(sensed ? tilt.alongArcsec() : tilt.levelAlongArcsec());
    double across = Angles.ofArcseconds(sensed ? tilt.acrossArcsec() : tilt.levelAcrossArcsec());
    double cos = Math.cos(Math.toRadians(seen.raw().hzDeg()));
    double sin = Math.sin(Math.toRadians(seen.raw().hzDeg()));
    return Double.isNaN(along + across)
        ? null
        : new Lean(
            along * cos - across * sin,
            along * sin + across * cos,
            sensed ? JobUnits.lineOfSight(seen).tiltSigma() : 0);
  }

  /** Whether the tripod has most likely been knocked between the two. */
  boolean hasJumpedTo(Lean now) {
    return Math.hypot(now.zero - zero, now.right - right)
        > Math.max(JUMP, SIGMAS * Math.hypot(sigma, now.sigma));
  }
}
