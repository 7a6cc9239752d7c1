package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Collects a field book's setups, and decides which sights are of the same point. */
final class NetworkBuilder implements AdjustmentPass.Listener {
  private static final int MAX_SIGHTS = 1_000_000;

  /** Metres. A name that turns up this far from where it was has been used again. */
  private static final double ANOTHER_POINT = 2;

  /** A point of the network. */
  static final class Place {
    final String name;
    final boolean fixed;

    /** As the control or a plain reduction has it. */
    @Nullable Mark position;

    int sights;
    boolean occupied;
    boolean ranged;
    boolean seenFromSeveral;
    private @Nullable SetupWithSights seenFrom;

    Place(String name, @Nullable Mark control) {
      this.name = name;
      fixed = control != null;
      position = control;
    }

    /** Whether it ties a setup that sights it to anything else. */
    boolean isShared() {
      return fixed || occupied || seenFromSeveral;
    }

    /** Nothing checks a side shot, and it moves nothing else. */
    boolean isSideShot() {
      return sights == 1 && ranged && !isShared();
    }
  }

  final List<SetupWithSights> stations = new ArrayList<>();
  final Map<String, Place> places = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  private final Map<String, Place> renamed = new HashMap<>();
  private final String file;
  private final ControlPoints control;
  private @Nullable Frame frame;
  private double stretch = 1;
  private int sights;
  private int reuses;
  private String firstReuse = "";

  NetworkBuilder(String file, ControlPoints control) {
    this.file = file;
    this.control = control;
  }

  Frame frame() {
    return Objects.requireNonNull(frame);
  }

  Place place(String name) {
    return Objects.requireNonNull(places.get(name));
  }

  @Override
  public void setUp(AdjustmentPass.Stand stand) {
    endStation();
    frame = frame == null ? stand.frame() : frame;
    if (frame instanceof LocalFrame first && stand.frame() instanceof LocalFrame own) {
      stretch = own.scale() / first.scale();
    } else if (!frame.crs().equals(stand.frame().crs())) {
      throw new InputException(
          "%s:%s: the field book changes its grid. Give one with --crs"
              .formatted(file, stand.line()));
    }
    Place place = identify(stand.station(), stand.line(), stand.position(), true);
    place.occupied = true;
    stations.add(new SetupWithSights(place.name, stand.instrumentHeight(), stand.orientation()));
  }

  @Override
  public void sight(AdjustmentPass.Aim aim, Sight sight) {
    if (++sights > MAX_SIGHTS) {
      throw new InputException(
          "%s:%s: more than the limit of %s sights; split the file"
              .formatted(file, aim.line(), MAX_SIGHTS));
    }
    SetupWithSights station = stations.get(stations.size() - 1);
    Place place = identify(aim.target(), aim.line(), aim.position(), !aim.isStation());
    if (place.name.equals(station.name) && !Double.isNaN(sight.slope())) {
      place = fresh(aim.target(), aim.line());
      place.position = aim.position();
      note(
          "%s:%s: warning: a shot has the name of its station, and is called %s"
              .formatted(file, aim.line(), place.name));
    } else if (place.name.equals(station.name)) {
      note(
          "%s:%s: warning: left out a sight from %s to itself"
              .formatted(file, aim.line(), place.name));
      return;
    }
    double zenith = sight.zenith();
    double slope = sight.slope();
    if (stretch != 1 && !Double.isNaN(slope)) {
      // The network has one scale, so a setup with another has its sights stretched to match.
      double level = stretch * slope * Math.sin(zenith);
      double rise = slope * Math.cos(zenith);
      zenith = Math.atan2(level, rise);
      slope = Math.hypot(level, rise);
    }
    int before = station.rays.size();
    station.add(
        new SetupWithSights.Ray(
            aim.line(),
            place.name,
            aim.targetHeight(),
            new LineOfSight(sight.direction(), zenith, slope)),
        aim.faceTwo());
    place.sights += station.rays.size() - before;
    place.ranged |= !Double.isNaN(slope);
    place.seenFromSeveral |= place.seenFrom != null && place.seenFrom != station;
    place.seenFrom = station;
  }

  @Override
  public void note(String message) {
    if (notes.size() < 100) {
      notes.add(
          message.startsWith(file + ":")
              ? "line " + message.substring(file.length() + 1)
              : message);
    }
  }

  void finish() {
    endStation();
    if (reuses > 0) {
      notes.add(
          "warning: names that turn up over 2 m from where they were are taken as other points: %s, the first %s"
              .formatted(reuses, firstReuse));
    }
  }

  private void endStation() {
    if (!stations.isEmpty()) {
      stations.get(stations.size() - 1).end();
    }
  }

  /** A point with no name, or with that of another, is called after its line: {@code 12@340}. */
  private Place identify(String name, int line, @Nullable Mark position, boolean mayBeAnother) {
    Place place = renamed.getOrDefault(name, places.get(name));
    if (name.isEmpty()) {
      place = fresh(name, line);
    } else if (place == null) {
      place = new Place(name, control.find(name).orElse(null));
      places.put(name, place);
    } else if (mayBeAnother && !place.fixed && isApart(place.position, position)) {
      Place original = place(name);
      if (isApart(original.position, position)) {
        place = fresh(name, line);
        firstReuse = reuses++ == 0 ? place.name : firstReuse;
      } else {
        place = original;
      }
      renamed.put(name, place);
    }
    if (!place.fixed
        && position != null
        && (place.position == null || !place.position.hasHeight())) {
      place.position = position;
    }
    return place;
  }

  private Place fresh(String name, int line) {
    String stem = (name.isEmpty() ? "unnamed" : name) + "@" + line;
    String unique = stem;
    for (int more = 2; places.containsKey(unique); more++) {
      unique = stem + "." + (places.size() + more);
    }
    Place place = new Place(unique, null);
    places.put(unique, place);
    return place;
  }

  private static boolean isApart(@Nullable Mark one, @Nullable Mark other) {
    return one != null
        && other != null
        && Math.hypot(one.easting() - other.easting(), one.northing() - other.northing())
            > ANOTHER_POINT;
  }
}
