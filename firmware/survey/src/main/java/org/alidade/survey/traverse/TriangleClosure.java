package org.alidade.survey.traverse;

import java.util.ArrayList;
import java.util.List;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.triangulation.Triangles;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;

/**
 * The three measured angles of a triangle beside what they should add up to.
 *
 * @param angles the inner angles, between the feet of the corners on the ellipsoid
 * @param excess the spherical excess; 0 in a local job, whose directions are those of a plane
 * @param misclosure the angles' sum less π and the excess
 * @param sigma what the instrument's error model expects of the misclosure
 */
public record TriangleClosure(List<Double> angles, double excess, double misclosure, double sigma) {
  /** Copies the list. */
  public TriangleClosure {
    angles = List.copyOf(angles);
  }

  /**
   * From a round at each corner that sights the other two. The corners need only be known to a part
   * in ten thousand of the sides, since they give just the area.
   *
   * @throws InputException naming the sight that is missing
   */
  public static TriangleClosure of(
      Frame frame, Precision precision, List<Mark> corners, List<Round> rounds) {
    List<Double> angles = new ArrayList<>();
    double variance = 0;
    for (int i = 0; i < 3; i++) {
      Corner corner =
          new Corner(frame, corners.get(i), corners.get((i + 1) % 3), corners.get((i + 2) % 3));
      Round round = rounds.get(i).only(corner::isNeighbour);
      double angle = corner.angle(round);
      angles.add(angle);
      for (Round wrong : RoundErrors.of(round, precision, corner::side)) {
        variance += Math.pow(corner.angle(wrong) - angle, 2);
      }
    }
    double excess = frame instanceof GridFrame grid ? excess(grid, corners, angles.get(0)) : 0;
    double sum = angles.get(0) + angles.get(1) + angles.get(2);
    return new TriangleClosure(angles, excess, sum - Math.PI - excess, Math.sqrt(variance));
  }

  private static double excess(GridFrame frame, List<Mark> corners, double firstAngle) {
    GeoPoint place = new GeoPoint();
    double latitude = 0;
    for (Mark corner : corners) {
      frame.grid().projection().inverse(corner.easting(), corner.northing(), place);
      latitude += place.latitude() / 3;
    }
    Ellipsoid earth = frame.grid().ellipsoid();
    double radius = Math.sqrt(earth.meridianRadius(latitude) * earth.primeVerticalRadius(latitude));
    Corner first = new Corner(frame, corners.get(0), corners.get(1), corners.get(2));
    return new Triangles(radius)
        .excess(first.side(first.one.name()), first.side(first.other.name()), firstAngle);
  }

  private record Corner(Frame frame, Mark at, Mark one, Mark other) {
    boolean isNeighbour(String name) {
      return name.equals(one.name()) || name.equals(other.name());
    }

    double side(String name) {
      return horizon().sightTo((name.equals(one.name()) ? one : other).withHeight(0), 0).slope();
    }

    double angle(Round round) {
      return Math.abs(Angles.signed(toFoot(round, other) - toFoot(round, one)));
    }

    /** The normal through a high target is skew, which turns its direction by up to 0.1″ a km. */
    private double toFoot(Round round, Mark target) {
      Horizon horizon = horizon();
      return round.direction(target.name())
          + horizon.sightTo(target.withHeight(0), 0).direction()
          - horizon.sightTo(target, 0).direction();
    }

    private Horizon horizon() {
      return Horizon.at(frame, at.withHeight(0), 0);
    }
  }
}
