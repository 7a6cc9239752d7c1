package org.alidade.fieldbook.csv;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.text.Sheet;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;

/** Reads one sighting a row. A setup begins where the station or the instrument height changes. */
public final class CsvReader extends EntryReader {
  /** The usual header. */
  public static final String HEADER =
      "station,instrument_height,target,target_height,hz,v,slope_distance";

  private enum Field implements Sheet.Column {
    STATION("station stationid stationname stn from standpunkt"),
    INSTRUMENT_HEIGHT("instrumentheight instheight ih hi instrumentenhöhe"),
    TARGET("target targetid targetname to point pointid pt zielpunkt ziel"),
    TARGET_HEIGHT("targetheight prismheight reflectorheight rodheight th ht hr zielhöhe"),
    HZ("hz ha horizontalangle hzangle direction richtung"),
    V("v vz za zenith zenithangle va verticalangle zenitwinkel"),
    SLOPE("slopedistance slopedist sd slope schrägdistanz schrägstrecke"),
    CODE("code description desc");

    private final String headings;

    Field(String headings) {
      this.headings = headings;
    }

    @Override
    public String headings() {
      return headings;
    }
  }

  private final Sheet sheet;
  private final LengthUnit lengthUnit;
  private final AngleUnit angleUnit;
  private final AngleCheck check;
  private final boolean unitIsGiven;
  private int badSetupLine;
  private String station = "";
  private double instrumentHeight = Double.NaN;
  private boolean begun;

  private CsvReader(String name, Sheet sheet, AssumedUnits units) {
    super(name);
    unitIsGiven = units.angle() != null || !sheet.unit(Field.HZ).isEmpty();
    this.sheet = sheet;
    lengthUnit = units.length();
    for (Field field : List.of(Field.TARGET, Field.HZ, Field.V, Field.SLOPE)) {
      if (sheet.index(field) < 0) {
        throw new InputException(
            name + ": a column is missing or misspelt: " + heading(field) + "; expected " + HEADER);
      }
    }
    angleUnit = angleUnit(name, units);
    check = new AngleCheck(angleUnit);
    for (Field field : List.of(Field.INSTRUMENT_HEIGHT, Field.TARGET_HEIGHT)) {
      if (sheet.index(field) < 0) {
        emit(new BookEntry.Remark(1, "no column is headed " + heading(field) + ": taken as 0"));
      }
    }
    sheet
        .footDoubt(Field.SLOPE, lengthUnit)
        .ifPresent(doubt -> emit(new BookEntry.Remark(1, doubt)));
    if (!sheet.unit(Field.SLOPE).isEmpty()) {
      emit(new BookEntry.Unit(1, sheet.lengthUnit(Field.SLOPE, lengthUnit)));
    }
  }

  /** A reader, if the file has a header with enough of the usual columns. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return Sheet.withHeader(
            file,
            List.of(Field.values()),
            found -> found.size() >= 4 && (found.contains(Field.HZ) || found.contains(Field.SLOPE)))
        .map(sheet -> new CsvReader(file.name(), sheet, units));
  }

  @Override
  protected boolean advance() {
    if (!sheet.next()) {
      check.doubt().ifPresent(this::emit);
      return false;
    }
    try {
      followSetup();
    } catch (InputException e) {
      badSetupLine = sheet.line();
      reject(sheet.line(), Set.of(), e);
      return true;
    }
    try {
      readRow();
    } catch (InputException e) {
      reject(sheet.line(), Set.of(), e);
    }
    return true;
  }

  private void readRow() {
    if (badSetupLine > 0) {
      throw sheet.refusal("the sight needs the instrument height of line " + badSetupLine);
    }
    if (!(sheet.text(Field.HZ) + sheet.text(Field.V) + sheet.text(Field.SLOPE)).isEmpty()) {
      sight();
    } else if (!sheet.text(Field.TARGET).isEmpty() || sheet.text(Field.STATION).isEmpty()) {
      emit(new BookEntry.Skipped(sheet.line(), "rows with no observation"));
    }
  }

  /** People write the station and its height once, on the first row of a setup. */
  private void followSetup() {
    String named = sheet.text(Field.STATION);
    boolean moved = !named.isEmpty() && !named.equals(station);
    // Noted before the height can fail, so that no later row is taken for the station before.
    station = moved ? named : station;
    begun &= !moved;
    double height = height(Field.INSTRUMENT_HEIGHT);
    if (!Double.isNaN(height) || moved) {
      badSetupLine = 0;
    }
    if (!begun || (!Double.isNaN(height) && height != instrumentHeight)) {
      begun = true;
      instrumentHeight = height;
      emit(new BookEntry.Occupation(sheet.line(), station, null));
    }
  }

  private void sight() {
    double horizontal = angle(Field.HZ);
    double vertical = angle(Field.V);
    double slope = metres(Field.SLOPE);
    String target = sheet.text(Field.TARGET);
    if (target.isEmpty()) {
      throw sheet.refusal("the target has no name");
    }
    if (Double.isNaN(horizontal) || (slope > 0 && Double.isNaN(vertical))) {
      throw sheet.refusal("a sight needs hz, and v too if it has a distance");
    }
    if (slope < 0 || vertical < 0) {
      throw sheet.refusal("slope_distance and v, which counts from the zenith, cannot be negative");
    }
    var sighting =
        new BookEntry.Sighting(
            sheet.line(),
            target,
            sheet.text(Field.CODE),
            instrumentHeight,
            height(Field.TARGET_HEIGHT),
            horizontal,
            vertical,
            slope > 0 ? slope : Double.NaN);
    if (!Double.isNaN(vertical) && !check.accepts(sighting)) {
      throw ofWholeFile(
          sheet.refusal("the two faces of " + target + " suit another unit; " + check.mend()));
    }
    emit(sighting);
  }

  private double angle(Field field) {
    double angle = sheet.number(field, angleUnit::parse);
    if (Angles.exceedsTurn(angle)) {
      InputException cause =
          sheet.refusal(sheet.text(field) + " is more than a full circle; " + check.mend());
      throw unitIsGiven ? cause : ofWholeFile(cause);
    }
    return angle;
  }

  private double height(Field field) {
    return sheet.index(field) < 0 ? 0 : metres(field);
  }

  private double metres(Field field) {
    return sheet.number(field) * sheet.lengthUnit(field, lengthUnit).metres();
  }

  private AngleUnit angleUnit(String name, AssumedUnits units) {
    AngleUnit unit = units.angle();
    for (Field field : List.of(Field.HZ, Field.V)) {
      String stated = sheet.unit(field);
      AngleUnit headed =
          switch (stated) {
            case "" -> unit;
            case "deg" -> unit == AngleUnit.DMS ? unit : AngleUnit.DEG;
            case "gon", "dms", "mil" -> AngleUnit.valueOf(stated.toUpperCase(Locale.ROOT));
            default -> throw new InputException(name + ": angles cannot be read in " + stated);
          };
      if (unit != null && headed != unit) {
        throw new InputException(
            "%s: %s is headed %s, but --angles or the other angle's heading names another unit"
                .formatted(name, heading(field), stated));
      }
      unit = headed;
    }
    if (unit == null) {
      emit(new BookEntry.Remark(1, "angles are taken as decimal degrees; if not, give --angles"));
      return AngleUnit.DEG;
    }
    return unit;
  }

  private static String heading(Field field) {
    return field == Field.SLOPE ? "slope_distance" : field.name().toLowerCase(Locale.ROOT);
  }
}
