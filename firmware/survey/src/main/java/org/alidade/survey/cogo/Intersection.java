package org.alidade.survey.cogo;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.cogo.Course.Distance;
import org.alidade.survey.cogo.Course.Straight;
import org.alidade.survey.plane.Curve;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;

/**
 * A place where two courses meet, in metres.
 *
 * @param cut the angle between them there, from 0 to π/2; an error grows by 1 / sin of it
 */
public record Intersection(Which which, double easting, double northing, double cut) {
  /** Lines of a metre between coordinates rounded to a millimetre can be this far from parallel. */
  private static final double PARALLEL = Math.toRadians(0.1);

  /** Each round gains the digits of the scale factor's change over the last round's step. */
  private static final int ROUNDS = 4;

  /** The name of a solution. */
  public enum Which {
    /** There is no other. */
    ONLY,
    /** Of a straight course and a distance: met first, going the course's way. */
    FIRST,
    /** Met second. */
    SECOND,
    /** Of two distances: to the left on the ground, looking from the first mark to the second. */
    LEFT,
    /** To the right. */
    RIGHT
  }

  /**
   * The one or two solutions.
   *
   * @throws InputException saying why there is none
   */
  public static List<Intersection> of(Frame frame, Course a, Course b) {
    PlaneVector between =
        PlaneVector.of(a.from())
            .plus(0.5, PlaneVector.of(b.from()).minus(PlaneVector.of(a.from())));
    return inGrid(frame, reduced(frame, a, between), reduced(frame, b, between)).stream()
        .map(rough -> rough.refined(frame, a, b))
        .toList();
  }

  /** A ground distance has the scale of its own line, which is not known until its end is. */
  private Intersection refined(Frame frame, Course a, Course b) {
    Intersection best = this;
    for (int round = 0; round < ROUNDS; round++) {
      PlaneVector end = new PlaneVector(best.easting, best.northing);
      List<Intersection> again = inGrid(frame, reduced(frame, a, end), reduced(frame, b, end));
      best = again.stream().filter(other -> other.which == which).findFirst().orElse(best);
    }
    return best;
  }

  private static Course reduced(Frame frame, Course course, PlaneVector end) {
    if (!(course instanceof Distance taped && taped.onGround())) {
      return course;
    }
    Mark from = taped.from();
    PlaneVector step = PlaneVector.towards(end.minus(PlaneVector.of(from)).azimuth());
    Mark to = PlaneVector.of(from).plus(taped.metres(), step).named("the intersection", Double.NaN);
    Inverse line = Inverse.between(frame, from, to);
    if (Double.isNaN(line.ground())) {
      throw new InputException(
          from.name() + " has no height, so a ground distance from it cannot be put into the grid");
    }
    return new Distance(from, taped.metres() * line.grid() / line.ground(), false);
  }

  private static List<Intersection> inGrid(Frame frame, Course a, Course b) {
    if (a instanceof Straight line) {
      return b instanceof Straight other ? lines(line, other) : chord(frame, line, (Distance) b);
    }
    return b instanceof Straight line
        ? chord(frame, line, (Distance) a)
        : circles(frame, (Distance) a, (Distance) b);
  }

  private static List<Intersection> lines(Straight a, Straight b) {
    PlaneVector alongA = PlaneVector.towards(a.gridBearing());
    PlaneVector alongB = PlaneVector.towards(b.gridBearing());
    if (Math.abs(alongA.cross(alongB)) < PARALLEL) {
      throw new InputException(
          "the lines from %s and %s are parallel, or within 0.1° of it"
              .formatted(a.from().name(), b.from().name()));
    }
    PlaneVector base = PlaneVector.of(b.from()).minus(PlaneVector.of(a.from()));
    double fromA = base.cross(alongB) / alongA.cross(alongB);
    double fromB = base.cross(alongA) / alongA.cross(alongB);
    if (!reaches(a, fromA) || !reaches(b, fromB)) {
      throw behind(reaches(a, fromA) ? b : a);
    }
    return List.of(at(Which.ONLY, PlaneVector.of(a.from()).plus(fromA, alongA), alongA, alongB));
  }

  private static List<Intersection> chord(Frame frame, Straight line, Distance circle) {
    PlaneVector start = PlaneVector.of(line.from());
    PlaneVector centre = PlaneVector.of(circle.from());
    PlaneVector along = PlaneVector.towards(line.gridBearing());
    double foot = along.dot(centre.minus(start));
    double aside = Math.abs(along.cross(centre.minus(start)));
    if (aside > circle.metres() + Plan.SAME) {
      throw new InputException(
          "the distance from %s falls short of the line from %s by %s"
              .formatted(
                  circle.from().name(), line.from().name(), words(frame, aside - circle.metres())));
    }
    double half = halfChord(circle.metres(), aside);
    if (!reaches(line, foot + half)) {
      throw behind(line);
    }
    boolean two = half > 0 && reaches(line, foot - half);
    return (two ? Stream.of(Which.FIRST, Which.SECOND) : Stream.of(Which.ONLY))
        .map(
            which -> {
              PlaneVector place =
                  start.plus(which == Which.FIRST ? foot - half : foot + half, along);
              return at(which, place, along, place.minus(centre).right());
            })
        .toList();
  }

  private static List<Intersection> circles(Frame frame, Distance a, Distance b) {
    PlaneVector first = PlaneVector.of(a.from());
    PlaneVector second = PlaneVector.of(b.from());
    double base = Plan.between(a.from(), b.from()).length();
    double gap = base - a.metres() - b.metres();
    double inside = Math.abs(a.metres() - b.metres()) - base;
    if (Math.max(gap, inside) > Plan.SAME) {
      throw new InputException(
          "the distances from %s and %s do not meet: %s by %s"
              .formatted(
                  a.from().name(),
                  b.from().name(),
                  gap > 0 ? "together they are too short" : "one is too long",
                  words(frame, Math.max(gap, inside))));
    }
    List<PlaneVector> ends = Curve.crossingsOfCircles(first, a.metres(), second, b.metres());
    if (ends.isEmpty()) {
      throw new InputException(
          "the distances from %s and %s are too long to fix a place"
              .formatted(a.from().name(), b.from().name()));
    }
    PlaneVector right = ends.get(0);
    PlaneVector left = ends.get(ends.size() - 1);
    BiFunction<Which, PlaneVector, Intersection> solution =
        (which, place) -> at(which, place, place.minus(first), place.minus(second));
    if (left.distanceTo(right) < 2 * Plan.SAME) {
      return List.of(solution.apply(Which.ONLY, left.plus(0.5, right.minus(left))));
    }
    boolean mirrored = Plan.handedness(frame) < 0;
    return List.of(
        solution.apply(Which.LEFT, mirrored ? right : left),
        solution.apply(Which.RIGHT, mirrored ? left : right));
  }

  /** 0 where the two ends would be one place. */
  private static double halfChord(double radius, double fromCentre) {
    double squared = (radius - fromCentre) * (radius + fromCentre);
    return squared < Plan.SAME * Plan.SAME ? 0 : Math.sqrt(squared);
  }

  private static boolean reaches(Straight line, double distance) {
    return line.bothWays() || distance > -Plan.SAME;
  }

  private static InputException behind(Straight line) {
    return new InputException(
        "they meet only behind %s. Check whether its bearing is out by 180°"
            .formatted(line.from().name()));
  }

  private static Intersection at(
      Which which, PlaneVector place, PlaneVector one, PlaneVector other) {
    double cut = Math.atan2(Math.abs(one.cross(other)), Math.abs(one.dot(other)));
    return new Intersection(which, place.east(), place.north(), cut);
  }

  private static String words(Frame frame, double metres) {
    return Decimals.of(metres / frame.unit().metres(), 4) + " " + frame.unit().symbol();
  }
}
