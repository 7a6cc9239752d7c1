package org.alidade.survey.setup;

import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;

/**
 * One backsight beside what the control says that it should be.
 *
 * @param known the sight to the control point, with the azimuth as its direction
 * @param heightsKnown whether both ends have a height. If not, {@code known} goes to the height
 *     that was measured
 * @param measuredHeight of the prism, or NaN
 */
record BacksightRay(Backsight measured, Sight known, boolean heightsKnown, double measuredHeight) {

  static BacksightRay of(Horizon horizon, boolean stationHasHeight, Backsight sight) {
    Mark target = sight.target();
    boolean heightsKnown = stationHasHeight && sight.hasHeight();
    Sight known =
        horizon.sightTo(
            heightsKnown ? target : target.withHeight(Double.NaN), sight.targetHeight());
    double height = Double.NaN;
    if (sight.hasZenith() && (sight.hasSlope() || Math.sin(sight.zenith()) > 0.01)) {
      double slope = sight.hasSlope() ? sight.slope() : known.slope() / Math.sin(sight.zenith());
      Position prism = new Position();
      horizon.locate(known.direction(), sight.zenith(), slope, 0, prism);
      height = prism.height();
      if (!heightsKnown) {
        known = horizon.sightTo(target.withHeight(height), 0);
      }
    }
    return new BacksightRay(sight, known, heightsKnown, height);
  }

  /** The known horizontal distance. */
  double level() {
    return known.slope() * Math.sin(known.zenith());
  }

  /** The known rise from instrument to prism. */
  double up() {
    return known.slope() * Math.cos(known.zenith());
  }

  /** The orientation that this sight alone gives. */
  double orientation() {
    return known.direction() - measured.direction();
  }

  /** The variance of the target's place across the line of sight, in square metres. */
  double lateralVariance(Precision precision) {
    return square(level() * precision.direction())
        + square(up() * measured.tiltSigma())
        + square(precision.targetCentring());
  }

  Misclosure misclosure(double orientation) {
    double distance = Double.NaN;
    double height = Double.NaN;
    if (measured.hasSlope() && measured.hasZenith()) {
      distance = measured.level() - level();
      if (heightsKnown) {
        height = measuredHeight - measured.targetHeight() - measured.target().height();
      }
    } else if (heightsKnown) {
      distance = measured.slope() - known.slope();
    }
    return new Misclosure(
        measured.target().name(), Angles.signed(orientation - orientation()), distance, height);
  }

  static double square(double value) {
    return value * value;
  }
}
