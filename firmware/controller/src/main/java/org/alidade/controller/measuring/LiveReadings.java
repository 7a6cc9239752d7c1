package org.alidade.controller.measuring;

import java.time.Duration;
import java.time.Instant;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.station.Position;
import org.jspecify.annotations.Nullable;

/** The newest of what the instrument sees. The measuring thread writes it; any thread reads. */
public final class LiveReadings {
  /** The circles and the tilt; NaN while the instrument gives none. */
  public record Circles(
      double horizontal, double vertical, double tiltAlong, double tiltAcross, Duration age) {}

  /** Where the tracked prism was; {@code number} counts such samples from 1. */
  public record Fix(long number, Instant time, double easting, double northing, double height) {}

  /** More than any circle jitters. */
  private static final double MOVED = Math.toRadians(0.1);

  private double horizontal = Double.NaN;
  private double vertical = Double.NaN;
  private double tiltAlong = Double.NaN;
  private double tiltAcross = Double.NaN;
  private long readAt = System.nanoTime();
  private long movedAt = readAt;
  private boolean moveExpected;
  private long fixes;
  private long fixedAt;
  private double easting;
  private double northing;
  private double height;

  LiveReadings() {}

  /** The newest angles. */
  public synchronized Circles angles() {
    return new Circles(
        horizontal, vertical, tiltAlong, tiltAcross, Duration.ofNanos(System.nanoTime() - readAt));
  }

  /** The newest position, or null if there has been none since the one numbered {@code seen}. */
  public synchronized @Nullable Fix fixAfter(long seen) {
    if (fixes <= seen) {
      return null;
    }
    // Dated by its age, so that a step of the clock makes it neither fresh nor stale.
    Instant time = Instant.now().minusNanos(System.nanoTime() - fixedAt);
    return new Fix(fixes, time, easting, northing, height);
  }

  /** Whether a reading after this time has shown that the telescope was moved by hand. */
  synchronized boolean hasMovedSince(long nanoTime) {
    return movedAt - nanoTime > 0;
  }

  /** The next reading may differ by the motor's doing. */
  synchronized void expectMove() {
    moveExpected = true;
  }

  synchronized void set(Reading reading) {
    readAt = System.nanoTime();
    if (!moveExpected
        && (Math.abs(Angles.signed(reading.horizontal() - horizontal)) > MOVED
            || Math.abs(reading.vertical() - vertical) > MOVED)) {
      movedAt = readAt;
    }
    moveExpected = false;
    horizontal = reading.horizontal();
    vertical = reading.vertical();
    // A tilt of exactly 0 is what a reading holds when no sensor gave one.
    boolean sensed = reading.tiltAlong() != 0 || reading.tiltAcross() != 0;
    tiltAlong = sensed ? reading.tiltAlong() : reading.levelAlong();
    tiltAcross = sensed ? reading.tiltAcross() : reading.levelAcross();
  }

  synchronized void set(Position position) {
    fixes++;
    fixedAt = System.nanoTime();
    easting = position.easting();
    northing = position.northing();
    height = position.height();
  }

  synchronized void clearAngles() {
    horizontal = Double.NaN;
    vertical = Double.NaN;
    tiltAlong = Double.NaN;
    tiltAcross = Double.NaN;
  }
}
