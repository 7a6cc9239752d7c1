package org.alidade.fieldbook.rw5;

import java.util.Set;
import java.util.function.Consumer;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The station, backsight and heights in force, and the shots that are taken with them. */
final class Rw5Setups {
  /** No record holds the collector's coefficient. */
  private static final double REFRACTION = 0.13;

  /** A backsight that is further than this from the back circle was not just badly pointed. */
  private static final double ADVANCED = Math.toRadians(1);

  private static final Set<String> OF_SETS = Set.of("BD", "BR", "FD", "FR", "RB", "RF");

  private final Consumer<BookEntry> out;
  private BookEntry.Occupation station = new BookEntry.Occupation(0, "", null);
  private BookEntry.@Nullable Bearing backsight;
  private boolean onAzimuths;
  private boolean sighted;
  private double setShift;
  private double scale = 1;
  private boolean curvature;
  private double instrumentHeight = Double.NaN;
  private double targetHeight = Double.NaN;

  Rw5Setups(Consumer<BookEntry> out) {
    this.out = out;
  }

  void occupy(int line, String name, @Nullable Mark position) {
    station = new BookEntry.Occupation(line, name, position);
    backsight = null;
    onAzimuths = false;
    sighted = false;
    setShift = 0;
    out.accept(station);
  }

  void heights(Rw5Record record, Rw5Settings mode) {
    instrumentHeight = record.has("HI") ? mode.metres(record, "HI") : instrumentHeight;
    targetHeight = record.has("HR") ? mode.metres(record, "HR") : targetHeight;
  }

  void backsight(int line, Rw5Record record, Rw5Settings mode) {
    standOn(line, record.text("OP"));
    double circle = record.has("BC") ? mode.radians(record, "BC") : 0;
    backsight =
        new BookEntry.Bearing(
            line, record.text("BP"), circle, mode.radians(record, "BS") + mode.north());
    setShift = 0;
    orient(line, false);
  }

  /** Whether the record gave a shot with a distance. */
  boolean shoot(int line, Rw5Record shot, Rw5Settings mode) {
    standOn(line, shot.text("OP"));
    heights(shot, mode);
    Rw5Reading pointing = Rw5Reading.of(shot, mode, backsight == null ? 0 : backsight.circle());
    if (!pointing.isComplete()) {
      out.accept(new BookEntry.Skipped(line, "shots that lack an angle"));
      return false;
    }
    if (shot.has("CE")) {
      out.accept(
          new BookEntry.Remark(line, "CE is taken as the rise from the instrument to the prism"));
    }
    followMode(line, mode);
    String target = shot.text(shot.has("FP") ? "FP" : "BP");
    double circle =
        pointing.isAzimuth()
            ? circleOfAzimuth(line, pointing.horizontal())
            : circle(line, shot.type(), target, pointing);
    out.accept(
        new BookEntry.Sighting(
            line,
            target,
            shot.description(),
            instrumentHeight,
            pointing.hasHeight() ? targetHeight : Double.NaN,
            Angles.positive(circle),
            pointing.vertical(),
            pointing.slope()));
    sighted = true;
    return pointing.slope() > 0;
  }

  private void standOn(int line, String name) {
    if (!name.isEmpty() && !name.equals(station.station())) {
      occupy(line, name, null);
    }
  }

  /** A scale holds for a whole setup, so a change begins a new one and spares the shots before. */
  private void followMode(int line, Rw5Settings mode) {
    if (mode.scale() == scale && mode.curvature() == curvature) {
      return;
    }
    if (sighted) {
      orient(line, onAzimuths);
    }
    scale = mode.scale();
    curvature = mode.curvature();
    out.accept(new BookEntry.Plane(line, scale, curvature, curvature ? REFRACTION : 0));
  }

  private double circleOfAzimuth(int line, double azimuth) {
    if (backsight != null && !Double.isNaN(backsight.gridBearing())) {
      return azimuth - backsight.gridBearing() + backsight.circle();
    }
    if (!onAzimuths) {
      orient(line, true);
    }
    return azimuth;
  }

  /** Each set of angles may have the circle elsewhere; its direct backsight tells where. */
  private double circle(int line, String type, String target, Rw5Reading pointing) {
    if (onAzimuths) {
      orient(line, false);
    }
    if (!OF_SETS.contains(type)) {
      return pointing.horizontal();
    }
    boolean opensSet = (type.equals("BD") || type.equals("RB")) && !(pointing.vertical() > Math.PI);
    if (opensSet && backsight != null && target.equals(backsight.target())) {
      double shift = Angles.signed(pointing.horizontal() - backsight.circle());
      setShift = Math.abs(shift) > ADVANCED ? shift : 0;
      if (setShift != 0) {
        out.accept(
            new BookEntry.Remark(
                line,
                "warning: a backsight reads over 1 degree from its back circle: the circle is taken as moved for that set, but not for side shots"));
      }
    }
    return pointing.horizontal() - setShift;
  }

  private void orient(int line, boolean toAzimuths) {
    onAzimuths = toAzimuths;
    sighted = false;
    if (toAzimuths) {
      out.accept(new BookEntry.Bearing(line, 0, 0));
    } else if (backsight != null) {
      out.accept(
          new BookEntry.Bearing(
              line, backsight.target(), backsight.circle(), backsight.gridBearing()));
    } else {
      out.accept(new BookEntry.Occupation(line, station.station(), station.position()));
    }
  }
}
