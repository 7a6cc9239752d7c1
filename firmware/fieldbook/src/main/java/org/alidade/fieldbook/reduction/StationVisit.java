package org.alidade.fieldbook.reduction;

import java.util.EnumMap;
import java.util.Map;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.BookEntry.Sighting;
import org.alidade.fieldbook.reduction.KnownPoints.Known;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** One stay of the instrument at a station, with its sights to known points. */
final class StationVisit {
  static final BookEntry.Plane FLAT = new BookEntry.Plane(0, 1, false, 0);

  private final BookEntry.Occupation occupation;
  private final BookEntry.@Nullable Bearing bearing;
  private final Map<CoordinateSource, Backsights> backsights =
      new EnumMap<>(CoordinateSource.class);
  private final Reading reading = new Reading();
  private final Sight sight = new Sight();
  private double instrumentHeight = Double.NaN;
  private int heightChangeLine;
  private double namedEast;
  private double namedNorth;
  private BookEntry.Plane plane = FLAT;
  private BookEntry.@Nullable Projection projection;
  private @Nullable Mark nearby;
  private long sightings;
  private boolean free;
  private boolean unoriented;
  private boolean adrift;

  StationVisit(BookEntry.Occupation occupation, BookEntry.@Nullable Bearing bearing) {
    this.occupation = occupation;
    this.bearing = bearing;
  }

  void add(Sighting sighting, @Nullable Known target) {
    if (sightings++ == 0) {
      instrumentHeight = sighting.instrumentHeight();
    } else if (heightChangeLine == 0 && raised(sighting) != 0) {
      heightChangeLine = sighting.line();
    }
    if (bearing != null
        && !bearing.target().isEmpty()
        && bearing.target().equals(sighting.target())) {
      double direction = faceOne(sighting).direction();
      namedEast += Math.sin(direction);
      namedNorth += Math.cos(direction);
    }
    if (target != null && !sighting.target().equals(occupation.station())) {
      nearby = target.mark();
      Sight one = faceOne(sighting);
      double zenith = Double.isNaN(sighting.vertical()) ? Double.NaN : one.zenith();
      sightsTo(target.source())
          .add(
              new Backsight(
                  target.mark(),
                  targetHeight(sighting),
                  new LineOfSight(one.direction(), zenith, one.slope())));
    }
  }

  /** The file's scale and switches as they stand at the end of the visit. */
  void end(BookEntry.Plane plane, BookEntry.@Nullable Projection projection) {
    this.plane = plane;
    this.projection = projection;
  }

  BookEntry.Plane plane() {
    return plane;
  }

  BookEntry.@Nullable Projection projection() {
    return projection;
  }

  /** Some known point within sight. */
  @Nullable Mark nearby() {
    return nearby;
  }

  /** The horizontal distance on the ground. */
  static double level(Sighting sighting) {
    return sighting.slope() * Math.abs(Math.sin(sighting.vertical()));
  }

  /** The sighting in face one; good until the next call. */
  Sight faceOne(Sighting sighting) {
    double vertical = Double.isNaN(sighting.vertical()) ? Math.PI / 2 : sighting.vertical();
    reading.setAngles(sighting.horizontal(), vertical);
    reading.setSlope(sighting.slope());
    Corrections.NONE.apply(reading, sight);
    return sight;
  }

  /** An instrument height that is changed in mid-setup acts as a lower target. */
  double targetHeight(Sighting sighting) {
    return sighting.targetHeight() - raised(sighting);
  }

  /** That of the first sighting, or 0 if it is unknown. */
  double instrumentHeight() {
    return Double.isNaN(instrumentHeight) ? 0 : instrumentHeight;
  }

  boolean hasInstrumentHeight() {
    return !Double.isNaN(instrumentHeight);
  }

  /** A free station finds the height of its own axis, and needs no instrument height. */
  boolean givesHeights() {
    return free || hasInstrumentHeight();
  }

  void markFree() {
    free = true;
  }

  /** Its coordinates have an origin of their own, so no other setup may build on them. */
  void markAdrift() {
    adrift = true;
  }

  boolean isAdrift() {
    return adrift;
  }

  void forgetBacksights() {
    backsights.clear();
  }

  Backsights sightsTo(CoordinateSource source) {
    return backsights.computeIfAbsent(source, unused -> new Backsights());
  }

  BookEntry.Occupation occupation() {
    return occupation;
  }

  /** The file's orientation, if it has a circle reading or the backsight was sighted. */
  BookEntry.@Nullable Bearing bearing() {
    if (bearing == null || !Double.isNaN(bearing.circle())) {
      return bearing;
    }
    return namedEast == 0 && namedNorth == 0
        ? null
        : new BookEntry.Bearing(
            bearing.line(),
            bearing.target(),
            Math.atan2(namedEast, namedNorth),
            bearing.gridBearing(),
            bearing.arbitrary());
  }

  /** Whether the point is the station or the named backsight. */
  boolean restsOn(String point) {
    return point.equals(occupation.station())
        || (bearing != null && point.equals(bearing.target()));
  }

  long sightings() {
    return sightings;
  }

  /** The first line with another instrument height, or 0. */
  int heightChangeLine() {
    return heightChangeLine;
  }

  private double raised(Sighting sighting) {
    double raised = sighting.instrumentHeight() - instrumentHeight;
    return Double.isNaN(raised) ? 0 : raised;
  }

  /** Notes that nothing but an arbitrary bearing turns it. */
  void markUnoriented() {
    unoriented = true;
  }

  boolean isUnoriented() {
    return unoriented;
  }
}
