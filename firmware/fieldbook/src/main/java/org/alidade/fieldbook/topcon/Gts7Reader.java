package org.alidade.fieldbook.topcon;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.PolarShot;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** Reads GTS-7 text, where a line that names a point is followed by lines of its values. */
public final class Gts7Reader extends RecordReader {
  private static final Pattern MARKER =
      Pattern.compile(
          "GTS-[67]00 +v|UNITS +[MF],[DG]|STN {2,}[^,]+,[\\d.]+,", Pattern.CASE_INSENSITIVE);

  /** What the last line that named a point began. */
  private enum Subject {
    NOTHING,
    STATION,
    BACKSIGHT,
    TARGET,
    RESECTION
  }

  /** A measurement that waits for an offset. */
  private record Reading(int line, PolarShot pointing) {}

  private Subject subject = Subject.NOTHING;
  private String name = "";
  private String code = "";
  private @Nullable Reading reading;

  private Gts7Reader(TextFile file, TextLines lines, AssumedUnits units) {
    super(file.name(), lines, units);
  }

  /** A reader, if one of the file's first lines is a GTS-7 header or station. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER)
        ? Optional.of(new Gts7Reader(file, file.lines(), units))
        : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    return switch (parts(line)[0].toUpperCase(Locale.ROOT)) {
      case "UNITS", "SCALE" -> Set.of(Basis.SETTINGS);
      case "STN" -> SETUP;
      case "BKB" -> Set.of(Basis.ORIENTATION);
      case "BS", "FS", "SS" -> Set.of(Basis.TARGET_HEIGHT);
      case "XYZ", "ENZ", "NEZ" -> Set.of(subject == Subject.STATION ? Basis.STATION : Basis.POINT);
      default -> Set.of();
    };
  }

  private static String[] parts(String line) {
    return line.strip().split("\\s+|,", 2);
  }

  @Override
  protected void read(String line) {
    String[] parts = parts(line);
    String[] values = ((parts.length > 1 ? parts[1] : "") + ",,").split(",", -1);
    String type = parts[0].toUpperCase(Locale.ROOT);
    switch (type) {
      case "UNITS" -> units(values[0].strip(), values[1].strip());
      case "SCALE" -> {
        finish();
        scale(values[0]);
      }
      case "STN" -> station(values);
      case "BKB" -> {
        begin(Subject.BACKSIGHT, values[0]);
        orient(name, radians(values[2]), radians(values[1]));
      }
      case "BS", "FS", "SS" -> target(values);
      case "RES_OBS" -> begin(Subject.RESECTION, values[0]);
      case "HV", "SD", "HD" -> measurement(type, values);
      case "OFFSET" -> offset(values);
      case "XYZ", "ENZ" -> position(mark(name, values[0], values[1], values[2]));
      case "NEZ" -> position(mark(name, values[1], values[0], values[2]));
      default -> skip("records of other types");
    }
    if (type.equals("XYZ")) {
      remark("XYZ is read as easting, northing, height");
    }
  }

  @Override
  protected void finish() {
    Reading held = reading;
    reading = null;
    if (held != null) {
      attempt(held.line(), Set.of(), () -> sight(held.line(), name, code, held.pointing()));
    }
  }

  private void begin(Subject next, String point) {
    finish();
    subject = next;
    name = point.strip();
  }

  private void units(String length, String angle) {
    if (!length.matches("(?i)[MF].*") || !angle.matches("(?i)[DG].*")) {
      throw new InputException("UNITS must be M or F, then D or G");
    }
    if (length.matches("(?i)M.*")) {
      lengthsIn(LengthUnit.METRE);
    } else {
      lengthsInFeet();
    }
    anglesIn(angle.matches("(?i)G.*") ? AngleUnit.GON : AngleUnit.DMS);
  }

  private void station(String[] values) {
    begin(Subject.STATION, values[0]);
    occupy(name, null);
    instrumentAt(metres(values[1]));
  }

  private void target(String[] values) {
    begin(Subject.TARGET, values[0]);
    targetAt(metres(values[1]));
    code = values[2].strip();
  }

  private void measurement(String type, String[] values) {
    finish();
    if (subject == Subject.RESECTION) {
      skip("sights of the instrument's own resection");
    } else if (subject != Subject.TARGET) {
      throw new InputException(
          "a measurement with no BS, FS or SS line before it to name its target");
    } else if (type.equals("HD")) {
      reading =
          new Reading(
              line(), PolarShot.towards(radians(values[0]), metres(values[1]), metres(values[2])));
    } else {
      double slope = type.equals("SD") ? metres(values[2]) : Double.NaN;
      reading = new Reading(line(), new PolarShot(radians(values[0]), radians(values[1]), slope));
    }
  }

  private void offset(String[] values) {
    Reading held = reading;
    reading = null; // With an offset that cannot be read, the shot is lost too.
    double away = metres(values[0]);
    double right = metres(values[1]);
    double up = metres(values[2]);
    if (held == null || !(held.pointing().slope() > 0) || Double.isNaN(away + right + up)) {
      throw new InputException("OFFSET needs three values and a distance before it");
    }
    remark("OFFSET is applied as: away from the instrument, to the right, up");
    reading = new Reading(held.line(), held.pointing().offset(away, right, up));
  }

  private void position(@Nullable Mark mark) {
    boolean isResult = reading != null && reading.pointing().slope() > 0;
    finish();
    if (subject == Subject.STATION) {
      occupy(name, mark);
    } else if (subject == Subject.NOTHING) {
      skip("points with no name");
    } else {
      coordinates(mark, isResult, subject == Subject.TARGET ? code : "", subject == Subject.TARGET);
    }
  }
}
