package org.alidade.survey.setup;

import java.util.ArrayList;
import java.util.List;
import org.alidade.survey.correction.Circle;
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
    // Average differences from the first, so that 359°59' and 0°01' give north, not south.
    double first = directed.get(0).orientation();
    double sum = 0;
    for (BacksightRay ray : directed) {
      sum += Circle.signed(ray.orientation() - first);
    }
    return Circle.positive(first + sum / directed.size());
  }

  List<Misclosure> misclosures(double orientation) {
    double checked = directed.size() > 1 ? orientation : Double.NaN;
    return rays.stream().map(ray -> ray.misclosure(checked)).toList();
  }
}
