package org.alidade.survey.head;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alidade.survey.station.Precision;

/**
 * The 13 terms that the sights of a {@link CalibrationPlan} show, with their standard deviations.
 *
 * @param scatter that of the sights, as a multiple of what the stated precision leads one to expect
 * @param leftOut the sights that agreed with no others
 * @param undetermined the terms that the sights cannot separate from others
 */
public record HeadFit(
    Map<HeadTerm, Double> values,
    Map<HeadTerm, Double> sigmas,
    double scatter,
    List<HeadReading> leftOut,
    List<HeadTerm> undetermined) {
  private static final double BLUNDER_SIGMAS = 4.5;
  private static final int MOST_BLUNDERS = 6;

  /** Fits at least one reading, whose tilt zeros the {@code mounting} already holds. */
  public static HeadFit of(List<HeadReading> taken, HeadMounting mounting, Precision precision) {
    List<HeadReading> kept = new ArrayList<>(taken);
    List<HeadReading> leftOut = new ArrayList<>();
    HeadNetwork network = new HeadNetwork(kept, mounting, precision);
    while (leftOut.size() < MOST_BLUNDERS
        && network.worstResidual() > BLUNDER_SIGMAS * Math.max(1, network.scatter())) {
      leftOut.add(kept.remove(network.worstSight()));
      network = new HeadNetwork(kept, mounting, precision);
    }
    Map<HeadTerm, Double> values = new EnumMap<>(HeadTerm.class);
    Map<HeadTerm, Double> sigmas = new EnumMap<>(HeadTerm.class);
    List<HeadTerm> undetermined = new ArrayList<>();
    for (HeadTerm term : HeadTerm.values()) {
      values.put(term, network.value(term));
      sigmas.put(term, network.sigma(term) * Math.max(1, network.scatter()));
      // A term that is known much less well than one sight would spoil every later one.
      if (!(network.sigma(term)
          < (term.isLength() ? network.distanceSigma() : 2 * network.angleSigma()))) {
        undetermined.add(term);
      }
    }
    return new HeadFit(values, sigmas, network.scatter(), leftOut, undetermined);
  }

  /**
   * The stated precision, with these sigmas of the circles, widened by what terms with the given
   * {@code sigma} leave in a level sight.
   */
  public static Precision widen(
      Precision stated, double direction, double zenith, ToDoubleFunction<HeadTerm> sigma) {
    double circle =
        variance(
                sigma,
                HeadTerm.HORIZONTAL_SIN,
                HeadTerm.HORIZONTAL_COS,
                HeadTerm.HORIZONTAL_SIN2,
                HeadTerm.HORIZONTAL_COS2)
            / 2;
    return new Precision(
        Math.hypot(direction, Math.sqrt(circle + variance(sigma, HeadTerm.COLLIMATION))),
        Math.hypot(zenith, Math.sqrt(variance(sigma, HeadTerm.INDEX, HeadTerm.VERTICAL_SIN))),
        Math.hypot(
            stated.distanceConstant(),
            Math.sqrt(variance(sigma, HeadTerm.METER_ZERO, HeadTerm.AXIS_AHEAD))),
        stated.distanceScale(),
        stated.instrumentCentring(),
        stated.targetCentring(),
        stated.instrumentHeight(),
        stated.targetHeight());
  }

  private static double variance(ToDoubleFunction<HeadTerm> sigma, HeadTerm... terms) {
    return Stream.of(terms).mapToDouble(sigma).map(each -> each * each).sum();
  }
}
