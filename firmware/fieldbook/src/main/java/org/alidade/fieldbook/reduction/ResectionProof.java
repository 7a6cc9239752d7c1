package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The longest run of sights before one station record that fits that station. */
final class ResectionProof {
  /** Metres. Wide enough for a poor resection, and far too narrow to be met by chance. */
  private static final double FIT = 0.05;

  /** Metres. Printed millimetres can favour either of two stations by this much. */
  private static final double PRINTED = 0.003;

  /** A sight, and where its target was last put before it was taken. */
  static final class Sight {
    final Sighting sighting;
    final @Nullable Mark earlier;
    boolean hasResult;

    Sight(Sighting sighting, @Nullable Mark earlier) {
      this.sighting = sighting;
      this.earlier = earlier;
    }
  }

  /** A station record, the one before it, and the last sights between them. */
  record Candidate(BookEntry.PossibleResection record, @Nullable Mark before, List<Sight> tail) {}

  private final Candidate candidate;
  private final Mark station;
  private final List<Sight> sights;
  private final Function<String, @Nullable Mark> given;
  private final Map<String, List<Mark>> shown;
  private int first;
  private double turn;

  /**
   * Points that are {@code given} speak for a sight or against it. Those {@code shown} by other
   * sights, which may be misplaced themselves, only speak for it.
   */
  ResectionProof(
      Candidate candidate, Function<String, @Nullable Mark> given, Map<String, List<Mark>> shown) {
    this.candidate = candidate;
    this.given = given;
    this.shown = shown;
    station = candidate.record().station();
    sights = candidate.tail();
    first = sights.size();
    tryTurn(candidate.record().turn(), 1);
    if (first == sights.size()) {
      // A turn taken from one sight leaves that sight little to prove, so it takes two targets.
      tryTurn(turnOfLastKnown(), 2);
    }
    if (first < sights.size()) {
      extendOverSightsWithoutResults();
    }
  }

  /** Gives the line of the run's first sight, and the record with the turn that fits. */
  void ifProven(BiConsumer<Integer, BookEntry.PossibleResection> action) {
    if (first < sights.size()) {
      BookEntry.PossibleResection record = candidate.record();
      action.accept(
          sights.get(first).sighting.line(),
          new BookEntry.PossibleResection(record.line(), station, record.instrumentHeight(), turn));
    }
  }

  /** Where each sight lands, from the station that it belongs to. */
  List<Mark> landings() {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < sights.size(); i++) {
      Mark from = i < first ? candidate.before() : station;
      if (from != null && sights.get(i).sighting.slope() > 0) {
        marks.add(landing(sights.get(i).sighting, from, i < first ? 0 : turn));
      }
    }
    return marks;
  }

  static Mark landing(Sighting sighting, Mark from, double turn) {
    // The sine is negative in face two, which turns the direction round.
    double level = sighting.slope() * Math.sin(sighting.vertical());
    double bearing = sighting.horizontal() + turn;
    return new Mark(
        sighting.target(),
        from.easting() + level * Math.sin(bearing),
        from.northing() + level * Math.cos(bearing),
        Double.NaN);
  }

  private void tryTurn(double tried, int targetsNeeded) {
    Set<String> hit = new HashSet<>();
    for (int i = sights.size() - 1; i >= 0 && !Double.isNaN(tried); i--) {
      Sighting sighting = sights.get(i).sighting;
      Mark target = target(sights.get(i));
      double miss =
          target == null
              ? Double.NaN
              : KnownPoints.apart(landing(sighting, station, tried), target);
      if (isOfStation(sighting) || (miss > FIT && given.apply(sighting.target()) != null)) {
        return;
      }
      if (target != null && miss <= FIT) {
        hit.add(sighting.target());
        if (hit.size() >= targetsNeeded && !fitsStationBefore(sighting, target, miss)) {
          first = i;
          turn = tried;
        }
      }
    }
  }

  /** Set up twice on one mark, a sight fits both; it then stays where the file has it. */
  private boolean fitsStationBefore(Sighting sighting, Mark target, double miss) {
    Mark before = candidate.before();
    if (before == null) {
      return false;
    }
    double missBefore = KnownPoints.apart(landing(sighting, before, 0), target);
    double axis =
        target.height()
            + sighting.targetHeight()
            - sighting.slope() * Math.cos(sighting.vertical());
    double low = axis - station.height() - candidate.record().instrumentHeight();
    double lowBefore = axis - before.height() - sighting.instrumentHeight();
    return Double.isNaN(low + lowBefore)
        ? missBefore < miss + PRINTED
        : Math.hypot(missBefore, lowBefore) < Math.hypot(miss, low) + PRINTED;
  }

  private double turnOfLastKnown() {
    for (int i = sights.size() - 1; i >= 0; i--) {
      Mark target = target(sights.get(i));
      if (target != null) {
        return KnownPoints.bearing(station, target)
            - KnownPoints.bearing(station, landing(sights.get(i).sighting, station, 0));
      }
    }
    return Double.NaN;
  }

  /** An instrument that gives its shots coordinates gives none while it does not know its place. */
  private void extendOverSightsWithoutResults() {
    int start = sights.size();
    while (start > 0
        && !sights.get(start - 1).hasResult
        && (start > first || isUnplaced(sights.get(start - 1)))) {
      start--;
    }
    if (start > 0 && start < first && sights.get(start - 1).hasResult) {
      first = start;
    }
  }

  private boolean isUnplaced(Sight sight) {
    return given.apply(sight.sighting.target()) == null && !isOfStation(sight.sighting);
  }

  /** No instrument sights the mark that it stands on. */
  private boolean isOfStation(Sighting sighting) {
    return sighting.target().equals(station.name());
  }

  /**
   * Where a sight with a distance should land: on a given point, or a measured one at that range.
   */
  private @Nullable Mark target(Sight sight) {
    String name = sight.sighting.target();
    if (name.isEmpty() || !(sight.sighting.slope() > 0)) {
      return null;
    }
    Mark mark = given.apply(name);
    if (mark != null) {
      return mark;
    }
    List<Mark> measured = new ArrayList<>(shown.getOrDefault(name, List.of()));
    if (sight.earlier != null) {
      measured.add(0, sight.earlier);
    }
    double level = StationVisit.level(sight.sighting);
    return measured.stream()
        .filter(each -> Math.abs(KnownPoints.apart(station, each) - level) <= FIT)
        .findFirst()
        .orElse(null);
  }
}
