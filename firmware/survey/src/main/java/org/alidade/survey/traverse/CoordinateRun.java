package org.alidade.survey.traverse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;

/**
 * Carries coordinates and orientation along a traverse. Each station has its own horizon, so
 * convergence, scale, curvature and spherical excess need no corrections of their own.
 */
final class CoordinateRun {
  private final Traverse traverse;
  private final Frame frame;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Leg> legs = new ArrayList<>();
  private final double angularMisclosure;

  /** Walks it with {@code correction} added to each of its {@link #angles}. */
  CoordinateRun(Traverse traverse, Frame frame, double correction) {
    this.traverse = traverse;
    this.frame = frame;
    Mark start = traverse.start();
    double first = orientation(start, traverse.round(0));
    if (Double.isNaN(first)) {
      throw new InputException(
          "the first station, %s, is not oriented. Sight a control point or a bearing from it"
              .formatted(start.name()));
    }
    marks.add(start.hasHeight() ? start : start.withHeight(0));
    double orientation = first + (closesOnFirstLeg() ? 0 : correction);
    for (int i = 0; i < traverse.legs(); i++) {
      step(i, orientation);
      orientation = carriedTo(i + 1) + correction;
    }
    angularMisclosure = Angles.signed(orientation - closingOrientation(first));
  }

  /** The orientation that is carried to the end less the known one; NaN if either is missing. */
  double angularMisclosure() {
    return angularMisclosure;
  }

  /** How many measured angles make that misclosure. */
  int angles() {
    return traverse.legs() + (closesOnFirstLeg() ? 0 : 1);
  }

  /** Where each station came out, the end too. A start with no height is put at 0. */
  List<Mark> marks() {
    return marks;
  }

  List<Leg> legs() {
    return legs;
  }

  private boolean closesOnFirstLeg() {
    return traverse.isClosed() && traverse.round(traverse.legs()).sights(traverse.name(1));
  }

  private double closingOrientation(double first) {
    Round last = traverse.round(traverse.legs());
    String second = traverse.name(1);
    return closesOnFirstLeg()
        ? first + traverse.round(0).direction(second) - last.direction(second)
        : orientation(traverse.end(), last);
  }

  /** From the round's bearing, else the mean over its references, else NaN. */
  private double orientation(Mark station, Round round) {
    Horizon horizon = Horizon.at(frame, station, round.instrumentHeight());
    if (round.bearing() != null) {
      return round.bearing().orientation(horizon);
    }
    double[] each =
        round.aims().stream()
            .flatMapToDouble(
                aim ->
                    Stream.ofNullable(traverse.references().get(aim.target()))
                        .mapToDouble(mark -> azimuth(horizon, mark) - aim.direction()))
            .toArray();
    return each.length == 0 ? Double.NaN : Angles.mean(each);
  }

  /** The orientation of a station on the one before it. */
  private double carriedTo(int station) {
    Round round = traverse.round(station);
    Mark before = marks.get(station - 1);
    if (station == traverse.legs() && !round.sights(before.name())) {
      return Double.NaN;
    }
    Horizon horizon = Horizon.at(frame, marks.get(station), round.instrumentHeight());
    return azimuth(horizon, before) - round.direction(before.name());
  }

  private void step(int station, double orientation) {
    Mark from = marks.get(station);
    String name = traverse.name(station + 1);
    Round here = traverse.round(station);
    Round there = traverse.round(station + 1);
    Horizon horizon = Horizon.at(frame, from, here.instrumentHeight());
    List<Mark> ahead = shots(horizon, here.direction(name) + orientation, here.to(name));
    Mark to =
        ahead.stream()
            .filter(mark -> mark.hasHeight() && between(from, mark) > 0)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "no sight from %s to %s has a distance and a target height. Measure one"
                            .formatted(from.name(), name)));
    Horizon far = Horizon.at(frame, to, there.instrumentHeight());
    List<Mark> back = shots(far, azimuth(far, from), there.to(from.name()));

    Reciprocal length =
        Reciprocal.of(ahead, mark -> between(from, mark), back, mark -> between(to, mark));
    Reciprocal rise =
        Reciprocal.of(
            ahead,
            mark -> mark.height() - from.height(),
            back,
            mark -> to.height() - mark.height());
    double turns =
        Math.max(
            here.directionSpread(name),
            there.sights(from.name()) ? there.directionSpread(from.name()) : 0);
    legs.add(new Leg(from.name(), name, length.mean, rise.mean, length.spread, rise.spread, turns));
    double stretch = length.mean / between(from, to);
    marks.add(
        new Mark(
            name,
            from.easting() + stretch * (to.easting() - from.easting()),
            from.northing() + stretch * (to.northing() - from.northing()),
            from.height() + rise.mean));
  }

  /** Where those of the sights that have a distance end. */
  private static List<Mark> shots(Horizon horizon, double azimuth, List<Aim> aims) {
    List<Mark> ends = new ArrayList<>();
    Position end = new Position();
    for (Aim aim : aims) {
      if (!Double.isNaN(aim.slope())) {
        horizon.locate(azimuth, aim.zenith(), aim.slope(), aim.targetHeight(), end);
        ends.add(new Mark(aim.target(), end.easting(), end.northing(), end.height()));
      }
    }
    return ends;
  }

  private static double azimuth(Horizon horizon, Mark to) {
    return horizon.sightTo(to, 0).direction();
  }

  static double between(Mark one, Mark other) {
    return Math.hypot(one.easting() - other.easting(), one.northing() - other.northing());
  }

  /** Both ways weigh the same however often each was measured, so that refraction cancels. */
  private record Reciprocal(double mean, double spread) {
    static Reciprocal of(
        List<Mark> ahead,
        ToDoubleFunction<Mark> forward,
        List<Mark> back,
        ToDoubleFunction<Mark> backward) {
      DoubleSummaryStatistics one = known(ahead, forward);
      DoubleSummaryStatistics other = known(back, backward);
      double mean =
          other.getCount() == 0 ? one.getAverage() : (one.getAverage() + other.getAverage()) / 2;
      one.combine(other);
      return new Reciprocal(mean, one.getMax() - one.getMin());
    }

    private static DoubleSummaryStatistics known(List<Mark> ends, ToDoubleFunction<Mark> value) {
      return ends.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    }
  }
}
