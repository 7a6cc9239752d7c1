package org.alidade.survey.adjustment;

import java.util.List;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.plane.PlaneVector;

/** The middle value, which one blunder among three does not move far. */
final class Median {
  private Median() {}

  /** One of the values, or NaN if there is none. */
  static double of(List<Double> values) {
    return values.isEmpty() ? Double.NaN : values.stream().sorted().toList().get(values.size() / 2);
  }

  static double ofAngles(List<Double> angles) {
    double mean =
        angles.stream()
            .map(a -> PlaneVector.polar(a, 1))
            .reduce(PlaneVector.ORIGIN, PlaneVector::plus)
            .azimuth();
    return mean + of(angles.stream().map(angle -> Angles.signed(angle - mean)).toList());
  }
}
