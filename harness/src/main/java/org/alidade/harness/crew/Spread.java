package org.alidade.harness.crew;

/**
 * Upper bounds on standard deviations, from the instrument's data sheet and plane geometry. What a
 * station inherits is added outright, which holds however the errors are correlated.
 *
 * @param place on any one axis, in metres
 * @param orientation of a setup, in radians
 */
record Spread(double place, double orientation) {
  static final Spread EXACT = new Spread(0, 0);

  /** The data sheet, as both the device and the simulator are given it. */
  static final String DATA_SHEET =
      """
      direction_arcsec = 1
      zenith_arcsec = 1
      distance_mm = 1
      distance_ppm = 0
      instrument_centring_mm = 0.5
      target_centring_mm = 0.5
      instrument_height_mm = 0.5
      target_height_mm = 0.5
      """;

  private static final double ANGLE = Math.toRadians(1.0 / 3600);
  private static final double DISTANCE = 0.001;

  /** Of instrument and target together. */
  private static final double CENTRING = Math.hypot(0.0005, 0.0005);

  /** A setup on this point, oriented on a line that is known exactly. */
  Spread onBearing(double length) {
    return new Spread(place, Math.hypot(ANGLE, CENTRING / length));
  }

  /** A setup on this point, oriented on another. */
  Spread onBacksight(Spread backsight, double length) {
    return new Spread(
        place, Math.hypot(ANGLE, Math.hypot(place + backsight.place, CENTRING) / length));
  }

  /** A station that is solved from control: no worse than one sight, over this base. */
  static Spread solved(double longestSight, double base) {
    double sight = EXACT.shot(longestSight).place;
    return new Spread(sight, 2 * sight / base);
  }

  /** A point measured from this setup. */
  Spread shot(double length) {
    double own = Math.hypot(CENTRING, Math.hypot(DISTANCE, ANGLE * length));
    return new Spread(Math.hypot(place + orientation * length, own), 0);
  }
}
