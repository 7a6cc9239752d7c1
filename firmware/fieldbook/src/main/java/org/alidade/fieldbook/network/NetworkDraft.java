package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.NetworkPoint;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Observation.Kind;
import org.alidade.survey.adjustment.Role;

/** A network to which levels and the control's standard deviations are still being added. */
final class NetworkDraft {
  final Map<String, NetworkPoint> points = new LinkedHashMap<>();
  final List<StatedNetwork.Origin> origins = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private final Network sighted;

  /** The caller adds the origins of the sights. */
  NetworkDraft(Network sighted) {
    this.sighted = sighted;
    sighted.points().forEach(point -> points.put(point.name(), point));
    observations.addAll(sighted.observations());
  }

  void add(Observation observation, StatedNetwork.Origin origin) {
    observations.add(observation);
    origins.add(origin);
  }

  void setHeight(String name, double height, Role level) {
    NetworkPoint p =
        points.getOrDefault(
            name, new NetworkPoint(name, Double.NaN, Double.NaN, height, Role.UNUSED, level));
    points.put(name, new NetworkPoint(name, p.easting(), p.northing(), height, p.plan(), level));
  }

  /**
   * A fixed coordinate with a standard deviation becomes an observed one, but for a held height.
   */
  void weigh(NetworkPoint p, ControlPoints.Sigmas sigmas, boolean heightHeld) {
    StatedNetwork.Origin origin = new StatedNetwork.Origin(sigmas.file(), sigmas.line());
    if (!(sigmas.easting() >= 0 && sigmas.northing() >= 0 && sigmas.height() >= 0)) {
      throw new InputException(origin + ": a standard deviation must be a length of 0 or more");
    }
    String name = p.name();
    double larger = Math.max(sigmas.easting(), sigmas.northing());
    boolean inPlan = p.plan() == Role.FIXED && larger > 0;
    boolean inHeight = p.level() == Role.FIXED && sigmas.height() > 0 && !heightHeld;
    if (inPlan) {
      add(
          Observation.of(
              Kind.EASTING,
              name,
              name,
              p.easting(),
              sigmas.easting() > 0 ? sigmas.easting() : larger),
          origin);
      add(
          Observation.of(
              Kind.NORTHING,
              name,
              name,
              p.northing(),
              sigmas.northing() > 0 ? sigmas.northing() : larger),
          origin);
    }
    if (inHeight) {
      add(Observation.of(Kind.HEIGHT, name, name, p.height(), sigmas.height()), origin);
    }
    points.put(
        name,
        new NetworkPoint(
            name,
            p.easting(),
            p.northing(),
            p.height(),
            inPlan ? Role.ADJUSTED : p.plan(),
            inHeight ? Role.ADJUSTED : p.level()));
  }

  Network network() {
    return new Network(
        sighted.frame(),
        List.copyOf(points.values()),
        observations,
        sighted.covariances(),
        sighted.centrings());
  }
}
