package org.alidade.fieldbook.reduction;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The points that a setup can stand on or sight, as the reduction goes through the file. */
final class KnownPoints {
  /** Points that are never occupied are forgotten after this many newer ones. */
  private static final int REMEMBERED = 50_000;

  /** Metres. Shots of one name that lie farther apart are of different points. */
  private static final double SAME_POINT = 0.1;

  /** Metres. What rounding in a file can add up to. */
  private static final double PRINTED = 0.003;

  /** A shot to a later station, in the file's own coordinates and scale. */
  private record Leg(Mark from, double length) {}

  record Known(Mark mark, CoordinateSource source) {}

  /** The mean of one setup's shots to a point; with a count of 0, an adopted position. */
  private record Mean(int setupLine, int count, int heights, Mark mark) {
    Mean with(Mark shot) {
      int moreHeights = heights + (shot.hasHeight() ? 1 : 0);
      double height =
          shot.hasHeight() ? mean(mark.height(), shot.height(), heights) : mark.height();
      double easting = mean(mark.easting(), shot.easting(), count);
      double northing = mean(mark.northing(), shot.northing(), count);
      return new Mean(
          setupLine, count + 1, moreHeights, new Mark(mark.name(), easting, northing, height));
    }

    private static double mean(double mean, double value, int earlier) {
      return earlier == 0 ? value : mean + (value - mean) / (earlier + 1);
    }
  }

  private final ControlPoints control;
  private final BookInventory inventory;
  private final boolean usesStored;
  private final Map<String, Mark> stored = new HashMap<>();
  private final Map<String, Mark> occupied = new HashMap<>();
  private final Map<String, Leg> legs = new HashMap<>();
  private final Map<String, Mean> foresights = new HashMap<>();
  private final Map<String, Mean> others = new LinkedHashMap<>();

  KnownPoints(ControlPoints control, BookInventory inventory) {
    this(control, inventory, true);
  }

  /** For a frame of its own, in which neither control nor the file's coordinates hold. */
  static KnownPoints measuredOnly(BookInventory inventory) {
    return new KnownPoints(ControlPoints.of(List.of()), inventory, false);
  }

  private KnownPoints(ControlPoints control, BookInventory inventory, boolean usesStored) {
    this.usesStored = usesStored;
    this.control = control;
    this.inventory = inventory;
  }

  boolean hasControl() {
    return !control.isEmpty();
  }

  @Nullable Known find(String name) {
    if (name.isEmpty()) {
      return null;
    }
    Mark mark = control.find(name).orElse(null);
    if (mark != null) {
      return new Known(mark, CoordinateSource.CONTROL);
    }
    Known ours = ours(name);
    ControlAgreement agreement = inventory.agreement();
    if (!usesStored || agreement.isForeign() || (ours != null && agreement.isOverruled())) {
      return ours;
    }
    mark = stored(name);
    return mark == null ? ours : new Known(mark, CoordinateSource.STORED);
  }

  /** The point as this reduction has placed it. */
  @Nullable Known ours(String name) {
    Mark mark = occupied.get(name);
    if (mark != null) {
      return new Known(mark, CoordinateSource.STATION);
    }
    Mean mean = meansOf(name).get(name);
    return mean == null ? null : new Known(mean.mark(), CoordinateSource.MEASURED);
  }

  /**
   * The latest measurement of a station, if its record only repeats what the instrument made of
   * that shot: it then lies at the measured distance from the record of the station before.
   */
  @Nullable Known behind(Mark recorded) {
    Leg leg = legs.get(recorded.name());
    if (leg == null || Math.abs(apart(leg.from(), recorded) - leg.length()) > PRINTED) {
      return null;
    }
    Mark keyedIn = stored(recorded.name());
    return keyedIn != null && apart(keyedIn, recorded) <= PRINTED ? null : ours(recorded.name());
  }

  private @Nullable Mark stored(String name) {
    Mark mark = inventory.finalPosition(name);
    if (mark != null) {
      return mark;
    }
    return stored.containsKey(name) ? stored.get(name) : inventory.stored(name);
  }

  /** Replaces the file's earlier point of that name. */
  void store(Mark mark) {
    stored.put(mark.name(), mark);
  }

  /** With {@code recorded}, the station's own record replaces an earlier stored point. */
  void occupy(Mark station, boolean recorded) {
    if (recorded && stored(station.name()) != null) {
      store(station);
    }
    occupied.put(station.name(), station);
    foresights.remove(station.name());
  }

  void measured(ReducedShot shot, StationVisit from) {
    if (from.isAdrift()) {
      return;
    }
    String name = shot.sighting().target();
    int line = from.occupation().line();
    Mark mark = new Mark(name, shot.easting(), shot.northing(), shot.height());
    Map<String, Mean> means = meansOf(name);
    Mean mean = means.remove(name);
    Mark recorded = from.occupation().position();
    if (recorded != null && inventory.isStation(name) && !occupied.containsKey(name)) {
      legs.put(name, new Leg(recorded, StationVisit.level(shot.sighting()) * from.plane().scale()));
    }
    if (mean != null && mean.count() == 0) {
      means.put(name, mean);
    } else if (mean != null && mean.setupLine() == line && apart(mean.mark(), mark) <= SAME_POINT) {
      means.put(name, mean.with(mark));
    } else {
      means.put(name, new Mean(line, 1, mark.hasHeight() ? 1 : 0, mark));
    }
    forgetOldest();
  }

  private void forgetOldest() {
    if (others.size() > REMEMBERED) {
      others.remove(others.keySet().iterator().next());
    }
  }

  /** Keeps a point at this position, whatever is measured to it later. */
  void adopt(Mark mark, StationVisit from) {
    if (!from.isAdrift()) {
      meansOf(mark.name()).put(mark.name(), new Mean(0, 0, 0, mark));
      forgetOldest();
    }
  }

  static double bearing(Mark from, Mark to) {
    return Math.atan2(to.easting() - from.easting(), to.northing() - from.northing());
  }

  /** The distance in plan. */
  static double apart(Mark one, Mark other) {
    return Math.hypot(one.easting() - other.easting(), one.northing() - other.northing());
  }

  private Map<String, Mean> meansOf(String name) {
    return inventory.isStation(name) ? foresights : others;
  }
}
