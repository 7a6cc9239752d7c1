package org.alidade.survey.setup;

import static org.alidade.survey.setup.BacksightRay.square;
import static org.alidade.survey.setup.NormalEquations.EAST;
import static org.alidade.survey.setup.NormalEquations.NORTH;
import static org.alidade.survey.setup.NormalEquations.ORIENTATION;
import static org.alidade.survey.setup.NormalEquations.UP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.jspecify.annotations.Nullable;

/** Finds an instrument's place and orientation from sights to control, by least squares. */
public final class FreeStation {
  private record Solution(Setup setup, BacksightFan fan, double misfit) {}

  private static final int MOST_ROUNDS = 60;

  /** Metres. */
  private static final double CONVERGED = 1e-6;

  /** A station may be this many times less certain than one of its sights. */
  private static final double MOST_DILUTION = 50;

  /** Another solution is ruled out when its misfit is greater by this: five sigmas, squared. */
  private static final double CLEARLY_WORSE = 25;

  private final Frame frame;
  private final Precision precision;
  private final String name;
  private final double instrumentHeight;
  private final List<Backsight> sights;

  /** NaN unless the station's height is given. */
  private final double heldHeight;

  private FreeStation(
      Frame frame,
      Precision precision,
      String name,
      double instrumentHeight,
      List<Backsight> sights,
      double heldHeight) {
    this.heldHeight = heldHeight;
    this.frame = frame;
    this.precision = precision;
    this.name = name;
    this.instrumentHeight = instrumentHeight;
    this.sights = sights;
  }

  /**
   * Adjusts any mix of directions, zenith angles and distances, weighted by {@code precision}, with
   * no starting coordinates. The station has a height if a target has. The covariance follows from
   * the weights alone, and judging the misclosures is left to the caller.
   *
   * @throws InputException naming the cause, if the sights do not fix the station well
   */
  public static OrientedSetup solve(
      Frame frame,
      Precision precision,
      String name,
      double instrumentHeight,
      List<Backsight> backsights) {
    return new FreeStation(frame, precision, name, instrumentHeight, backsights, Double.NaN)
        .solve();
  }

  /** The same at a given height, from sights that have no target heights. */
  static Setup atHeight(
      Frame frame,
      Precision precision,
      String name,
      double instrumentHeight,
      List<Backsight> backsights,
      double height) {
    return new FreeStation(frame, precision, name, instrumentHeight, backsights, height)
        .solve()
        .setup();
  }

  private OrientedSetup solve() {
    if (!ResectionGeometry.isEnough(sights)) {
      throw refusal(
          "too few sights to control. It needs directions and distances to two control points,"
              + " or directions to three");
    }
    List<Solution> solutions = new ArrayList<>();
    for (Mark start : new StartingPlaces(frame, sights).marks(name, instrumentHeight)) {
      Solution solution = adjust(start);
      if (solution != null) {
        solutions.add(solution);
      }
    }
    Solution best =
        solutions.stream().min(Comparator.comparingDouble(Solution::misfit)).orElse(null);
    if (best == null) {
      throw refusal(ResectionGeometry.failure(sights));
    }
    if (isWeak(best)) {
      throw refusal(ResectionGeometry.weakness(sights));
    }
    if (solutions.stream().anyMatch(other -> rivals(other, best))) {
      throw refusal("too few sights to choose between two places that fit. Add a control point");
    }
    return new OrientedSetup(best.setup, best.fan.misclosures(best.setup.orientation()));
  }

  /** Gauss-Newton, in a fresh horizon each round; null if it leads nowhere. */
  private @Nullable Solution adjust(Mark start) {
    boolean findsHeight = start.hasHeight();
    Mark station = findsHeight ? start : start.withHeight(heldHeight);
    Position moved = new Position();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      BacksightFan fan = BacksightFan.from(frame, station, instrumentHeight, sights);
      double orientation = fan.meanOrientation();
      NormalEquations normals = normals(fan, orientation, findsHeight);
      if (!normals.solve()) {
        return null;
      }
      double level = Math.hypot(normals.correction(EAST), normals.correction(NORTH));
      double step = Math.hypot(level, normals.correction(UP));
      if (step < CONVERGED) {
        orientation = Angles.positive(orientation + normals.correction(ORIENTATION));
        SetupSigma sigma = normals.covariance(findsHeight);
        return new Solution(
            new Setup(station, instrumentHeight, orientation, sigma), fan, normals.misfit());
      }
      // The linear equations say little about a step that is as long as the sights.
      double reach =
          fan.rays().stream().mapToDouble(BacksightRay::level).average().orElseThrow() / 2;
      double damping = Math.min(1, reach / step);
      double azimuth = Math.atan2(normals.correction(EAST), normals.correction(NORTH));
      fan.horizon().locate(azimuth, Math.PI / 2, damping * level, 0, moved);
      if (!Double.isFinite(moved.easting() + moved.northing())) {
        return null;
      }
      double height = station.height() + damping * normals.correction(UP);
      station = new Mark(name, moved.easting(), moved.northing(), height);
    }
    return null;
  }

  private NormalEquations normals(BacksightFan fan, double orientation, boolean withHeight) {
    NormalEquations normals = new NormalEquations();
    for (BacksightRay ray : fan.rays()) {
      new RayEquations(ray, precision, normals).add(orientation);
    }
    if (!withHeight) {
      normals.add(0, 0, 1, 0, 0, 1); // Nothing else bears on the height, so this holds it.
    }
    return normals;
  }

  private boolean isWeak(Solution solution) {
    double ofOneSight =
        solution.fan.rays().stream().mapToDouble(this::variance).average().orElseThrow();
    return variance(solution.setup.sigma()) > square(MOST_DILUTION) * ofOneSight;
  }

  private double variance(BacksightRay ray) {
    double along = ray.measured().hasSlope() ? precision.distance(ray.level()) : 0;
    return ray.lateralVariance(precision) + square(along) + square(CONVERGED);
  }

  private static double variance(SetupSigma sigma) {
    return sigma.eastEast() + sigma.northNorth() + sigma.upUp();
  }

  /** Whether {@code other} fits about as well, and lies outside the uncertainty of the best. */
  private static boolean rivals(Solution other, Solution best) {
    Mark one = best.setup.station();
    Mark two = other.setup.station();
    double apart =
        square(one.easting() - two.easting())
            + square(one.northing() - two.northing())
            + (one.hasHeight() ? square(one.height() - two.height()) : 0);
    return other.misfit < best.misfit + CLEARLY_WORSE
        && apart > CLEARLY_WORSE * variance(best.setup.sigma());
  }

  private InputException refusal(String cause) {
    return new InputException("free station " + name + ": " + cause);
  }
}
