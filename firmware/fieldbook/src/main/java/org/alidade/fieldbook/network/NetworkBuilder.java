package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.reduction.AdjustmentPass;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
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

    /** The station from which it got its position, if it did. */
    private @Nullable Place placedFrom;

    /** The station whose given height its own is carried from. */
    private Place heightFrom = this;

    private double occupiedHeight = Double.NaN;

    /** Two setups put it far apart, and one blunder would explain that. */
    boolean disputed;

    boolean levelled;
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
      return sights == 1 && ranged && !levelled && !isShared();
    }
  }

  private record Waiting(AdjustmentPass.Aim aim, LineOfSight sight, double factor) {}

  final List<String> splits = new ArrayList<>();
  final List<SetupWithSights> stations = new ArrayList<>();
  final Map<String, Place> places = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  private final Map<String, Place> renamed = new HashMap<>();
  private final Map<List<Double>, String> givenPositions = new HashMap<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private final Amendments amendments;
  private AdjustmentPass.@Nullable Stand present;
  private String file = "";
  private boolean amongSeveral;
  private final ControlPoints control;
  private @Nullable Frame frame;
  private double stretch = 1;
  private int sights;

  NetworkBuilder(ControlPoints control, Amendments amendments) {
    this.control = control;
    this.amendments = amendments;
  }

  void read(AdjustmentPass book, boolean oneOfSeveral) {
    file = book.name();
    amongSeveral = oneOfSeveral;
    book.run(this);
    endStation();
  }

  /** Levels alone need no particular frame. */
  Frame frame() {
    return frame == null ? new LocalFrame(LengthUnit.METRE, 1, false, 0) : frame;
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
    present = stand;
  }

  @Override
  public void sight(AdjustmentPass.Aim aim, Sight sight) {
    if (++sights > MAX_SIGHTS) {
      throw new InputException(
          "%s:%s: more than the limit of %s sights; split the file"
              .formatted(file, aim.line(), MAX_SIGHTS));
    }
    double factor =
        amendments.factor(
            file, aim.line(), Objects.requireNonNull(present).station(), aim.target());
    if (Double.isFinite(factor)) {
      double zenith = isFiller(sight) ? Double.NaN : sight.zenith();
      waiting.add(
          new Waiting(aim, new LineOfSight(sight.direction(), zenith, sight.slope()), factor));
    }
  }

  /** A collector writes a zenith angle of exactly 0 or 90° for a sight that is only a direction. */
  private static boolean isFiller(Sight sight) {
    return Double.isNaN(sight.slope()) && Math.abs(Math.sin(2 * sight.zenith())) < 1e-9;
  }

  /** Names are settled once a setup is whole, since its sights show whether it is misplaced. */
  private void endStation() {
    AdjustmentPass.Stand stand = present;
    present = null;
    if (stand == null) {
      return;
    }
    SetupFit fit = SetupFit.of(matches(stand)).orElse(null);
    UnaryOperator<@Nullable Mark> start =
        fit != null ? fit::moved : hasDummyPosition(stand) ? mark -> null : mark -> mark;
    Mark at = start.apply(stand.position());
    if (!Objects.equals(at, stand.position())) {
      note(
          "%s:%s: warning: the coordinates or the orientation of %s do not fit the earlier setups, so its sights place it"
              .formatted(file, stand.line(), stand.station()));
    }
    Place place = identify(stand.station(), stand.line(), at, true, null);
    if (at != null && fit == null) {
      correctHeight(place, at.height(), stand.line());
    }
    place.occupied = true;
    double orientation =
        at == null ? Double.NaN : stand.orientation() + (fit == null ? 0 : fit.turn());
    SetupWithSights station =
        new SetupWithSights(file, place.name, stand.instrumentHeight(), orientation);
    stations.add(station);
    waiting.forEach(sight -> add(station, sight, start.apply(sight.aim.position())));
    waiting.clear();
    station.end();
  }

  private Collection<SetupFit.Match> matches(AdjustmentPass.Stand stand) {
    Map<String, SetupFit.Match> matches = new LinkedHashMap<>();
    match(stand.station(), stand.position(), matches);
    waiting.forEach(sight -> match(sight.aim.target(), sight.aim.position(), matches));
    return matches.values();
  }

  private void match(String name, @Nullable Mark here, Map<String, SetupFit.Match> matches) {
    Place place = current(amendments.name(name));
    if (place != null && place.position != null && here != null) {
      matches.putIfAbsent(place.name, new SetupFit.Match(place.position, here));
    }
  }

  private @Nullable Place current(String name) {
    return renamed.getOrDefault(name, places.get(name));
  }

  /** Whether it has another station's coordinates, and is known to be elsewhere. */
  private boolean hasDummyPosition(AdjustmentPass.Stand stand) {
    Mark at = stand.position();
    if (at == null) {
      return false;
    }
    String first =
        givenPositions.computeIfAbsent(
            List.of(at.easting(), at.northing()), key -> stand.station());
    Place place = current(amendments.name(stand.station()));
    return !first.equals(stand.station()) && place != null && isApart(place.position, at);
  }

  /** A station's later height is a correction, and so of all that was carried with the first. */
  private void correctHeight(Place station, double height, int line) {
    double change = height - station.occupiedHeight;
    if (!station.fixed && Math.abs(change) > AdjustedNetwork.DISAGREEMENT) {
      note(
          "%s:%s: warning: %s had the height %s m and now has %s m. A free network takes the later"
              .formatted(
                  file,
                  line,
                  station.name,
                  Decimals.of(station.occupiedHeight, 3),
                  Decimals.of(height, 3)));
      for (Place other : places.values()) {
        if (!other.fixed && other.position != null && other.heightFrom.equals(station.heightFrom)) {
          other.position = other.position.withHeight(other.position.height() + change);
          other.occupiedHeight += change;
        }
      }
    }
    station.occupiedHeight = Double.isNaN(height) ? station.occupiedHeight : height;
  }

  private void add(SetupWithSights station, Waiting one, @Nullable Mark end) {
    AdjustmentPass.Aim aim = one.aim;
    LineOfSight sight = one.sight;
    Place place = identify(aim.target(), aim.line(), end, !aim.isStation(), place(station.name));
    if (place.name.equals(station.name) && !Double.isNaN(sight.slope())) {
      place = fresh(aim.target(), aim.line());
      place.position = end;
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
            new LineOfSight(sight.direction(), zenith, slope),
            one.factor),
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
          !amongSeveral && message.startsWith(file + ":")
              ? "line " + message.substring(file.length() + 1)
              : message);
    }
  }

  void finish() {
    if (!splits.isEmpty()) {
      notes.add(
          "warning: names that turn up over 2 m from where they were are taken as other points: %s. If one is the same point, give --join NAME=NAME"
              .formatted(splits.size()));
    }
  }

  /** A point with no name, or with that of another, is called after its line: {@code 12@340}. */
  private Place identify(
      String recorded,
      int line,
      @Nullable Mark position,
      boolean mayBeAnother,
      @Nullable Place from) {
    String name = amendments.name(recorded);
    Place place = current(name);
    if (name.isEmpty()) {
      place = fresh(name, line);
    } else if (place == null) {
      place = new Place(name, control.find(name).orElse(null));
      places.put(name, place);
    } else if (mayBeAnother
        && !place.fixed
        && !amendments.isJoined(name)
        && isApart(place.position, position)) {
      Place original = place(name);
      if (!isApart(original.position, position)) {
        place = original;
      } else if (isBlunder(place, position, from)) {
        place.disputed = true;
      } else {
        place = split(place, name, line);
      }
      renamed.put(name, place);
    }
    if (!place.fixed
        && position != null
        && (place.position == null || !place.position.hasHeight())) {
      place.position = position;
      place.placedFrom = from;
      place.heightFrom = from == null ? place : from.heightFrom;
    }
    return place;
  }

  private Place split(Place earlier, String name, int line) {
    Place place = fresh(name, line);
    splits.add(
        "%s:%s: %s is over 2 m from %s, and is taken as another point"
            .formatted(file, line, place.name, earlier.name));
    return place;
  }

  /** A name that is used again hardly ever falls on the line or the circle of another's sight. */
  private static boolean isBlunder(Place place, @Nullable Mark here, @Nullable Place from) {
    Place first = place.placedFrom;
    Mark known = place.position;
    return first != null
        && known != null
        && here != null
        && !first.equals(from)
        && (SetupFit.isOneSlip(first.position, known, here)
            || (from != null && SetupFit.isOneSlip(from.position, known, here)));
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

  static boolean isApart(@Nullable Mark one, @Nullable Mark other) {
    return one != null && other != null && SetupFit.distance(one, other) > ANOTHER_POINT;
  }
}
