package org.alidade.survey.setup;

import static org.alidade.survey.setup.BacksightRay.square;

import java.util.List;
import org.alidade.InputException;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;

/** Orients an instrument that stands over a known mark. */
public final class KnownStation {
  /** Metres. A target nearer than this to the standing axis has no direction worth the name. */
  private static final double NEAREST = 0.01;

  private KnownStation() {}

  /**
   * Orients on the plain mean, over the backsights, of azimuth minus direction. Judging the
   * misclosures is left to the caller.
   *
   * @throws InputException if no backsight has a direction, or one is on the station's plumb line
   */
  public static OrientedSetup onBacksights(
      Frame frame,
      Precision precision,
      Mark station,
      double instrumentHeight,
      List<Backsight> backsights) {
    BacksightFan fan = BacksightFan.from(frame, station, instrumentHeight, backsights);
    int count = fan.directed().size();
    if (count == 0) {
      throw new InputException(
          "station " + station.name() + " has no backsight. Sight a control point to orient it");
    }
    double variance = 0;
    double turnByEast = 0;
    double turnByNorth = 0;
    for (BacksightRay ray : fan.directed()) {
      if (ray.level() < NEAREST) {
        throw new InputException(
            "backsight "
                + ray.measured().target().name()
                + " has the easting and northing of station "
                + station.name()
                + ", so it gives no direction. Sight another control point");
      }
      double lever = ray.level() * count;
      variance += ray.lateralVariance(precision) / square(lever);
      turnByEast -= Math.cos(ray.known().direction()) / lever;
      turnByNorth += Math.sin(ray.known().direction()) / lever;
    }
    double orientation = fan.meanOrientation();
    SetupSigma sigma = sigma(precision, variance, turnByEast, turnByNorth);
    return new OrientedSetup(
        new Setup(station, instrumentHeight, orientation, sigma), fan.misclosures(orientation));
  }

  /**
   * Orients so that {@code direction} leaves the station at {@code gridBearing}, as {@link
   * Horizon#azimuth} defines it. The bearing counts as exact and the direction as one pointing.
   */
  public static OrientedSetup onGridBearing(
      Frame frame,
      Precision precision,
      Mark station,
      double instrumentHeight,
      double direction,
      double gridBearing) {
    return onBearing(
        frame, precision, station, instrumentHeight, new Bearing(direction, gridBearing, false));
  }

  /** The same for a grid bearing or a true azimuth. */
  public static OrientedSetup onBearing(
      Frame frame, Precision precision, Mark station, double instrumentHeight, Bearing bearing) {
    double orientation = bearing.orientation(Horizon.at(frame, station, instrumentHeight));
    SetupSigma sigma = sigma(precision, square(precision.direction()), 0, 0);
    return new OrientedSetup(new Setup(station, instrumentHeight, orientation, sigma), List.of());
  }

  /**
   * An error in the instrument's place also turns the orientation, by {@code turnByEast} and {@code
   * turnByNorth} radians a metre. So the two are correlated, and they cancel across the line at the
   * backsight.
   */
  private static SetupSigma sigma(
      Precision precision, double sightVariance, double turnByEast, double turnByNorth) {
    double centring = square(precision.instrumentCentring());
    return new SetupSigma(
        centring,
        centring,
        square(precision.instrumentHeight()),
        sightVariance + centring * (square(turnByEast) + square(turnByNorth)),
        0,
        0,
        0,
        centring * turnByEast,
        centring * turnByNorth,
        0);
  }
}
