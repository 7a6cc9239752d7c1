package org.alidade.fieldbook.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.setup.Misclosure;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/** Warns of what does not fit in one setup: once a point, and only of what noise cannot explain. */
final class MisclosureWarnings {
  private static final double CONSTANT = 0.02;
  private static final double SCALE = 100e-6;

  private final String station;
  private final Consumer<String> notes;
  private final Set<String> warned = new HashSet<>();

  MisclosureWarnings(String station, Consumer<String> notes) {
    this.station = station;
    this.notes = notes;
  }

  void ofBacksights(Setup setup, List<Backsight> sights, List<Misclosure> misses, boolean heights) {
    for (int i = 0; i < sights.size(); i++) {
      Misclosure miss = misses.get(i);
      double range = KnownPoints.apart(setup.station(), sights.get(i).target());
      List<String> parts = new ArrayList<>();
      add(parts, miss.direction() * range, range, "across the line");
      add(parts, miss.distance(), range, "in distance");
      add(parts, heights ? miss.height() : 0, range, "in height");
      warn("backsight " + miss.target(), parts);
    }
  }

  /** Sights to known points that the setup was not solved from. */
  void ofChecks(Frame frame, Setup setup, List<Backsight> sights, boolean heights) {
    if (sights.isEmpty()) {
      return;
    }
    Station kernel = Station.of(frame, setup, Precision.DEFAULT);
    Position at = new Position();
    for (Backsight sight : sights) {
      kernel.locate(sight.direction(), sight.zenith(), sight.slope(), sight.targetHeight(), at);
      Mark known = sight.target();
      List<String> parts = new ArrayList<>();
      add(parts, at.easting() - known.easting(), sight.slope(), "in easting");
      add(parts, at.northing() - known.northing(), sight.slope(), "in northing");
      add(parts, heights ? at.height() - known.height() : 0, sight.slope(), "in height");
      warn("the check on " + known.name(), parts);
    }
  }

  /** The position in use against another that the file gives or implies. */
  void ofStation(Mark used, @Nullable Mark other, String source) {
    if (other == null) {
      return;
    }
    List<String> parts = new ArrayList<>();
    add(parts, KnownPoints.apart(used, other), 0, "in plan");
    add(parts, other.height() - used.height(), 0, "in height");
    if (!parts.isEmpty()) {
      notes.accept(
          "warning: %s is taken from %s; the file has it off by %s"
              .formatted(station, source, String.join(", ", parts)));
    }
  }

  /** How far the backsights turn a circle that the file says is oriented, in radians. */
  void ofOrientation(double turn) {
    double degrees = Math.toDegrees(Angles.signed(turn));
    if (Math.abs(degrees) > 1 / 60.0) {
      notes.accept(
          "warning: the backsights of %s turn it by %s degrees from the file's own orientation"
              .formatted(station, Decimals.of(degrees, 4)));
    }
  }

  /** Whether the file's bearing to its backsight fits the coordinates of that point. */
  boolean ofStatedBearing(Mark from, Mark backsight, double bearing) {
    double range = KnownPoints.apart(from, backsight);
    double turn = Angles.signed(bearing - KnownPoints.bearing(from, backsight));
    List<String> parts = new ArrayList<>();
    add(parts, turn * range, range, "across the line");
    warn("the file's bearing to " + backsight.name(), parts);
    return parts.isEmpty();
  }

  private static void add(List<String> parts, double miss, double range, String sense) {
    if (Math.abs(miss) > CONSTANT + SCALE * range) {
      parts.add(Decimals.of(miss, 3) + " m " + sense);
    }
  }

  private void warn(String subject, List<String> parts) {
    if (!parts.isEmpty() && warned.add(subject)) {
      notes.accept(
          "warning: at %s, %s has a misclosure of %s; check its name, the heights and the units"
              .formatted(station, subject, String.join(", ", parts)));
    }
  }
}
