package org.alidade.fieldbook.network;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * The turn and shift that bring a setup onto the points before it. A setup needs one when it has
 * the instrument's default coordinates, or comes from a file with another origin.
 */
record SetupFit(Match pivot, double turn) {
  /** Metres by which two distances between the same points may differ. */
  private static final double SAME_SHAPE = 0.1;

  /** One name's position before this setup, and by it. */
  record Match(Mark known, Mark here) {
    boolean isApart() {
      return NetworkBuilder.isApart(known, here);
    }

    boolean keepsDistanceTo(Match other) {
      return Math.abs(distance(known, other.known) - distance(here, other.here)) < SAME_SHAPE;
    }
  }

  /** A fit if at least two points, and most of all, are elsewhere but keep their shape. */
  static Optional<SetupFit> of(Collection<Match> matches) {
    List<Match> apart = matches.stream().filter(Match::isApart).toList();
    if (apart.size() < 2 || 2 * apart.size() <= matches.size()) {
      return Optional.empty();
    }
    Match pivot = apart.get(0);
    // Names used again in a row of like spacing keep their shape too, but not towards the station.
    if (matches.stream().anyMatch(match -> !match.isApart() && !pivot.keepsDistanceTo(match))) {
      return Optional.empty();
    }
    List<Match> alike = apart.stream().filter(pivot::keepsDistanceTo).toList();
    return alike.stream()
        .filter(
            match ->
                2 * alike.size() > apart.size() && NetworkBuilder.isApart(pivot.known, match.known))
        .max(Comparator.comparingDouble(match -> distance(pivot.known, match.known)))
        .map(
            far ->
                new SetupFit(
                    pivot, bearing(pivot.known, far.known) - bearing(pivot.here, far.here)));
  }

  @Nullable Mark moved(@Nullable Mark mark) {
    if (mark == null) {
      return null;
    }
    double bearing = bearing(pivot.here, mark) + turn;
    double distance = distance(pivot.here, mark);
    return new Mark(
        mark.name(),
        pivot.known.easting() + distance * Math.sin(bearing),
        pivot.known.northing() + distance * Math.cos(bearing),
        mark.height() + pivot.known.height() - pivot.here.height());
  }

  /** Whether a wrong distance alone, or a wrong direction alone, parts two positions. */
  static boolean isOneSlip(@Nullable Mark station, Mark one, Mark other) {
    if (station == null) {
      return false;
    }
    double reach = Math.min(distance(station, one), distance(station, other));
    return Math.abs(distance(station, one) - distance(station, other)) < SAME_SHAPE / 2
        || Math.abs(Angles.signed(bearing(station, one) - bearing(station, other))) * reach
            < SAME_SHAPE / 2;
  }

  static double distance(Mark from, Mark to) {
    return Math.hypot(to.easting() - from.easting(), to.northing() - from.northing());
  }

  private static double bearing(Mark from, Mark to) {
    return Math.atan2(to.easting() - from.easting(), to.northing() - from.northing());
  }
}
