package org.alidade.job.record;

import static org.alidade.geodesy.angle.Angles.toArcseconds;

import java.util.List;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.record.AxisCorrections;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSolution;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;

/**
 * Converts between the kernels' metres and radians and the units of messages.
 *
 * @param metresPerUnit the job's unit of length
 */
public record JobUnits(double metresPerUnit) {
  /** A length of a command, in metres. */
  public double metres(double length) {
    return length * metresPerUnit;
  }

  /** Metres in the job's unit. */
  public double length(double metres) {
    return metres / metresPerUnit;
  }

  /** Coordinates of a command, as a mark. */
  public Mark mark(String name, Coordinates at) {
    return new Mark(name, metres(at.easting()), metres(at.northing()), metres(at.height()));
  }

  /** Three lengths in metres, in the job's unit. */
  public Coordinates coordinates(double easting, double northing, double height) {
    return new Coordinates(length(easting), length(northing), length(height));
  }

  /** Where a mark is. */
  public Coordinates coordinates(Mark mark) {
    return coordinates(mark.easting(), mark.northing(), mark.height());
  }

  /** Where a shot ended. */
  public Coordinates coordinates(Position position) {
    return coordinates(position.easting(), position.northing(), position.height());
  }

  /** How well that is known. */
  public Coordinates sigma(Position position) {
    return coordinates(position.sigmaEasting(), position.sigmaNorthing(), position.sigmaHeight());
  }

  /** How well a backsight fits. */
  public Misclosures misclosures(Misclosure misclosure) {
    return new Misclosures(
        misclosure.target(),
        toArcseconds(misclosure.direction()),
        length(misclosure.distance()),
        length(misclosure.height()));
  }

  /** Three standard deviations of a record, in metres. */
  public GridSigma sigma(Coordinates sigma) {
    return new GridSigma(metres(sigma.easting()), metres(sigma.northing()), metres(sigma.height()));
  }

  /** Those of the kernels, in the job's unit. */
  public Coordinates coordinates(GridSigma sigma) {
    return coordinates(sigma.easting(), sigma.northing(), sigma.height());
  }

  /** Errors of the axes, rounded as a record holds them. */
  public static AxisCorrections axes(AxisErrors errors) {
    return new AxisCorrections(
        rounded(errors.collimation()), rounded(errors.index()), rounded(errors.tiltingAxis()));
  }

  /** Those of a record. */
  public static AxisErrors axisErrors(AxisCorrections axes) {
    return new AxisErrors(
        Angles.ofArcseconds(axes.collimationArcsec()),
        Angles.ofArcseconds(axes.indexArcsec()),
        Angles.ofArcseconds(axes.tiltingAxisArcsec()));
  }

  private static double rounded(double radians) {
    return Math.round(toArcseconds(radians) * 100) / 100.0;
  }

  /** The line of sight that a record holds. */
  public static LineOfSight lineOfSight(Pointing observation) {
    CorrectedSight stored = observation.corrected();
    return LineOfSight.ofDegrees(
        stored.hzDeg(), stored.vDeg(), stored.slopeM(), observation.raw().tilt().sigmaArcsec());
  }

  /** The same in a buffer for the kernels. */
  public static Sight sight(Pointing observation) {
    return lineOfSight(observation).toSight();
  }

  /** A setup with nothing rounded off. */
  public static SetupSolution solution(Setup setup) {
    Mark station = setup.station();
    SetupSigma sigma = setup.sigma();
    return new SetupSolution(
        new Coordinates(station.easting(), station.northing(), station.height()),
        setup.instrumentHeight(),
        setup.orientation(),
        List.of(
            sigma.eastEast(),
            sigma.northNorth(),
            sigma.upUp(),
            sigma.orientationOrientation(),
            sigma.eastNorth(),
            sigma.eastUp(),
            sigma.northUp(),
            sigma.eastOrientation(),
            sigma.northOrientation(),
            sigma.upOrientation()));
  }

  /** The setup that a record holds. */
  public static Setup setup(SetupEntry entry) {
    SetupSolution solution = entry.solution();
    Coordinates at = solution.stationM();
    List<Double> c = solution.covariance();
    return new Setup(
        new Mark(entry.station(), at.easting(), at.northing(), at.height()),
        solution.instrumentHeightM(),
        solution.orientationRad(),
        new SetupSigma(
            c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5), c.get(6), c.get(7),
            c.get(8), c.get(9)));
  }
}
