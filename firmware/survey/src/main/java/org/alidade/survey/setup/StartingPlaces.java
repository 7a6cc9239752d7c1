package org.alidade.survey.setup;

import java.util.ArrayList;
import java.util.List;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.plane.Curve;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;

/**
 * Places from which to adjust a free station. They are found in the horizontal plane of the first
 * target, not on the grid, which may be mirrored or not conformal.
 */
final class StartingPlaces {
  private record Target(Backsight sight, PlaneVector point) {}

  /** A circle on which a free station must lie, in a plane. */
  private record Locus(PlaneVector centre, double radius) {

    /** Where {@code right} is seen {@code angle} clockwise of {@code left}, or a half turn more. */
    static Locus ofAngle(PlaneVector left, PlaneVector right, double angle) {
      // For a start, a circle of 10,000 chords stands in well enough for a straight line.
      double cotangent = Math.max(-1e4, Math.min(1e4, 1 / Math.tan(angle)));
      PlaneVector centre = left.plus(right).plus(cotangent, right.minus(left).right()).times(0.5);
      return new Locus(centre, centre.distanceTo(left));
    }

    /** The two crossings; if the circles miss each other, a point between them. */
    List<PlaneVector> crossings(Locus other) {
      return Curve.crossingsOfCircles(centre, radius, other.centre, other.radius);
    }
  }

  /** More circles than this add work and nothing else. */
  private static final int MOST_LOCI = 6;

  private static final int RING = 8;

  private final Horizon plane;
  private final List<Target> targets = new ArrayList<>();

  StartingPlaces(Frame frame, List<Backsight> sights) {
    plane = Horizon.at(frame, sights.get(0).target(), 0);
    for (Backsight sight : sights) {
      Sight to = plane.sightTo(sight.target().withHeight(Double.NaN), 0);
      PlaneVector point = PlaneVector.polar(to.direction(), to.slope());
      targets.add(new Target(sight, point));
    }
  }

  /** One start where the sights allow only one, else enough to reach each solution. */
  List<Mark> marks(String name, double instrumentHeight) {
    List<PlaneVector> points = polar();
    if (points.isEmpty()) {
      points = crossings();
      points.addAll(ring());
    }
    List<Mark> marks = new ArrayList<>();
    Position at = new Position();
    for (PlaneVector point : points) {
      plane.locate(point.azimuth(), Math.PI / 2, point.length(), 0, at);
      if (Double.isFinite(at.easting() + at.northing())) {
        for (double height : axisHeights(point)) {
          marks.add(new Mark(name, at.easting(), at.northing(), height - instrumentHeight));
        }
      }
    }
    return marks;
  }

  /** Turns the measured figure onto the control, if two targets have direction and distance. */
  private List<PlaneVector> polar() {
    List<Target> polar =
        targets.stream()
            .filter(target -> !Double.isNaN(target.sight.direction() + target.sight.level()))
            .toList();
    if (polar.isEmpty()) {
      return List.of();
    }
    Target first = polar.get(0);
    Target far = first;
    for (Target target : polar) {
      if (target.point.distanceTo(first.point) > far.point.distanceTo(first.point)) {
        far = target;
      }
    }
    if (far.point.equals(first.point)) {
      return List.of();
    }
    double angle = far.sight.direction() - first.sight.direction();
    double level = first.sight.level();
    double azimuth =
        far.point.minus(first.point).azimuth()
            - Math.atan2(
                far.sight.level() * Math.sin(angle), far.sight.level() * Math.cos(angle) - level);
    return List.of(first.point.minus(PlaneVector.polar(azimuth, level)));
  }

  private List<PlaneVector> crossings() {
    List<Locus> loci = loci();
    List<PlaneVector> points = new ArrayList<>();
    for (int i = 0; i < loci.size(); i++) {
      for (int j = 0; j < i; j++) {
        points.addAll(loci.get(i).crossings(loci.get(j)));
      }
    }
    // The circles of two angles also cross on the target that they share.
    points.removeIf(point -> targets.stream().anyMatch(t -> t.point.distanceTo(point) < 0.01));
    return points;
  }

  private List<Locus> loci() {
    List<Locus> loci = new ArrayList<>();
    List<Target> ranged = new ArrayList<>();
    List<Target> directed = new ArrayList<>();
    for (Target target : targets) {
      Backsight sight = target.sight;
      if (sight.hasSlope() && isNew(target, ranged)) {
        ranged.add(target);
        loci.add(new Locus(target.point, sight.hasZenith() ? sight.level() : sight.slope()));
      }
      if (sight.hasDirection() && isNew(target, directed)) {
        if (!directed.isEmpty()) {
          Target last = directed.get(directed.size() - 1);
          loci.add(
              Locus.ofAngle(last.point, target.point, sight.direction() - last.sight.direction()));
        }
        directed.add(target);
      }
      if (loci.size() >= MOST_LOCI) {
        break;
      }
    }
    return loci;
  }

  private static boolean isNew(Target target, List<Target> seen) {
    return seen.stream().noneMatch(other -> other.point.equals(target.point));
  }

  /** Around the targets, for a station that zenith angles help to fix: they draw no circle. */
  private List<PlaneVector> ring() {
    double east = targets.stream().mapToDouble(t -> t.point.east()).average().orElseThrow();
    double north = targets.stream().mapToDouble(t -> t.point.north()).average().orElseThrow();
    PlaneVector centre = new PlaneVector(east, north);
    double radius =
        targets.stream().mapToDouble(t -> t.point.distanceTo(centre)).max().orElseThrow();
    List<PlaneVector> points = new ArrayList<>();
    for (int i = 0; i < RING; i++) {
      double azimuth = 2 * Math.PI * (i + 0.5) / RING;
      double distance = radius * (i % 2 == 0 ? 0.7 : 2);
      points.add(centre.plus(PlaneVector.polar(azimuth, distance)));
    }
    return points;
  }

  /** One from a zenith angle; else one above and one below a measured distance; else NaN. */
  private double[] axisHeights(PlaneVector station) {
    double[] heights = {Double.NaN};
    for (Target target : targets) {
      Backsight sight = target.sight;
      double prism = sight.target().height() + sight.targetHeight();
      if (sight.hasHeight() && sight.hasZenith()) {
        double slope =
            sight.hasSlope()
                ? sight.slope()
                : station.distanceTo(target.point) / Math.max(0.01, Math.sin(sight.zenith()));
        return new double[] {prism - slope * Math.cos(sight.zenith())};
      }
      if (sight.hasHeight() && sight.hasSlope()) {
        heights = new double[] {prism - sight.slope() / 2, prism + sight.slope() / 2};
      }
    }
    return heights;
  }
}
