package org.alidade.survey.setup;

import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.Earth;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;

/** A mountain site far enough from the meridian for convergence (12°) and scale to matter. */
final class Field {
  static final GridFrame FRAME = new GridFrame(Grid.of("EPSG:25832"), 0.13, 45);
  static final Earth EARTH = Earth.of(FRAME);
  static final Place GROUND = Place.degrees(47, 25, 1500);
  static final Mark STATION = EARTH.mark("S", GROUND);
  static final double INSTRUMENT_HEIGHT = 1.6;
  static final double TARGET_HEIGHT = 1.3;
  static final double ORIENTATION = 5.5;

  private Field() {}

  /** An exact sight to a mark at about this offset from the station. */
  static Backsight sight(double east, double north, double up) {
    Place place = GROUND.moved(east, north, up);
    Sight sight =
        EARTH.sight(
            GROUND.moved(0, 0, INSTRUMENT_HEIGHT), ORIENTATION, place.moved(0, 0, TARGET_HEIGHT));
    return new Backsight(
        EARTH.mark("T", place),
        TARGET_HEIGHT,
        new LineOfSight(sight.direction(), sight.zenith(), sight.slope()));
  }

  /** Keeps what is named: d direction, z zenith angle, s slope distance, h the target's height. */
  static Backsight only(String kept, Backsight all) {
    return new Backsight(
        kept.contains("h") ? all.target() : all.target().withHeight(Double.NaN),
        all.targetHeight(),
        new LineOfSight(
            kept.contains("d") ? all.direction() : Double.NaN,
            kept.contains("z") ? all.zenith() : Double.NaN,
            kept.contains("s") ? all.slope() : Double.NaN,
            all.tiltSigma()));
  }
}
