package org.alidade.survey.traverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.traverse.AdjustedTraverse.Closure;
import org.alidade.survey.traverse.AdjustedTraverse.NewStation;

/**
 * Bowditch's rule: shares the angular misclosure equally, and the others by the lengths of the
 * legs. It is worked once more for each error that a sight or a setup can have, which gives the
 * standard deviations of the misclosures and of the stations.
 */
final class CompassRule {
  /** A row of results has the angular misclosure, the three of the end, then each new station. */
  private static final int MISCLOSURES = 4;

  private CompassRule() {}

  static AdjustedTraverse adjust(Traverse traverse, Frame frame, Precision precision) {
    CoordinateRun measured = new CoordinateRun(traverse, frame, 0);
    double[] row = balanced(traverse, frame);
    double[] sigma = new double[row.length];
    for (Traverse wrong : disturbed(traverse, measured.marks(), precision)) {
      double[] moved = balanced(wrong, frame);
      Arrays.setAll(sigma, i -> sigma[i] + (moved[i] - row[i]) * (moved[i] - row[i]));
    }
    Arrays.setAll(sigma, i -> Math.sqrt(sigma[i]));
    List<NewStation> stations = new ArrayList<>();
    for (String name : traverse.between()) {
      int at = MISCLOSURES + 3 * stations.size();
      stations.add(
          new NewStation(
              new Mark(name, row[at], row[at + 1], row[at + 2]),
              new GridSigma(sigma[at], sigma[at + 1], sigma[at + 2])));
    }
    return new AdjustedTraverse(
        measured.angles(),
        new Closure(row[0], sigma[0]),
        new Closure(row[1], sigma[1]),
        new Closure(row[2], sigma[2]),
        new Closure(row[3], sigma[3]),
        Double.NaN,
        measured.legs(),
        stations,
        List.of());
  }

  private static List<Traverse> disturbed(
      Traverse traverse, List<Mark> marks, Precision precision) {
    Map<String, Mark> places = new HashMap<>(traverse.references());
    marks.forEach(mark -> places.put(mark.name(), mark));
    List<Traverse> copies = new ArrayList<>();
    for (int i = 0; i < traverse.rounds().size(); i++) {
      Mark station = marks.get(i);
      ToDoubleFunction<String> level =
          name -> CoordinateRun.between(station, Objects.requireNonNull(places.get(name)));
      for (Round wrong : RoundErrors.of(traverse.round(i).only(traverse::uses), precision, level)) {
        copies.add(traverse.with(i, wrong));
      }
    }
    return copies;
  }

  private static double[] balanced(Traverse traverse, Frame frame) {
    CoordinateRun walk = new CoordinateRun(traverse, frame, 0);
    double angular = walk.angularMisclosure();
    if (!Double.isNaN(angular)) {
      walk = new CoordinateRun(traverse, frame, -angular / walk.angles());
    }
    double[] row = new double[MISCLOSURES + 3 * traverse.between().size()];
    Mark end = walk.marks().get(traverse.legs());
    double heightMask = traverse.start().hasHeight() ? 0 : Double.NaN;
    row[0] = angular;
    row[1] = end.easting() - traverse.end().easting();
    row[2] = end.northing() - traverse.end().northing();
    row[3] = end.height() - traverse.end().height() + heightMask;
    double length = walk.legs().stream().mapToDouble(Leg::length).sum();
    double share = 0;
    for (int i = 1, at = MISCLOSURES; i < traverse.legs(); i++) {
      Mark mark = walk.marks().get(i);
      share += walk.legs().get(i - 1).length() / length;
      row[at++] = mark.easting() - share * row[1];
      row[at++] = mark.northing() - share * row[2];
      row[at++] = mark.height() - (Double.isNaN(row[3]) ? 0 : share * row[3]) + heightMask;
    }
    return row;
  }
}
