package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.reduction.KnownPoints.Known;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.FreeStation;
import org.alidade.survey.setup.KnownStation;
import org.alidade.survey.setup.OrientedSetup;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;

/** Decides where each setup stands and how it is turned, and says what it had to assume. */
final class SetupPlacement {
  /** Metres. A backsight nearer than this is the station itself. */
  private static final double NEAREST = 0.01;

  private final KnownPoints known;
  private final Reduction.Options options;
  private final boolean fileHasPositions;
  private final boolean refusesDummies;

  /** The first station that is recorded at each place in plan. */
  private final Map<List<Double>, String> spots = new HashMap<>();

  private final ControlAgreement agreement;
  private @Nullable Setup previous;
  private boolean anySolved;

  /** By how much the last setup that had both was turned from the file's own orientation. */
  private double turn;

  SetupPlacement(KnownPoints known, Reduction.Options options, BookInventory inventory) {
    this(known, options, inventory, false);
  }

  /** With {@code refusesDummies}, a station on the very spot of another is not placed. */
  SetupPlacement(
      KnownPoints known,
      Reduction.Options options,
      BookInventory inventory,
      boolean refusesDummies) {
    this.refusesDummies = refusesDummies;
    this.known = known;
    this.options = options;
    fileHasPositions = inventory.hasPositions();
    agreement = inventory.agreement();
  }

  SolvedSetup solve(StationVisit visit, Frame frame, Consumer<String> notes) {
    Setup before = previous;
    // If this one fails, the next must not take the orientation of an older one.
    previous = null;
    SolvedSetup stationing = new Attempt(visit, frame, notes, before).solve();
    anySolved = true;
    if (!visit.isAdrift()) {
      Mark station = stationing.setup().station();
      // With no instrument height, a free station's height is that of its axis, not of a mark.
      boolean axisOnly = visit.givesHeights() && !visit.hasInstrumentHeight();
      known.occupy(
          axisOnly ? station.withHeight(Double.NaN) : station,
          visit.occupation().position() != null);
    }
    previous = stationing.setup();
    return stationing;
  }

  /** Begins a frame: the station stands at 0, 0, 0 with the circle's zero as north. */
  SolvedSetup atOrigin(StationVisit visit, Frame frame) {
    Mark origin = new Mark(visit.occupation().station(), 0, 0, 0);
    SolvedSetup solved = new Attempt(visit, frame, note -> {}, null).onBearing(origin, 0, 0);
    anySolved = true;
    known.occupy(origin, false);
    previous = solved.setup();
    return solved;
  }

  /** The solving of one setup. */
  private final class Attempt {
    private final StationVisit visit;
    private final Frame frame;
    private final Consumer<String> notes;
    private final @Nullable Setup before;
    private final String name;
    private final String label;
    private final MisclosureWarnings misclosures;

    /**
     * Whether the station stands where the file has it, so that the file's bearing holds as it is.
     */
    private boolean asRecorded;

    Attempt(StationVisit visit, Frame frame, Consumer<String> notes, @Nullable Setup before) {
      this.before = before;
      this.visit = visit;
      this.frame = frame;
      this.notes = notes;
      name = visit.occupation().station();
      label = name.isEmpty() ? "the unnamed station" : "station " + name;
      misclosures = new MisclosureWarnings(label, notes);
    }

    SolvedSetup solve() {
      if (visit.heightChangeLine() > 0) {
        notes.accept(
            "the instrument height changes on line %s with no new station; the setup is kept"
                .formatted(visit.heightChangeLine()));
      }
      Known station = known.find(name);
      Mark recorded = visit.occupation().position();
      if (station != null && station.source() == CoordinateSource.CONTROL) {
        misclosures.ofStation(station.mark(), recorded, "the control");
        return orient(station.mark());
      }
      if (fixesStation(sights(CoordinateSource.CONTROL))) {
        SolvedSetup free = free(sights(CoordinateSource.CONTROL));
        Mark earlier = recorded != null || station == null ? recorded : station.mark();
        misclosures.ofStation(free.setup().station(), earlier, "the free station");
        if (recorded != null) {
          agreement.compare(recorded, free.setup().station());
        }
        return noteTurn(free);
      }
      if (recorded != null) {
        Known ours =
            agreement.isOverruled()
                ? known.ours(name)
                : options.recomputes() ? known.behind(recorded) : null;
        if (ours != null) {
          notes.accept(label + " is taken as " + ours.source().phrase() + ", not from its record");
          return orient(ours.mark());
        }
        if (!agreement.isForeign()) {
          checkForDummy(recorded);
          asRecorded = true;
          return orient(recorded);
        }
      }
      if (station != null) {
        notes.accept(label + " is taken as " + station.source().phrase());
        asRecorded = station.source() == CoordinateSource.STORED || !options.recomputes();
        return orient(station.mark());
      }
      return unknownStation();
    }

    /** Crews leave the instrument's coordinates as they are, and join the setups in the office. */
    private void checkForDummy(Mark recorded) {
      if (name.isEmpty()) {
        return;
      }
      String first =
          spots.computeIfAbsent(List.of(recorded.easting(), recorded.northing()), unused -> name);
      Known measured = known.ours(name);
      String doubt;
      if (!first.equals(name)) {
        doubt =
            label
                + " has the same coordinates as station "
                + first
                + (isBacksight(first) ? ", its backsight" : "");
      } else if (recorded.easting() == 0
          && recorded.northing() == 0
          && measured != null
          && KnownPoints.apart(measured.mark(), recorded) > 1) {
        doubt = label + " is recorded at 0, 0, but was measured elsewhere";
      } else {
        return;
      }
      if (refusesDummies) {
        throw new InputException(doubt);
      }
      notes.accept(
          "warning: "
              + doubt
              + ". If they are dummies, its shots do not fit the others: give --control, or --unlinked local");
    }

    private boolean isBacksight(String point) {
      BookEntry.Bearing bearing = visit.bearing();
      return bearing != null && bearing.target().equals(point);
    }

    private boolean sightsAway(Mark station, CoordinateSource source) {
      return visit.sightsTo(source).list().stream()
          .anyMatch(sight -> KnownPoints.apart(station, sight.target()) > NEAREST);
    }

    private SolvedSetup unknownStation() {
      List<Backsight> sights = new ArrayList<>();
      for (CoordinateSource source : CoordinateSource.values()) {
        sights.addAll(sights(source));
        if (fixesStation(sights)) {
          notes.accept(
              label + " is a free station on points outside the control: " + names(sights));
          return noteTurn(free(sights));
        }
      }
      if (!anySolved && (name.isEmpty() || !(known.hasControl() || fileHasPositions))) {
        return atOrigin();
      }
      throw new InputException(
          (agreement.isForeign()
                  ? "the file's own coordinates are not in the system of the control, and "
                  : "")
              + label
              + " is not in the control, was not measured earlier, and sights too few known points"
              + " for a free station (two with distances, or three). Add it with --control, or give --unlinked local");
    }

    private SolvedSetup atOrigin() {
      boolean apart = fileHasPositions || known.hasControl() || frame instanceof GridFrame;
      // Later setups follow the file's azimuths, so the first must too.
      BookEntry.Bearing bearing = visit.bearing();
      double zero = bearing == null ? Double.NaN : bearing.gridBearing() - bearing.circle();
      boolean turned = Math.abs(zero) > 0;
      notes.accept(
          (apart ? "warning: " : "")
              + label
              + " has no coordinates: working from 0, 0, 0 with "
              + (turned ? "the file's azimuth" : "the circle's zero as north")
              + (apart ? ". Its shots are not in the coordinates of the job" : ""));
      if (fileHasPositions || known.hasControl()) {
        visit.markAdrift();
      }
      return onBearing(new Mark(name, 0, 0, 0), 0, turned ? Angles.positive(zero) : 0);
    }

    private SolvedSetup orient(Mark station) {
      BookEntry.Bearing bearing = visit.bearing();
      if (!visit.sightsTo(CoordinateSource.CONTROL).isEmpty()) {
        return noteTurn(onBacksights(station, CoordinateSource.CONTROL));
      }
      Known named = bearing == null ? null : known.find(bearing.target());
      boolean stated = bearing != null && !Double.isNaN(bearing.gridBearing());
      if (bearing != null && named != null && KnownPoints.apart(station, named.mark()) > NEAREST) {
        if (!stated || named.source() == CoordinateSource.CONTROL || !asRecorded) {
          return noteTurn(onNamed(station, named.mark(), bearing.circle()));
        }
        boolean fits = misclosures.ofStatedBearing(station, named.mark(), bearing.gridBearing());
        if (!fits && isTraversed(named)) {
          notes.accept(
              label + " is oriented on " + bearing.target() + ", not by the file's bearing");
          return onNamed(station, named.mark(), bearing.circle());
        }
      }
      if (named != null
          && named.source() == CoordinateSource.STORED
          && !named.mark().name().equals(name)
          && KnownPoints.apart(station, named.mark()) <= NEAREST) {
        notes.accept(
            "warning: "
                + label
                + " has the same coordinates as its backsight "
                + named.mark().name());
      }
      if (bearing != null && stated) {
        if (bearing.arbitrary()
            && (named == null || KnownPoints.apart(station, named.mark()) <= NEAREST)) {
          visit.markUnoriented();
        }
        return onBearing(
            station, bearing.circle(), bearing.gridBearing() + (asRecorded ? 0 : turn));
      }
      if (options.oriented()) {
        return onBearing(station, 0, 0);
      }
      for (CoordinateSource source : CoordinateSource.values()) {
        if (sightsAway(station, source)) {
          notes.accept(
              "%s is oriented on %s, %s".formatted(label, names(sights(source)), source.phrase()));
          return onBacksights(station, source);
        }
      }
      if (before != null && before.station().name().equals(name)) {
        notes.accept(
            "warning: "
                + label
                + " has no backsight: it keeps the orientation of the setup before");
        Setup kept =
            new Setup(station, visit.instrumentHeight(), before.orientation(), before.sigma());
        return stationing(kept, List.of());
      }
      if (asRecorded
          && (visit.occupation().position() != null || (!anySolved && bearing != null))) {
        if (refusesDummies && anySolved) {
          throw new InputException(label + " has no backsight");
        }
        notes.accept(
            "warning: " + label + " has no known backsight: its circle is taken to read azimuths");
        return onBearing(station, 0, 0);
      }
      throw new InputException(
          label
              + " has no backsight: none of its targets is a known point. Add one to the control,"
              + " or give --oriented if the circle reads grid bearings");
    }

    /** With no coordinates in the instrument, a crew sets any azimuth: often 0 at every station. */
    private boolean isTraversed(Known backsight) {
      Known station = known.find(name);
      return visit.occupation().position() == null
          && station != null
          && station.source() != CoordinateSource.STORED
          && backsight.source() != CoordinateSource.STORED;
    }

    private SolvedSetup onNamed(Mark station, Mark target, double circle) {
      var sight =
          new Backsight(target, Double.NaN, new LineOfSight(circle, Double.NaN, Double.NaN));
      return stationing(onBacksights(station, List.of(sight)).setup(), List.of(sight));
    }

    /** Compares an orientation found from coordinates with the file's. */
    private SolvedSetup noteTurn(SolvedSetup solved) {
      BookEntry.Bearing bearing = visit.bearing();
      if (bearing != null && !Double.isNaN(bearing.gridBearing())) {
        Setup stated = turnedTo(solved.setup().station(), bearing.circle(), bearing.gridBearing());
        turn = solved.setup().orientation() - stated.orientation();
        misclosures.ofOrientation(turn);
      }
      return solved;
    }

    private SolvedSetup onBearing(Mark station, double circle, double gridBearing) {
      return stationing(turnedTo(station, circle, gridBearing), List.of());
    }

    private Setup turnedTo(Mark station, double circle, double gridBearing) {
      return KnownStation.onGridBearing(
              frame, Precision.DEFAULT, station, visit.instrumentHeight(), circle, gridBearing)
          .setup();
    }

    private SolvedSetup onBacksights(Mark station, CoordinateSource source) {
      List<Backsight> sights = sights(source);
      OrientedSetup solved = onBacksights(station, sights);
      misclosures.ofBacksights(solved.setup(), sights, solved.misclosures(), visit.givesHeights());
      Setup setup = solved.setup();
      Backsights all = visit.sightsTo(source);
      return stationing(all.isMerged() ? weighted(setup, all.means()) : setup, sights);
    }

    private OrientedSetup onBacksights(Mark station, List<Backsight> sights) {
      return KnownStation.onBacksights(
          frame, Precision.DEFAULT, station, visit.instrumentHeight(), sights);
    }

    /** The orientation is the mean over all sights, so a merged one counts as often as it was. */
    private Setup weighted(Setup setup, List<Backsights.Mean> means) {
      double sum = 0;
      double count = 0;
      for (Backsights.Mean mean : means) {
        double alone = onBacksights(setup.station(), List.of(mean.sight())).setup().orientation();
        double weight = (double) mean.count();
        sum += weight * Angles.signed(alone - setup.orientation());
        count += weight;
      }
      double orientation = setup.orientation() + sum / count;
      return new Setup(setup.station(), setup.instrumentHeight(), orientation, setup.sigma());
    }

    private SolvedSetup free(List<Backsight> sights) {
      var solved =
          FreeStation.solve(frame, Precision.DEFAULT, name, visit.instrumentHeight(), sights);
      visit.markFree();
      Mark station = solved.setup().station();
      double unit = frame.unit().metres();
      notes.accept(
          "%s is a free station at %s, %s, %s %s"
              .formatted(
                  label,
                  Decimals.of(station.easting() / unit, 4),
                  Decimals.of(station.northing() / unit, 4),
                  station.hasHeight() ? Decimals.of(station.height() / unit, 4) : "no height,",
                  frame.unit().symbol()));
      misclosures.ofBacksights(solved.setup(), sights, solved.misclosures(), true);
      return stationing(solved.setup(), sights);
    }

    private SolvedSetup stationing(Setup setup, List<Backsight> used) {
      if (!setup.station().hasHeight()) {
        notes.accept(
            label
                + " has no height, so its shots have none"
                + (frame instanceof GridFrame ? " and are reduced to the grid from height 0" : ""));
      }
      if (!visit.isAdrift()) {
        List<Backsight> checks = new ArrayList<>(visit.sightsTo(CoordinateSource.STORED).list());
        checks.addAll(visit.sightsTo(CoordinateSource.STATION).list());
        checks.removeAll(new HashSet<>(used));
        misclosures.ofChecks(frame, setup, checks, visit.givesHeights());
      }
      return new SolvedSetup(visit.occupation().line(), frame, setup, used, Set.of(), "");
    }

    private List<Backsight> sights(CoordinateSource source) {
      Backsights sights = visit.sightsTo(source);
      if (!sights.excess().isEmpty()) {
        throw new InputException(label + " has " + sights.excess() + "; split the setup");
      }
      return sights.list();
    }
  }

  private static boolean fixesStation(List<Backsight> sights) {
    List<Backsight> ranged = sights.stream().filter(s -> !Double.isNaN(s.slope())).toList();
    return targets(ranged).size() >= 2 || targets(sights).size() >= 3;
  }

  private static List<String> targets(List<Backsight> sights) {
    return sights.stream().map(sight -> sight.target().name()).distinct().toList();
  }

  private static String names(List<Backsight> sights) {
    List<String> names = targets(sights);
    return names.size() <= 5
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 5)) + " and " + (names.size() - 5) + " more";
  }
}
