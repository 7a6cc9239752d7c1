package org.alidade.survey.cogo;

import org.alidade.InputException;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;

/** Reduces shots from one setup to points where no prism can stand. Immutable. */
public final class OffsetShot {
  /** Nearer the plumb line than this, a millimetre of distance is over 10 mm of height. */
  private static final double STEEPEST = Math.toRadians(5);

  /** A point in metres, with the standard deviations of its coordinates. */
  public record Result(Mark mark, double sigmaEasting, double sigmaNorthing, double sigmaHeight) {}

  private final PlaneVector station;
  private final Horizon horizon;
  private final Station kernel;
  private final Precision precision;

  /** For this setup, whose kernel has been fitted. */
  public OffsetShot(Frame frame, Setup setup, Station kernel, Precision precision) {
    horizon = Horizon.at(frame, setup.station(), setup.instrumentHeight());
    station = PlaneVector.of(setup.station());
    this.kernel = kernel;
    this.precision = precision;
  }

  /** The point at a taped step from the pole. The step counts as exact. */
  public Result taped(Sight sight, double targetHeight, PoleMove step) {
    Position pole = new Position();
    kernel.reduce(sight, targetHeight, pole);
    double ahead = PoleMove.level(sight) + step.forward();
    double level = Math.hypot(ahead, step.right());
    double up = sight.slope() * Math.cos(sight.zenith());
    Sight moved = new Sight();
    moved.set(
        sight.direction() + Math.atan2(step.right(), ahead),
        Math.atan2(level, up),
        Math.hypot(level, up));
    Position point = new Position();
    kernel.reduce(moved, 0, point);
    // A tape follows the level, not the instrument's horizon, so the height is the pole's.
    return new Result(
        mark(point, pole.height() + step.up()),
        point.sigmaEasting(),
        point.sigmaNorthing(),
        pole.sigmaHeight());
  }

  /**
   * The level distance at which a sight with this zenith angle is as far out as the plumb line
   * through {@code base}. It grows with height, since plumb lines spread: 3 mm for 100 m at 200 m.
   */
  public double levelDistance(Mark base, double zenith) {
    if (Math.sin(zenith) < Math.sin(STEEPEST)) {
      throw new InputException(
          "the sight is within 5° of the plumb line, too steep for a height. Set up further away");
    }
    Sight flat = horizon.sightTo(base.withHeight(Double.NaN), 0);
    if (flat.slope() < Plan.SAME) {
      throw new InputException(base.name() + " is at the station. Name a point away from it");
    }
    Position reached = new Position();
    double slope = flat.slope() / Math.sin(zenith);
    for (int round = 0; round < 3; round++) {
      horizon.locate(flat.direction(), zenith, slope, 0, reached);
      slope *= flat.slope() / horizon.sightTo(mark(reached, Double.NaN), 0).slope();
    }
    return slope * Math.sin(zenith);
  }

  /**
   * The point on a sight of angles alone, at a {@link #levelDistance}. That counts as one distance
   * measured from this setup to a pole.
   */
  public Result aimed(Sight sight, double level, double targetHeight) {
    double sin = Math.sin(sight.zenith());
    Position point = new Position();
    kernel.locate(sight.direction(), sight.zenith(), level / sin, targetHeight, point);
    Sight flat = new Sight();
    flat.set(sight.direction(), Math.PI / 2, level);
    Position base = new Position();
    kernel.reduce(flat, 0, base);
    // Height = level · cot z. The level sight has the setup's share, and level · σz once.
    double ofLevel = Math.hypot(precision.distance(level), precision.targetCentring());
    double ofZenith = Math.hypot(precision.zenith(), sight.tiltSigma());
    double variance =
        square(base.sigmaHeight())
            - square(level * precision.zenith())
            + square(level * ofZenith / (sin * sin))
            + square(ofLevel / Math.tan(sight.zenith()));
    // The pole's centring is in the distance alone: the direction is to the point itself.
    Mark found = mark(point, point.height());
    PlaneVector across =
        PlaneVector.towards(PlaneVector.of(found).minus(station).azimuth()).right();
    return new Result(
        found,
        without(base.sigmaEasting(), precision.targetCentring() * across.east()),
        without(base.sigmaNorthing(), precision.targetCentring() * across.north()),
        Math.sqrt(variance));
  }

  private static double without(double sigma, double share) {
    return Math.sqrt(Math.max(0, square(sigma) - square(share)));
  }

  private static Mark mark(Position place, double height) {
    if (Double.isNaN(place.easting())) {
      throw new InputException("the shot ends where the job's grid or geoid is not defined");
    }
    return new Mark("", place.easting(), place.northing(), height);
  }

  private static double square(double value) {
    return value * value;
  }
}
