package org.alidade.fieldbook.gama;

import org.alidade.geodesy.Decimals;

/**
 * The default standard deviations of one {@code points-observations}, in the file's units; NaN
 * where it has none. That of a distance of D km is constant + factor · D^power millimetres.
 */
record GamaDefaults(
    double direction,
    double angle,
    double zenith,
    double azimuth,
    double constant,
    double factor,
    double power) {
  private static final String DISTANCE = "distance-stdev";

  static GamaDefaults of(GamaTag tag) {
    double[] terms = {Double.NaN, 0, 1};
    String text = tag.text(DISTANCE);
    String[] given = text.isEmpty() ? new String[0] : text.split("\\s+", -1);
    if (given.length > terms.length) {
      throw tag.refusal(DISTANCE + " has one to three numbers: a b c, for a + b·D^c");
    }
    for (int i = 0; i < given.length; i++) {
      terms[i] = tag.parse(DISTANCE, given[i], Decimals::parse);
    }
    return new GamaDefaults(
        tag.number("direction-stdev", Double.NaN),
        tag.number("angle-stdev", Double.NaN),
        tag.number("zenith-angle-stdev", Double.NaN),
        tag.number("azimuth-stdev", Double.NaN),
        terms[0],
        terms[1],
        terms[2]);
  }

  double distance(double metres) {
    return constant + factor * Math.pow(metres / 1000, power);
  }
}
