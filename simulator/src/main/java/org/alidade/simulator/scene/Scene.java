package org.alidade.simulator.scene;

/**
 * What an ideal digitiser would find at each sensor now: the instrument's own errors are in, the
 * sensor's resolution and protocol are not. Radians and metres. Thread-safe.
 */
public interface Scene {
  /** The horizontal circle, clockwise, in [0, 2π). Steady until the telescope is turned. */
  double horizontal();

  /** The vertical circle from the zenith, in [0, 2π). Steady until the telescope is turned. */
  double vertical();

  /** Fires the distance meter: what it finds, with fresh noise, or NaN if nothing reflects. */
  double distance();

  /** The true lean of the standing axis along the line of sight, signed as in a reading. */
  double tiltAlong();

  /** The true lean of the standing axis across the line of sight, signed as in a reading. */
  double tiltAcross();

  /** The air at the instrument. */
  Weather weather();

  /** The temperature of the instrument, which is that of the air. */
  default double celsius() {
    return weather().celsius();
  }
}
