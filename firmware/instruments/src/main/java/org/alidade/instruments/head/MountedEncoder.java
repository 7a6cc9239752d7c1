package org.alidade.instruments.head;

import org.alidade.config.SensorHeadSettings;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Fault;
import org.jspecify.annotations.Nullable;

/** An encoder as it is mounted, watched for the length of a shot. */
final class MountedEncoder {

  private final Encoder encoder;
  private final SensorHeadSettings.Encoder mounting;
  private double first;
  private double turned;
  private double previous;
  private double early;
  private double late;
  private int positions;

  MountedEncoder(Encoder encoder, SensorHeadSettings.Encoder mounting) {
    this.encoder = encoder;
    this.mounting = mounting;
  }

  /** Takes a shot's first position. */
  @Nullable Fault begin() {
    Fault fault = encoder.read();
    first = encoder.angle();
    turned = 0;
    early = 0;
    late = 0;
    positions = 1;
    return fault;
  }

  /** Takes another. */
  @Nullable Fault follow() {
    Fault fault = encoder.read();
    // As a difference, so that 359°59' and 0°01' are close, and their mean is north.
    double difference = encoder.angle() - first;
    double next = Angles.signed(difference);
    // A short CRC lets some damage through, and SSI has none. What is too small to show as
    // movement is outvoted by its neighbours.
    late = ++positions < 3 ? next : median(previous, turned, next);
    if (positions == 3) {
      early = late;
    }
    previous = turned;
    turned = next;
    return fault;
  }

  private static double median(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** How far the last position is from the first. */
  double movement() {
    return Math.abs(turned);
  }

  /** The circle midway between the medians of the first and last three positions, in [0, 2π). */
  double reading() {
    double angle = first + (early + late) / 2 - mounting.zero();
    return Angles.positive(mounting.reversed() ? -angle : angle);
  }
}
