package org.alidade.instruments;

import java.time.Duration;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Reading;

/**
 * Tells a late distance from the one asked for, in a protocol without transaction ids: one that was
 * measured to an earlier target has that target's angles. For one thread.
 */
public final class LateDistanceGuard {
  private static final long SUSPECT_NANOS = Duration.ofMinutes(1).toNanos();

  /** Above the unrest of a clamped telescope, and 15 mm at 50 m. */
  private static final double TOLERANCE = Math.toRadians(1 / 60.0);

  private final Board clock;
  private long suspectUntil;
  private double horizontal = Double.NaN;
  private double vertical = Double.NaN;

  /** Suspects nothing yet. */
  public LateDistanceGuard(Board clock) {
    this.clock = clock;
    suspectUntil = clock.nanoTime();
  }

  /** Notes that a distance is missing and may yet come, for a minute from now. */
  public void suspect() {
    suspectUntil = clock.nanoTime() + SUSPECT_NANOS;
  }

  /** Whether the angles must be read and {@link #set} before a distance is asked for. */
  public boolean isSuspect() {
    return clock.nanoTime() - suspectUntil < 0;
  }

  /** Takes the angles just read. They are NaN if they could not be, and then admit anything. */
  public void set(Reading present) {
    horizontal = present.horizontal();
    vertical = present.vertical();
  }

  /** False if a distance is missing and {@code shot} points elsewhere than the telescope does. */
  public boolean admits(Reading shot) {
    return !isSuspect()
        || !(differ(shot.horizontal(), horizontal) || differ(shot.vertical(), vertical));
  }

  private static boolean differ(double one, double other) {
    return Math.abs(Angles.signed(one - other)) > TOLERANCE;
  }
}
