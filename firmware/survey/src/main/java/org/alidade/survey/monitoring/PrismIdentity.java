package org.alidade.survey.monitoring;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.LineOfSight;

/**
 * Which prism the instrument has found. Prisms carry no name, so it goes by the place alone.
 *
 * @param nearest the known prism that was last seen nearest to that place
 */
public record PrismIdentity(Verdict verdict, MonitoredPrism nearest) {
  /** Less than two prisms can be apart, and far more than a measurement's error. */
  static final double SAME_PRISM = 0.05;

  /** Whose place it is. */
  public enum Verdict {
    /** That of the prism that was wanted, or a believable step from it. */
    WANTED,
    /** That of another known prism. */
    OTHER,
    /** Nobody's: a stranger, or the wanted prism after a leap. */
    UNKNOWN
  }

  /** Identifies a restored place among {@code known}, which holds {@code wanted} too. */
  public static PrismIdentity of(
      LineOfSight place, MonitoredPrism wanted, List<MonitoredPrism> known, MonitoringRules rules) {
    MonitoredPrism nearest =
        known.stream()
            .min(Comparator.comparingDouble(prism -> prism.last().distanceTo(place)))
            .orElse(wanted);
    double gap = nearest.last().distanceTo(place);
    if (nearest.name().equals(wanted.name())) {
      return new PrismIdentity(gap <= rules.maxStep() ? Verdict.WANTED : Verdict.UNKNOWN, nearest);
    }
    return new PrismIdentity(gap <= SAME_PRISM ? Verdict.OTHER : Verdict.UNKNOWN, nearest);
  }

  /**
   * The orientation that a sight gives to a circle that has lost its zero, if just one known prism
   * has that range and height.
   */
  public static OptionalDouble orientation(
      LineOfSight seen, List<MonitoredPrism> known, Drift drift) {
    double[] fitting =
        known.stream()
            .mapToDouble(prism -> orientationOn(prism, seen, drift))
            .filter(Double::isFinite)
            .toArray();
    return fitting.length == 1 ? OptionalDouble.of(fitting[0]) : OptionalDouble.empty();
  }

  /** NaN if no turn of the circle brings the sight onto the prism. */
  private static double orientationOn(MonitoredPrism prism, LineOfSight seen, Drift drift) {
    double turn = Angles.signed(drift.aimAt(prism.last()).direction() - seen.direction());
    Drift turned = drift.oriented(drift.orientation() + turn);
    return turned.restore(seen).distanceTo(prism.last()) <= SAME_PRISM
        ? turned.orientation()
        : Double.NaN;
  }
}
