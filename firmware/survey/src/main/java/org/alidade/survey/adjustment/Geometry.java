package org.alidade.survey.adjustment;

import java.util.HashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.plane.PlaneVector;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;

/**
 * The observation equations at one set of coordinates. Misclosures come from the rigorous chain.
 * Derivatives are those of one {@link Plane}, so that a free network is exactly singular; they are
 * off by about its size over the earth's radius, which moves a point by that share of a residual.
 */
final class Geometry {
  private record Stand(Node station, double instrumentHeight) {}

  private final Frame frame;
  private final Plane plane;
  private final Map<Stand, Horizon> horizons = new HashMap<>();

  Geometry(Frame frame, Plane plane) {
    this.frame = frame;
    this.plane = plane;
  }

  Equation equation(Link link) {
    Equation out = new Equation();
    Node from = link.from();
    Node to = link.to();
    double computed =
        switch (link.kind()) {
          case DIRECTION -> {
            out.add(link.at().orientation, -1);
            yield azimuth(link, to, 1, out) - link.at().orientation.value;
          }
          case ANGLE, AZIMUTH -> {
            Node back = link.back();
            yield azimuth(link, to, 1, out) + (back == null ? 0 : azimuth(link, back, -1, out));
          }
          case ZENITH, HORIZONTAL_DISTANCE, SLOPE_DISTANCE -> inVerticalPlane(link, out);
          case HEIGHT_DIFFERENCE -> term(to.height, 1, out) + term(from.height, -1, out);
          case EASTING_DIFFERENCE -> term(to.easting, 1, out) + term(from.easting, -1, out);
          case NORTHING_DIFFERENCE -> term(to.northing, 1, out) + term(from.northing, -1, out);
          case EASTING -> term(to.easting, 1, out);
          case NORTHING -> term(to.northing, 1, out);
          case HEIGHT -> term(to.height, 1, out);
        };
    if (link.kind().needsPlan() && !link.kind().isSighted()) {
      // An ellipse needs the pair of easting and northing in the pattern of the normals.
      inPlan(link, to, PlaneVector.ORIGIN, out);
    }
    double misclosure = link.value() - computed;
    out.misclosure = link.kind().isAngular() ? Angles.signed(misclosure) : misclosure;
    return out;
  }

  Sight sight(Link link, Node target) {
    Horizon horizon =
        horizons.computeIfAbsent(
            new Stand(link.from(), link.observation().instrumentHeight()),
            stand -> Horizon.at(frame, stand.station().mark(), stand.instrumentHeight()));
    Mark mark = link.from().hasHeight() ? target.mark() : target.mark().withHeight(Double.NaN);
    return horizon.sightTo(mark, link.observation().targetHeight());
  }

  private double azimuth(Link link, Node target, int sign, Equation out) {
    PlaneVector line = plane.between(link.from(), target);
    requireApart(link, target, line.length());
    double eccentric = inPlan(link, target, line.right().times(sign / line.dot(line)), out);
    return sign * sight(link, target).direction() + eccentric;
  }

  private double inVerticalPlane(Link link, Equation out) {
    Node to = link.to();
    Sight sight = sight(link, to);
    PlaneVector line = plane.between(link.from(), to);
    double level = line.length();
    PlaneVector ahead = level > 0 ? line.times(1 / level) : new PlaneVector(0, 1);
    if (!link.kind().needsHeight()) {
      return sight.slope() * Math.sin(sight.zenith()) + inPlan(link, to, ahead, out);
    }
    double rise = to.height.value - link.from().height.value + link.lift();
    double slope = Math.hypot(level, rise);
    requireApart(link, to, slope);
    boolean zenith = link.kind().isAngular();
    double byLevel = zenith ? rise / (slope * slope) : level / slope;
    double byRise = zenith ? -level / (slope * slope) : rise / slope;
    out.add(to.height, byRise);
    out.add(link.from().height, -byRise);
    return (zenith ? sight.zenith() : sight.slope())
        + inPlan(link, to, ahead.times(byLevel), out)
        + term(link.at().eccentricity.get(2), -byRise, out);
  }

  /** Adds the terms for a gradient at the target, and returns the effect of the eccentricity. */
  private double inPlan(Link link, Node target, PlaneVector gradient, Equation out) {
    double byEasting = gradient.dot(plane.byEasting());
    double byNorthing = gradient.dot(plane.byNorthing());
    out.add(target.easting, byEasting);
    out.add(target.northing, byNorthing);
    out.add(link.from().easting, -byEasting);
    out.add(link.from().northing, -byNorthing);
    return term(link.at().eccentricity.get(0), -gradient.east(), out)
        + term(link.at().eccentricity.get(1), -gradient.north(), out);
  }

  private static double term(Parameter parameter, double factor, Equation out) {
    out.add(parameter, factor);
    return factor * parameter.value;
  }

  private static void requireApart(Link link, Node target, double length) {
    if (length < 1e-9) {
      throw new InputException(
          "%s and %s are in the same place, so %s means nothing. Check their coordinates"
              .formatted(link.from().name(), target.name(), link.observation().describe()));
    }
  }
}
