package org.alidade.fieldbook.observation;

import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * One event of a field book, in metres and radians. A reader settles all that is peculiar to its
 * format: units, axis order, heights that stay in force, and corrections not yet applied.
 */
public sealed interface BookEntry {
  /** The line of the file, from 1. */
  int line();

  /**
   * The instrument is set up anew.
   *
   * @param station its name, or empty if the file gives none
   * @param position where the file says that it stands, if it does
   */
  record Occupation(int line, String station, @Nullable Mark position) implements BookEntry {}

  /**
   * The file's orientation of the present setup: this circle reading has this grid bearing. After
   * sightings it begins a new setup on the same station.
   *
   * @param target the backsight, or empty. If it and the station are known, and one of them is in
   *     the user's control, their coordinates give the bearing in place of the file's
   * @param circle in face one; NaN to take the setup's own sightings of the target
   * @param gridBearing NaN to take it from the coordinates of the station and the target
   * @param arbitrary whether the bearing is the instrument's default, unrelated to earlier setups
   */
  record Bearing(int line, String target, double circle, double gridBearing, boolean arbitrary)
      implements BookEntry {
    /** One that the crew gave. */
    public Bearing(int line, String target, double circle, double gridBearing) {
      this(line, target, circle, gridBearing, false);
    }

    /** With no named backsight. */
    public Bearing(int line, double circle, double gridBearing) {
      this(line, "", circle, gridBearing);
    }
  }

  /**
   * The station record that follows may have been computed from the last sightings before it.
   *
   * @param turn what the instrument then added to its circle; NaN if the file does not say
   */
  record PossibleResection(int line, Mark station, double instrumentHeight, double turn)
      implements BookEntry {}

  /**
   * One pointing in either face, with every instrument correction applied.
   *
   * @param instrumentHeight NaN if unknown
   * @param targetHeight NaN if unknown
   * @param vertical from the zenith; above π in face two; NaN only if the slope is too
   * @param slope positive, or NaN for angles only
   */
  record Sighting(
      int line,
      String target,
      String code,
      double instrumentHeight,
      double targetHeight,
      double horizontal,
      double vertical,
      double slope)
      implements BookEntry {}

  /**
   * The file's mean of earlier sightings of this setup. It is no new observation and gives no row,
   * but a {@link Result} or an {@link Adopted} may follow it.
   */
  record Mean(int line, Sighting sighting) implements BookEntry {}

  /**
   * The position that the last {@link Sighting} or {@link Mean} reduces to is that of its target
   * for later setups, whatever else is measured to it. Control and stored points still come first.
   */
  record Adopted(int line) implements BookEntry {}

  /**
   * What the file itself made of the last {@link Sighting}, {@link Mean} or {@link
   * GeographicPoint}; at most one for each. It is only compared, and never gives a coordinate. NaN
   * stands for what the file does not give.
   *
   * @param distance the horizontal distance from the station, on the ground
   */
  record Result(int line, double easting, double northing, double height, double distance)
      implements BookEntry {
    /** Coordinates alone. */
    public Result(int line, double easting, double northing, double height) {
      this(line, easting, northing, height, Double.NaN);
    }
  }

  /**
   * A point that was keyed in or loaded; never the instrument's result for a sighting. It replaces
   * an earlier one of its name from here on; the first also serves the setups before it.
   *
   * @param isFinal whether it holds for the whole file instead; of several, the last does
   * @param isShot whether it was measured, though the file keeps only its coordinates
   */
  record StoredPoint(int line, Mark mark, boolean isFinal, String code, boolean isShot)
      implements BookEntry {
    /** A point that holds until it is replaced. */
    public StoredPoint(int line, Mark mark, String code) {
      this(line, mark, false, code, false);
    }

    /** The same, with no code. */
    public StoredPoint(int line, Mark mark) {
      this(line, mark, "");
    }
  }

  /**
   * A GNSS position on the datum of the last {@link Projection}, which makes a stored point of it.
   * With no projection it is skipped.
   *
   * @param height of the mark, in the job's system of heights; NaN if unknown
   */
  record GeographicPoint(
      int line, String name, double latitude, double longitude, double height, String code)
      implements BookEntry {}

  /**
   * The file's own grid, for the geographic points after this and the setups that end after it.
   *
   * @param geoidSeparation ellipsoidal height minus height
   */
  record Projection(int line, Grid grid, Scaling scaling, double geoidSeparation)
      implements BookEntry {}

  /** What a {@link Projection} does to the shots. */
  enum Scaling {
    /** Nothing: they follow the {@link Plane}. */
    NONE,
    /** They follow the {@link Plane}, times the grid's scale at the station. */
    GRID,
    /** They are reduced to the ellipsoid and projected, with the {@link Plane}'s refraction. */
    HEIGHT_AND_GRID
  }

  /** The scale and switches by which the instrument reduced the setups that end after this. */
  record Plane(int line, double scale, boolean curvature, double refraction) implements BookEntry {}

  /** The file states its lengths in this unit from here on. */
  record Unit(int line, LengthUnit unit) implements BookEntry {}

  /** A record that is of no use; {@code kind} is one of a few fixed plurals, such as "notes". */
  record Skipped(int line, String kind) implements BookEntry {}

  /** Something assumed or suspect, as one of a few fixed sentences. Each is shown once. */
  record Remark(int line, String text) implements BookEntry {}

  /** A reason to doubt the {@link Sighting} of the same line, which follows it. */
  record Doubt(int line, ShotFlag flag) implements BookEntry {}

  /**
   * A record that cannot be read, or a sight that rests on one.
   *
   * @param cause for the user, with its place
   * @param hadPosition whether it was a stored point, on which a station may stand
   */
  record BadRecord(int line, String cause, boolean hadPosition) implements BookEntry {}
}
