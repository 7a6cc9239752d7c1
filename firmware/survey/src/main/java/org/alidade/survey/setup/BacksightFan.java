package org.alidade.survey.setup;

import java.util.ArrayList;
import java.util.List;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;

/**
 * All the backsights as seen from one station.
 *
 * @param directed those of the rays that have a direction
 */
record BacksightFan(Horizon horizon, List<BacksightRay> rays, List<BacksightRay> directed) {

  static BacksightFan from(
      Frame frame, Mark station, double instrumentHeight, List<Backsight> sights) {
    Horizon horizon = Horizon.at(frame, station, instrumentHeight);
    List<BacksightRay> rays = new ArrayList<>();
    List<BacksightRay> directed = new ArrayList<>();
    for (Backsight sight : sights) {
      BacksightRay ray = BacksightRay.of(horizon, station.hasHeight(), sight);
      rays.add(ray);
      if (sight.hasDirection()) {
        directed.add(ray);
      }
    }
    return new BacksightFan(horizon, rays, directed);
  }

  double meanOrientation() {
    return Angles.positive(
        Angles.mean(directed.stream().mapToDouble(BacksightRay::orientation).toArray()));
  }

  List<Misclosure> misclosures(double orientation) {
    double checked = directed.size() > 1 ? orientation : Double.NaN;
    return rays.stream().map(ray -> ray.misclosure(checked)).toList();
  }
}
