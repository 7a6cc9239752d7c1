package org.alidade.fieldbook.design;

import static org.alidade.fieldbook.design.LandXmlValues.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.drawing.alignment.Alignment.StationEquation;
import org.alidade.drawing.alignment.PlanElement;
import org.alidade.drawing.alignment.VerticalProfile;
import org.alidade.drawing.alignment.VerticalProfile.GradeBreak;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Builds one alignment. Directions come from coordinates, as producers disagree about {@code dir}.
 */
final class LandXmlAlignment {
  private static final double MAX_MISS = 0.01;

  private final LandXmlValues values;
  private final List<PlanElement> plan = new ArrayList<>();
  private final double[] reached = {Double.NaN, Double.NaN, Double.NaN};

  LandXmlAlignment(LandXmlValues values) {
    this.values = values;
  }

  Alignment build(XmlElement alignment, @Nullable String profile) {
    List<XmlElement> profiles =
        profiles(alignment).stream()
            .filter(part -> profile == null || part.attribute("name").equals(profile))
            .toList();
    if (profile != null && profiles.isEmpty()) {
      throw alignment.refusal("it has no profile " + profile);
    }
    List<GradeBreak> breaks =
        profiles.stream()
            .limit(1)
            .flatMap(part -> part.children().stream())
            .filter(at -> !at.name().equals("Feature"))
            .map(this::gradeBreak)
            .toList();
    List<StationEquation> equations = new ArrayList<>();
    for (XmlElement part : alignment.children()) {
      switch (part.name()) {
        case "CoordGeom" -> part.children().forEach(this::element);
        case "StaEquation" ->
            equations.add(
                new StationEquation(
                    number(part, "staInternal"),
                    number(part, "staAhead"),
                    part.attribute("staIncrement").equals("decreasing") ? -1 : 1));
        default -> {}
      }
    }
    return new Alignment(
        number(alignment, "staStart"), plan, equations, new VerticalProfile(breaks));
  }

  static List<XmlElement> profiles(XmlElement alignment) {
    return alignment.children().stream().filter(part -> part.name().equals("ProfAlign")).toList();
  }

  private GradeBreak gradeBreak(XmlElement element) {
    double[] at = values.coordinates(element, 2);
    return switch (element.name()) {
      case "PVI" -> new GradeBreak(at[0], at[1], 0, 0, 0);
      case "ParaCurve" ->
          new GradeBreak(
              at[0], at[1], number(element, "length") / 2, number(element, "length") / 2, 0);
      case "UnsymParaCurve" ->
          new GradeBreak(
              at[0], at[1], number(element, "lengthIn"), number(element, "lengthOut"), 0);
      case "CircCurve" -> new GradeBreak(at[0], at[1], 0, 0, Math.abs(number(element, "radius")));
      default -> throw element.refusal("this kind of vertical curve is not read");
    };
  }

  private void element(XmlElement element) {
    if (element.name().equals("Feature")) {
      return;
    }
    if (!List.of("Line", "Curve", "Spiral").contains(element.name())) {
      throw element.refusal("only Line, Curve and Spiral are read");
    }
    double[] start = place(element, "Start");
    double[] end = place(element, "End");
    if (distance(reached, start) > MAX_MISS) {
      throw element.refusal(
          "it starts "
              + Decimals.of(distance(reached, start), 3)
              + " from the end of the element before");
    }
    boolean hasLength = !element.attribute("length").isEmpty();
    if (distance(start, end) < MAX_MISS
        && (hasLength ? number(element, "length") == 0 : distance(start, end) == 0)) {
      return;
    }
    PlanElement shape =
        switch (element.name()) {
          case "Line" ->
              new PlanElement(
                  start[0],
                  start[1],
                  direction(start, end),
                  0,
                  0,
                  hasLength ? number(element, "length") : distance(start, end));
          case "Curve" -> {
            double[] centre = place(element, "Center");
            int sense = sense(element);
            double radius = distance(centre, start);
            double turn = sense * (direction(centre, end) - direction(centre, start));
            double length =
                hasLength
                    ? number(element, "length")
                    : radius * (turn < 0 ? turn + 2 * Math.PI : turn);
            yield new PlanElement(
                start[0],
                start[1],
                direction(centre, start) + sense * Math.PI / 2,
                sense / radius,
                sense / radius,
                length);
          }
          default -> {
            String kind = element.attribute("spiType");
            if (!kind.isEmpty() && !kind.equalsIgnoreCase("clothoid")) {
              throw element.refusal(
                  "the spiral is of the kind " + kind + "; only clothoids are read");
            }
            yield new PlanElement(
                start[0],
                start[1],
                direction(start, place(element, "PI")),
                curvature(element, "radiusStart"),
                curvature(element, "radiusEnd"),
                number(element, "length"));
          }
        };
    shape.point(shape.length(), reached);
    if (distance(reached, end) > MAX_MISS) {
      throw element.refusal(
          "its computed end is "
              + Decimals.of(distance(reached, end), 3)
              + " from its End; check rot, radius and length");
    }
    plan.add(shape);
  }

  private static double curvature(XmlElement spiral, String attribute) {
    double radius =
        spiral.attribute(attribute).toUpperCase(Locale.ROOT).contains("INF")
            ? 0
            : number(spiral, attribute);
    return radius == 0 ? 0 : sense(spiral) / Math.abs(radius);
  }

  private static int sense(XmlElement element) {
    return switch (element.attribute("rot").toLowerCase(Locale.ROOT)) {
      case "ccw" -> 1;
      case "cw" -> -1;
      default -> throw element.refusal("rot must be cw or ccw");
    };
  }

  private double[] place(XmlElement element, String child) {
    double[] at = values.coordinates(element.child(child), 2);
    return new double[] {at[1], at[0]};
  }

  private static double direction(double[] from, double[] to) {
    return Math.atan2(to[1] - from[1], to[0] - from[0]);
  }

  private static double distance(double[] from, double[] to) {
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  }
}
