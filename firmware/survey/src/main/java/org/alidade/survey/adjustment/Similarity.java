package org.alidade.survey.adjustment;

import java.util.List;
import java.util.function.UnaryOperator;
import org.alidade.survey.plane.PlaneVector;

/**
 * A shift, a turn and a scale, perhaps after a mirroring, that takes {@code from} to {@code to}.
 *
 * @param north where it takes a metre towards north
 * @param misfit of the points that it was fitted to, as a share of their spread
 */
record Similarity(
    PlaneVector from, PlaneVector to, PlaneVector north, boolean mirrored, double misfit)
    implements UnaryOperator<PlaneVector> {

  /** By least squares over the points that two sketches share. */
  static Similarity fit(List<Node> common, Sketch source, Sketch target, boolean mirrored) {
    PlaneVector from = centre(common, source);
    PlaneVector to = centre(common, target);
    PlaneVector sum = PlaneVector.ORIGIN;
    double ofSource = 0;
    double ofTarget = 0;
    for (Node node : common) {
      PlaneVector a = arm(source.place(node), from, mirrored);
      PlaneVector b = target.place(node).minus(to);
      sum = sum.plus(new PlaneVector(a.right().dot(b), a.dot(b)));
      ofSource += a.dot(a);
      ofTarget += b.dot(b);
    }
    double misfit = Math.sqrt(Math.max(0, 1 - sum.dot(sum) / (ofSource * ofTarget)));
    return new Similarity(from, to, sum.times(1 / ofSource), mirrored, misfit);
  }

  private static PlaneVector centre(List<Node> nodes, Sketch sketch) {
    return nodes.stream()
        .map(sketch::place)
        .reduce(PlaneVector.ORIGIN, PlaneVector::plus)
        .times(1.0 / nodes.size());
  }

  private static PlaneVector arm(PlaneVector place, PlaneVector centre, boolean mirrored) {
    PlaneVector arm = place.minus(centre);
    return mirrored ? new PlaneVector(-arm.east(), arm.north()) : arm;
  }

  @Override
  public PlaneVector apply(PlaneVector place) {
    PlaneVector arm = arm(place, from, mirrored);
    return to.plus(north.times(arm.north())).plus(north.right().times(arm.east()));
  }
}
