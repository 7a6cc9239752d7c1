package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;

/** Gives every unknown a starting value. */
final class Starts {
  private Starts() {}

  /** Returns the plane under the network. Refuses, by name, the points that cannot be placed. */
  static Plane find(Frame frame, Layout layout) {
    for (Link link : layout.links) {
      if (link.kind().isCoordinate()) {
        Node node = link.to();
        Parameter observed =
            link.kind() == Kind.HEIGHT
                ? node.height
                : link.kind() == Kind.EASTING ? node.easting : node.northing;
        observed.value = Double.isNaN(observed.value) ? link.value() : observed.value;
      }
    }
    Plane plane = Plane.under(frame, layout.nodes);
    Levels levels = new Levels(layout, plane);
    levels.spread();
    List<Node> inPlan = layout.nodes.stream().filter(node -> node.easting.observed > 0).toList();
    if (!inPlan.stream().allMatch(Node::hasPlan)) {
      if (frame instanceof GridFrame && inPlan.stream().noneMatch(Node::hasPlan)) {
        throw new InputException(
            "no point of the network has coordinates in %s. Give one some, or use a local frame"
                .formatted(frame.crs()));
      }
      new Plotter(new Ties(layout, plane), inPlan, plane).plot();
    }
    require(
        inPlan.stream().filter(node -> !node.hasPlan()).map(node -> node.easting).toList(),
        "cannot place %s: the observations leave them open, or fit two places equally. Add observations, give approximate coordinates, or leave these points out");
    levels.complete();
    require(
        layout.nodes.stream()
            .filter(node -> node.height.isUnknown() && !node.hasHeight())
            .map(node -> node.height)
            .toList(),
        "cannot find a height for %s: no zenith angle or height difference leads there from a known height. Add one, or give approximate heights");
    orient(layout, new Geometry(frame, plane));
    return plane;
  }

  private static void require(List<Parameter> missing, String message) {
    if (!missing.isEmpty()) {
      throw Undetermined.refusal(
          message.formatted(Names.of(missing.stream().map(p -> p.node.name()))), missing.stream());
    }
  }

  private static void orient(Layout layout, Geometry geometry) {
    Map<Occupation, List<Double>> found = new HashMap<>();
    for (Link link : layout.links) {
      if (link.kind() == Kind.DIRECTION) {
        double orientation = geometry.sight(link, link.to()).direction() - link.value();
        found.computeIfAbsent(link.at(), at -> new ArrayList<>()).add(orientation);
      }
    }
    found.forEach((at, orientations) -> at.orientation.value = Median.ofAngles(orientations));
  }
}
