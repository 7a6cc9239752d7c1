package org.alidade.fieldbook.observation;

import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A reader of an instrument's log, in which units and heights stay in force until a record replaces
 * them. It gives every error its place; a format supplies {@link #read}.
 */
public abstract class RecordReader extends EntryReader {

  /** What a station record with an instrument height carries. */
  protected static final Set<Basis> SETUP =
      Set.of(Basis.STATION, Basis.ORIENTATION, Basis.INSTRUMENT_HEIGHT);

  private final Supplier<@Nullable String> records;
  private final IntSupplier line;
  private final AssumedUnits given;
  private @Nullable AngleUnit angleUnit;
  private @Nullable LengthUnit lengthUnit;
  private @Nullable LengthUnit announced;
  private String assumption = "the file states no unit of length: --input-unit gives it";
  private @Nullable Double instrumentHeight;
  private @Nullable Double targetHeight;
  private BookEntry.Plane plane = new BookEntry.Plane(0, 1, false, 0);
  private BookEntry.Plane followed = plane;
  private BookEntry.@Nullable Bearing bearing;
  private boolean sighted;
  private @Nullable TextLines lines;

  /** For a log of one record a line. */
  protected RecordReader(String name, TextLines lines, AssumedUnits given) {
    this(name, lines::next, lines::number, given);
    this.lines = lines;
  }

  /** {@code records} gives null at the end, and {@code line} the line of the last record. */
  protected RecordReader(
      String name, Supplier<@Nullable String> records, IntSupplier line, AssumedUnits given) {
    super(name);
    this.records = records;
    this.line = line;
    this.given = given;
  }

  /** Takes a record that is not blank. */
  protected abstract void read(String record);

  /** What later shots take from a record that is about to be read. */
  protected Set<Basis> carries(String record) {
    return Set.of();
  }

  /** Emits whatever still waits for a further record. */
  protected void finish() {}

  @Override
  protected final boolean advance() {
    String record = records.get();
    if (record == null) {
      attempt(line(), Set.of(), this::finish);
      if (lines != null) {
        remarkIfCutShort(lines);
      }
    } else if (!record.isBlank()) {
      attempt(line(), carries(record), () -> read(record));
    }
    return record != null;
  }

  /** The line of the present record. */
  protected final int line() {
    return line.getAsInt();
  }

  /** The unit of angles from here on; null leaves it to the user. */
  protected final void anglesIn(@Nullable AngleUnit unit) {
    angleUnit = unit;
  }

  /** The unit of lengths from here on. */
  protected final void lengthsIn(LengthUnit unit) {
    lengthUnit = unit;
    assumption = "";
  }

  /** Lengths from here on are in feet, and the file does not say which. */
  protected final void lengthsInFeet() {
    boolean survey = given.length().equals(LengthUnit.US_SURVEY_FOOT);
    lengthUnit = survey ? LengthUnit.US_SURVEY_FOOT : LengthUnit.FOOT;
    assumption =
        survey
            ? "feet are taken as US survey feet; for international feet give --input-unit ft"
            : "feet are taken as international; for US survey feet give --input-unit us-ft";
  }

  /** A length in the unit in force; NaN if blank. */
  protected final double metres(String text) {
    if (text.isBlank()) {
      return Double.NaN;
    }
    // Said only at the first use, since a later record may still tell which foot is meant.
    if (!assumption.isEmpty()) {
      remark(assumption);
      assumption = "";
    }
    if (lengthUnit != null && !lengthUnit.equals(announced)) {
      announced = lengthUnit;
      emit(new BookEntry.Unit(line(), lengthUnit));
    }
    return Decimals.parse(text.strip())
        * (lengthUnit == null ? given.length() : lengthUnit).metres();
  }

  /** An angle in the unit in force; NaN if blank. */
  protected final double radians(String text) {
    if (text.isBlank()) {
      return Double.NaN;
    }
    AngleUnit unit = angleUnit == null ? given.angle() : angleUnit;
    if (unit == null) {
      throw ofWholeFile(
          new InputException(
              "the file does not make its unit of angles clear; give --angles deg, gon, dms or mil"));
    }
    double angle = unit.parse(text.strip());
    if (Angles.exceedsTurn(angle)) {
      throw new InputException(text.strip() + " is more than a full circle; check the unit");
    }
    return angle;
  }

  /** The scale and switches in force. */
  protected final BookEntry.Plane plane() {
    return plane;
  }

  /** The scale factor from here on; 1 if blank. */
  protected final void scale(String text) {
    double scale = text.isBlank() ? 1 : Decimals.parse(text.strip());
    if (scale < 0.9 || scale > 1.1) {
      throw new InputException("the scale factor " + text.strip() + " is not within 0.9 to 1.1");
    }
    plane = new BookEntry.Plane(line(), scale, plane.curvature(), plane.refraction());
  }

  /** Whether curvature and refraction are corrected from here on. */
  protected final void curvature(boolean on, double refraction) {
    plane = new BookEntry.Plane(line(), plane.scale(), on, on ? refraction : 0);
  }

  /** Begins a setup. */
  protected final void occupy(String station, @Nullable Mark position) {
    emit(new BookEntry.Occupation(line(), station, position));
    bearing = null;
    sighted = false;
  }

  /** Orients the setup, as {@link BookEntry.Bearing} describes. */
  protected final void orient(String backsight, double circle, double azimuth) {
    orient(backsight, circle, azimuth, false);
  }

  /** The same, where the azimuth may be {@link BookEntry.Bearing#arbitrary}. */
  protected final void orient(String backsight, double circle, double azimuth, boolean arbitrary) {
    bearing = new BookEntry.Bearing(line(), backsight, circle, azimuth, arbitrary);
    emit(bearing);
    sighted = false;
  }

  /** The zenith angle of one that counts up from the horizon, in either face. */
  protected static double fromHorizon(double elevation) {
    return withinCircle(Math.PI / 2 - elevation);
  }

  /** The same direction, from 0 to 2π. */
  protected static double withinCircle(double angle) {
    return Angles.positive(angle);
  }

  /** A point, or null if it has no place in plan. */
  protected final @Nullable Mark mark(
      String point, String easting, String northing, String height) {
    return easting.isBlank() || northing.isBlank()
        ? null
        : new Mark(point, metres(easting), metres(northing), metres(height));
  }

  /** Emits a point as the file's result for the last sighting, or else as a stored point. */
  protected final void coordinates(@Nullable Mark mark, boolean isResult) {
    coordinates(mark, isResult, "", false);
  }

  /** The same, with the code of a stored point, and whether it was measured. */
  protected final void coordinates(
      @Nullable Mark mark, boolean isResult, String code, boolean isShot) {
    if (mark == null) {
      skip("points with no position");
    } else if (isResult) {
      emit(new BookEntry.Result(line(), mark.easting(), mark.northing(), mark.height()));
    } else {
      emit(new BookEntry.StoredPoint(line(), mark, false, code, isShot));
    }
  }

  /** The instrument height from here on; NaN if unknown. */
  protected final void instrumentAt(double height) {
    instrumentHeight = height;
  }

  /** The target height from here on; NaN if unknown. */
  protected final void targetAt(double height) {
    targetHeight = height;
  }

  /** The instrument height in force; 0, which is remarked, before the first. */
  protected final double instrumentHeight() {
    return orZero(
        instrumentHeight, "no instrument height is recorded: taken as 0 until there is one");
  }

  /** As {@link #sight(int, String, String, double, double, double)}. */
  protected final boolean sight(int at, String target, String code, PolarShot pointing) {
    return sight(at, target, code, pointing.horizontal(), pointing.zenith(), pointing.slope());
  }

  /** Emits a direction and a horizontal distance, which give a point with no height. */
  protected final void sightInPlan(
      int at, String target, String code, double horizontal, double level) {
    if (!(level > 0) || Double.isNaN(horizontal)) {
      sight(at, target, code, horizontal, Double.NaN, level);
      return;
    }
    double axis = instrumentHeight == null ? Double.NaN : instrumentHeight;
    sight(
        new BookEntry.Sighting(
            at, target, code, axis, Double.NaN, withinCircle(horizontal), Math.PI / 2, level));
  }

  /** Emits a pointing with the heights in force, or counts it as skipped and returns false. */
  protected final boolean sight(
      int at, String target, String code, double horizontal, double zenith, double slope) {
    if (slope < 0) {
      throw new InputException("the distance to " + target + " is negative");
    }
    if (zenith < 0) {
      throw new InputException(
          "the vertical angle to " + target + " is negative, so it is not from the zenith");
    }
    boolean ranged = slope > 0;
    if (Double.isNaN(horizontal) || (ranged && Double.isNaN(zenith))) {
      emit(new BookEntry.Skipped(at, "sights that lack a circle reading"));
      return false;
    }
    double rod =
        orZero(
            targetHeight,
            ranged ? "no target height is recorded: taken as 0 until there is one" : "");
    sight(
        new BookEntry.Sighting(
            at,
            target,
            code,
            instrumentHeight(),
            rod,
            withinCircle(horizontal),
            zenith,
            ranged ? slope : Double.NaN));
    return true;
  }

  /** Emits a pointing, after any change of scale or switches. */
  protected final void sight(BookEntry.Sighting sighting) {
    if (plane.scale() != followed.scale()
        || plane.curvature() != followed.curvature()
        || plane.refraction() != followed.refraction()) {
      // A setup has one plane, so the shots before the change become a setup of their own.
      if (sighted && bearing != null && !Double.isNaN(bearing.circle())) {
        orient(bearing.target(), bearing.circle(), bearing.gridBearing());
      } else if (sighted) {
        remark("warning: the scale or a switch changes in mid-setup; the last holds for all of it");
      }
      followed = plane;
      emit(plane);
    }
    sighted = true;
    emit(sighting);
  }

  /** Counts the present record as one of a kind that is of no use. */
  protected final void skip(String kind) {
    emit(new BookEntry.Skipped(line(), kind));
  }

  /** Says something of the present record, as one of a few fixed sentences. */
  protected final void remark(String text) {
    emit(new BookEntry.Remark(line(), text));
  }

  private double orZero(@Nullable Double height, String otherwise) {
    if (height == null && !otherwise.isEmpty()) {
      remark(otherwise);
    }
    return height == null ? 0 : height;
  }
}
