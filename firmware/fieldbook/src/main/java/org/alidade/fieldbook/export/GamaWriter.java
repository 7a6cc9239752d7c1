package org.alidade.fieldbook.export;

import static org.alidade.fieldbook.export.XmlText.attribute;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Axes;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * The input of GNU Gama's gama-local: metres and gon, their deviations in mm and cc.
 *
 * <p>Gama works on a plane, so a sight is written as the direction, length and rise of the chord
 * from the station to where that one sight ends on the grid. That is the observation with scale,
 * arc-to-chord, curvature, refraction and the two heights all applied, and its errors untouched.
 */
final class GamaWriter implements PointWriter {
  private static final Precision PRECISION = Precision.DEFAULT;
  private static final double GON = 200 / Math.PI;
  private static final double CC = 1e4 * GON;
  private static final double MM = 1e3;

  /** A sight that ends within this many metres of the plumb line has no direction. */
  private static final double PLUMB = 0.001;

  /** Metres, taken for a sight whose length is unknown. */
  private static final double USUAL_REACH = 100;

  /** Metres. A station's height that changes by less was measured again, not corrected. */
  private static final double CORRECTED = 0.1;

  private static final int MAX_UNPLACED = 100_000;

  private final Writer out;
  private final ExportLayout layout;
  private final Axes axes;

  /** Points cannot be declared inside a set of directions, so the observations wait. */
  private final Spool sets = new Spool();

  private final Spool rises = new Spool();
  private final NameFingerprints declared = new NameFingerprints();
  private final NameFingerprints occupied = new NameFingerprints();
  private final Set<String> unplaced = new LinkedHashSet<>();

  /** Stations whose coordinates were given. They wait, since a later setup may correct a height. */
  private final Map<String, Mark> givenStations = new LinkedHashMap<>();

  private final ExportNotes notes;
  private @Nullable Occupied current;
  private double orientation;
  private boolean setBegun;
  private boolean tied;
  private String firstAzimuth = "";
  private boolean hasRises;
  private long unnamed;

  GamaWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    Grid grid = layout.grid();
    axes = grid == null ? new Axes(false, false, false) : grid.axes();
    if (layout.unit().metres() != 1) {
      notes.say("Gama works in metres, so its input is not in " + layout.unit().symbol());
    }
    String xy = (axes.south() ? "s" : "n") + (axes.west() ? "w" : "e");
    out.write(XmlText.DECLARATION);
    out.write("<gama-local xmlns=\"http://www.gnu.org/software/gama/gama-local\">\n");
    out.write("<network" + attribute("axes-xy", xy) + " angles=\"left-handed\">\n");
    out.write("<parameters sigma-apr=\"1\" conf-pr=\"0.95\" sigma-act=\"apriori\"/>\n");
    out.write("<points-observations>\n");
  }

  @Override
  public void setUp(ExportSetup standpoint) throws IOException {
    endSet();
    Mark at = standpoint.setup().station();
    Mark from = new Mark(id(at.name()), at.easting(), at.northing(), at.height());
    Map<String, Mark> backsights = new HashMap<>();
    standpoint.backsights().forEach(sight -> backsights.put(sight.target().name(), sight.target()));
    current =
        new Occupied(
            from, Station.of(standpoint.frame(), standpoint.setup(), PRECISION), backsights);
    orientation = standpoint.setup().orientation();
    tied = false;
    declareStation(from, !fixesStation(standpoint));
    occupied.add(from.name());
    for (Backsight sight : standpoint.backsights()) {
      declare(sight.target(), true);
      if (!standpoint.backsightsFollow()) {
        observe(sight);
      }
    }
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    Mark end = new Mark(id(point.name()), point.easting(), point.northing(), point.height());
    declare(end, false);
    if (point.isFlagged()) {
      sets.write(
          XmlText.comment(
              "flagged" + attribute("id", end.name()) + attribute("flags", point.flagText())));
    }
    observe(end, true);
  }

  /** The direction is carried level as far as its target, for its arc-to-chord reduction. */
  @Override
  public void direction(String target, double reading) throws IOException {
    if (target.isBlank() || Double.isNaN(reading)) {
      return;
    }
    Mark from = current().from;
    Mark known = layout.control().find(target).orElse(current().backsights.get(target));
    double reach = USUAL_REACH;
    if (known != null) {
      declare(known, true);
      reach = Math.hypot(known.easting() - from.easting(), known.northing() - from.northing());
    } else if (!declared.contains(target)
        && unplaced.add(target)
        && unplaced.size() > MAX_UNPLACED) {
      throw new InputException(
          "Over %s points have directions but no distance. Split the field book"
              .formatted(MAX_UNPLACED));
    }
    Position end = new Position();
    current().kernel.locate(reading, Math.PI / 2, reach, 0, end);
    observe(new Mark(target, end.easting(), end.northing(), Double.NaN), false);
  }

  @Override
  public void finish() throws IOException {
    endSet();
    for (Mark station : givenStations.values()) {
      writePoint(station, true);
    }
    for (String name : unplaced) {
      out.write("<point" + attribute("id", name) + " adj=\"xy\"/>\n");
    }
    sets.copyTo(out);
    if (hasRises) {
      out.write("<height-differences>\n");
      rises.copyTo(out);
      out.write("</height-differences>\n");
    }
    out.write("</points-observations>\n</network>\n</gama-local>\n");
  }

  @Override
  public void close() throws IOException {
    try (sets) {
      rises.close();
    }
  }

  private String id(String name) {
    return name.isBlank() ? "unnamed#" + ++unnamed : name;
  }

  private void declareStation(Mark mark, boolean given) throws IOException {
    Mark earlier = givenStations.get(mark.name());
    if (!given || layout.control().find(mark.name()).isPresent()) {
      declare(mark, given);
    } else if (declared.add(mark.name())) {
      unplaced.remove(mark.name());
      givenStations.put(mark.name(), mark);
    } else if (earlier != null
        && mark.hasHeight()
        && !(Math.abs(mark.height() - earlier.height()) < CORRECTED)) {
      givenStations.put(mark.name(), earlier.withHeight(mark.height()));
      notes.say(
          "Station %s is fixed at its later height, %s m"
              .formatted(mark.name(), Decimals.of(mark.height(), 3)));
    }
  }

  /** A point keeps the part that it first had, so one that was measured is never held later. */
  private void declare(Mark mark, boolean given) throws IOException {
    if (declared.add(mark.name())) {
      unplaced.remove(mark.name());
      Optional<Mark> control = layout.control().find(mark.name());
      writePoint(control.orElse(mark), given || control.isPresent());
    }
  }

  private void writePoint(Mark at, boolean fixed) throws IOException {
    out.write("<point" + attribute("id", at.name()));
    out.write(metres("x", at.northing()) + metres("y", at.easting()));
    out.write(at.hasHeight() ? metres("z", at.height()) : "");
    out.write(attribute(fixed ? "fix" : "adj", at.hasHeight() ? "xyz" : "xy") + "/>\n");
  }

  private static boolean fixesStation(ExportSetup standpoint) {
    var sights = standpoint.backsights();
    return sights.stream().map(Backsight::target).distinct().count() >= 3
        || sights.stream()
                .filter(sight -> !Double.isNaN(sight.slope()))
                .map(Backsight::target)
                .distinct()
                .count()
            >= 2;
  }

  /** The setup in force, with its station as this document names it. */
  private record Occupied(Mark from, Station kernel, Map<String, Mark> backsights) {}

  private Occupied current() {
    return Objects.requireNonNull(current, "Gama's input needs the setup of each sight");
  }

  private void observe(Backsight sight) throws IOException {
    String target = sight.target().name();
    if (Double.isNaN(sight.slope() + sight.zenith())) {
      direction(target, sight.direction());
    } else {
      Position end = new Position();
      current()
          .kernel
          .locate(sight.direction(), sight.zenith(), sight.slope(), sight.targetHeight(), end);
      observe(new Mark(target, end.easting(), end.northing(), end.height()), true);
    }
  }

  private void observe(Mark end, boolean ranged) throws IOException {
    Mark from = current().from;
    if (end.name().equals(from.name())) {
      return;
    }
    double east = (end.easting() - from.easting()) * (axes.west() ? -1 : 1);
    double north = (end.northing() - from.northing()) * (axes.south() ? -1 : 1);
    double level = Math.hypot(east, north);
    double rise = end.height() - from.height();
    String to = attribute("to", end.name());
    if (level > PLUMB) {
      sets.write(setBegun ? "" : "<obs" + attribute("from", from.name()) + ">\n");
      setBegun = true;
      tied |=
          occupied.contains(end.name())
              || current().backsights.containsKey(end.name())
              || layout.control().find(end.name()).isPresent();
      writeHorizontal(to, Math.atan2(east, north), level, ranged);
    }
    if (!Double.isNaN(rise)) {
      double sigma =
          Math.hypot(
              Math.hypot(PRECISION.instrumentHeight(), PRECISION.targetHeight()),
              Math.hypot(level * PRECISION.zenith(), alongRise(level, rise)));
      rises.write("  <dh" + attribute("from", from.name()) + to + metres("val", rise));
      rises.write(stdev(sigma * MM));
      hasRises = true;
    }
  }

  private void writeHorizontal(String to, double bearing, double level, boolean ranged)
      throws IOException {
    double centring = Math.hypot(PRECISION.instrumentCentring(), PRECISION.targetCentring());
    String angular = stdev(Math.hypot(PRECISION.direction(), centring / level) * CC);
    sets.write("  <direction" + to + gon(bearing - orientation) + angular);
    if (ranged) {
      double sigma = Math.hypot(PRECISION.distance(level), centring);
      sets.write("  <distance" + to + metres("val", level) + stdev(sigma * MM));
    }
    // An azimuth to a point with no distance would be dropped with that point.
    if (ranged && firstAzimuth.isEmpty()) {
      firstAzimuth = "  <azimuth" + to + gon(bearing) + angular;
    }
  }

  /** A set that sights nothing known would turn freely, so one azimuth holds it as it was given. */
  private void endSet() throws IOException {
    if (setBegun) {
      sets.write((tied ? "" : firstAzimuth) + "</obs>\n");
    }
    setBegun = false;
    firstAzimuth = "";
  }

  /** The share of the distance's error that goes into the rise. */
  private static double alongRise(double level, double rise) {
    return PRECISION.distance(Math.hypot(level, rise)) * Math.sin(Math.atan2(rise, level));
  }

  private static String metres(String name, double length) {
    return attribute(name, Decimals.of(length, 5));
  }

  private static String gon(double radians) {
    long microgon = Math.floorMod(Math.round(radians * GON * 1e6), 400_000_000L);
    return attribute("val", Decimals.of((double) microgon / 1e6, 6));
  }

  private static String stdev(double value) {
    return attribute("stdev", Decimals.of(value, 2)) + "/>\n";
  }
}
