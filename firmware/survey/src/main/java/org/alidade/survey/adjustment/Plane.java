package org.alidade.survey.adjustment;

import java.util.List;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;

/**
 * The ground at the middle of a network, as an affine image of the grid: true to scale, with north
 * up, however the grid's axes run. It serves starting values and derivatives, never misclosures.
 *
 * @param byEasting the step on the ground for a metre of easting
 */
record Plane(PlaneVector byEasting, PlaneVector byNorthing) {
  private static final double STEP = 10;

  static Plane under(Frame frame, List<Node> nodes) {
    if (frame instanceof LocalFrame local) {
      return new Plane(
          new PlaneVector(1 / local.scale(), 0), new PlaneVector(0, 1 / local.scale()));
    }
    List<Node> known = nodes.stream().filter(n -> n.hasPlan() && n.easting.observed > 0).toList();
    if (known.isEmpty()) {
      return new Plane(new PlaneVector(1, 0), new PlaneVector(0, 1));
    }
    double easting = known.stream().mapToDouble(n -> n.easting.value).sum() / known.size();
    double northing = known.stream().mapToDouble(n -> n.northing.value).sum() / known.size();
    String name = "the middle of the network";
    Horizon horizon = Horizon.at(frame, new Mark(name, easting, northing, 0), 0);
    return new Plane(
        perMetre(horizon.sightTo(new Mark(name, easting + STEP, northing, 0), 0)),
        perMetre(horizon.sightTo(new Mark(name, easting, northing + STEP, 0), 0)));
  }

  private static PlaneVector perMetre(Sight sight) {
    return PlaneVector.polar(sight.direction(), sight.slope() / STEP);
  }

  PlaneVector ground(double easting, double northing) {
    return byEasting.times(easting).plus(byNorthing.times(northing));
  }

  PlaneVector between(Node from, Node to) {
    return ground(to.easting.value - from.easting.value, to.northing.value - from.northing.value);
  }

  /** The inverse of {@link #ground}: an easting and a northing. */
  PlaneVector grid(PlaneVector ground) {
    double determinant = byEasting.dot(byNorthing.right());
    return new PlaneVector(ground.dot(byNorthing.right()), -ground.dot(byEasting.right()))
        .times(1 / determinant);
  }
}
