package org.alidade.fieldbook.nikon;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Reads Nikon RAW. The settings are in comments. Distances already hold the prism constant and the
 * weather that a comment names, so neither is applied.
 */
public final class NikonReader extends RecordReader {
  private static final Pattern MARKER =
      Pattern.compile(
          "CO, *(?:\\w+ raw data|(?:dist|angle) units *:)|ST,(?:[^,]*,){4}[-\\d.]*,[\\d.]+,[\\d.]+,* *$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern HEIGHT = Pattern.compile("\\bih\\s+(\\S+?)\\s*(m|ft)\\b");
  private static final Pattern CIRCLE_SET = Pattern.compile("ti\\s+(?:hz ?= ?0|hold)\\b");
  private static final Pattern OFFSET = Pattern.compile("\\bT[vhlrs]\\s+-?\\d");
  private static final double ONE_MINUTE = Math.toRadians(1 / 60.0);

  /** Where the vertical circle reads zero. */
  private enum Zero {
    ZENITH,
    HORIZON,
    /** The horizon in both faces, with depressions negative. */
    COMPASS
  }

  private Zero zero = Zero.ZENITH;
  private String order = "";
  private boolean fromSouth;
  private boolean resecting;
  private boolean quickStation;
  private boolean sighted;
  private boolean circleSetAgain;
  private boolean offsetIsDue;
  private String backsight = "";
  private double backsightCircle = Double.NaN;
  private boolean settingUp;
  private double turn = Double.NaN;
  private @Nullable String lastTarget;

  private NikonReader(TextFile file, TextLines lines, AssumedUnits units) {
    super(file.name(), lines, units);
  }

  /** A reader, if one of the file's first lines is a RAW header or station. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER)
        ? Optional.of(new NikonReader(file, file.lines(), units))
        : Optional.empty();
  }

  @Override
  protected Set<Basis> carries(String line) {
    return switch (line.split(",", 2)[0].strip().toUpperCase(Locale.ROOT)) {
      case "ST" -> SETUP;
      case "UP", "MP", "CC", "RE", "MC" -> Set.of(Basis.POINT);
      case "CO" ->
          HEIGHT.matcher(line).find() ? Set.of(Basis.INSTRUMENT_HEIGHT) : Set.of(Basis.SETTINGS);
      default -> Set.of();
    };
  }

  @Override
  protected void read(String line) {
    String[] fields = line.split(",", -1);
    switch (field(fields, 0).toUpperCase(Locale.ROOT)) {
      case "CO" -> comment(field(fields, 1));
      case "UP", "MP", "CC", "RE", "MC" -> point(fields);
      case "ST" -> station(fields);
      case "SS", "F1", "F2" -> shot(fields, 2);
      case "CP", "SO" -> shot(fields, 3);
      default -> {
        if (!line.replace(',', ' ').isBlank()) {
          skip("records of other types");
        }
      }
    }
  }

  private void comment(String written) {
    String text = written.toLowerCase(Locale.ROOT);
    int colon = text.indexOf(':');
    String value = text.substring(colon + 1).strip();
    switch (colon < 0 ? text : text.substring(0, colon).strip()) {
      case "dist units" -> lengthUnit(value);
      case "angle units" -> anglesIn(angleUnit(value));
      case "zero va", "va" -> zero = zero(value);
      case "zero azimuth" -> fromSouth = value.startsWith("s");
      case "coord order" -> order = value;
      case "c&r correction" -> correction(value);
      case "scale factor", "scale" -> scale(value);
      case "projection correction", "sea level adjustment" -> {
        if (!value.equals("off")) {
          remark("warning: the job asks for a projection or sea-level correction; give --crs");
        }
      }
      case "ha set in quick station" -> quickStation = true;
      case "start of resection" -> resecting = true;
      default -> instrumentComment(text, OFFSET.matcher(written).find());
    }
  }

  /** A Trimble M3 puts the lines of its own M5 log that RAW has no record for into comments. */
  private void instrumentComment(String text, boolean isOffset) {
    Matcher height = HEIGHT.matcher(text);
    if (height.find()) {
      instrumentAt(metres(height.group(1)));
    } else if (CIRCLE_SET.matcher(text).lookingAt() && sighted) {
      remark(
          "warning: the circle was zeroed or set again with no station record. If the instrument was moved, the shots after it are not where they are shown");
      circleSetAgain = true;
    } else if (isOffset) {
      remark("warning: an offset in a comment is not applied");
      offsetIsDue = true;
    } else {
      skip("comments");
    }
  }

  private void lengthUnit(String name) {
    if (name.matches("m|met(re|er)s?")) {
      lengthsIn(LengthUnit.METRE);
    } else if (!name.matches(".*(f(ee|oo)?t).*")) {
      throw new InputException("the unit '" + name + "' is not metres or feet");
    } else if (name.matches(".*(us|u\\.s|survey).*")) {
      lengthsIn(LengthUnit.US_SURVEY_FOOT);
    } else if (name.contains("int") || name.startsWith("i")) {
      lengthsIn(LengthUnit.FOOT);
    } else {
      lengthsInFeet();
    }
  }

  /** Null for plain "degrees", which may be packed or decimal. */
  private static @Nullable AngleUnit angleUnit(String name) {
    if (name.matches("d+\\.?mm?ss?")) {
      return AngleUnit.DMS;
    }
    if (name.matches("(gon|grad).*")) {
      return AngleUnit.GON;
    }
    if (name.matches("mils? ?(6400)?")) {
      return AngleUnit.MIL;
    }
    if (name.startsWith("mil")) {
      throw new InputException(
          "only mils of 6400 to the circle are read; download in another unit");
    }
    return name.startsWith("dec") ? AngleUnit.DEG : null;
  }

  private static Zero zero(String name) {
    return switch (name) {
      case "zenith" -> Zero.ZENITH;
      case "horizon", "horizontal" -> Zero.HORIZON;
      case "compass" -> Zero.COMPASS;
      default ->
          throw new InputException(
              "the vertical zero '" + name + "' is not Zenith, Horizon or Compass");
    };
  }

  private void correction(String value) {
    switch (value) {
      case "off" -> curvature(false, 0);
      case "on" -> {
        remark("curvature and refraction are on with no coefficient: 0.132 is taken");
        curvature(true, 0.132);
      }
      default -> curvature(true, Decimals.parse(value));
    }
  }

  private void point(String[] fields) {
    if (order.isEmpty()) {
      remark("the file states no coordinate order: northing is taken to come first");
    } else if (!order.matches("nez|enz")) {
      throw new InputException("the coordinate order '" + order + "' is not NEZ or ENZ");
    }
    int east = order.equals("enz") ? 3 : 4;
    String name = field(fields, 1);
    coordinates(
        mark(name, field(fields, east), field(fields, 7 - east), field(fields, 5)),
        name.equals(lastTarget) && field(fields, 0).equalsIgnoreCase("MC"),
        field(fields, 6),
        field(fields, 0).equalsIgnoreCase("MC"));
    lastTarget = null;
  }

  private void station(String[] fields) {
    occupy(field(fields, 1), null);
    boolean arbitrary = quickStation && sighted && radians(field(fields, 6)) == 0;
    if (arbitrary) {
      remark(
          "warning: a Quick Station has the azimuth 0. Unless its backsight is known, its shots may be turned against those of other setups");
    }
    quickStation = false;
    sighted = false;
    circleSetAgain = false;
    instrumentAt(metres(field(fields, 5)));
    backsight = field(fields, 3);
    double azimuth = radians(field(fields, 6)) + (fromSouth ? Math.PI : 0);
    backsightCircle = radians(field(fields, 7));
    if (!backsight.isEmpty() || !Double.isNaN(azimuth + backsightCircle)) {
      orient(backsight, backsightCircle, azimuth, arbitrary);
    }
    resecting = false;
    settingUp = true;
    turn = Double.NaN;
    lastTarget = null;
  }

  /** Target height, distance, direction, vertical angle, time and code stand from {@code at}. */
  private void shot(String[] fields, int at) {
    String type = field(fields, 0).toUpperCase(Locale.ROOT);
    boolean faced = type.startsWith("F");
    String target = faced && field(fields, 1).isEmpty() ? backsight : field(fields, 1);
    double zenith = zenith(radians(field(fields, at + 3)), type.equals("F2"));
    double horizontal = radians(field(fields, at + 2));
    lastTarget = null;
    settingUp &= faced && target.equals(backsight);
    resecting &= faced;
    if (resecting) {
      skip("sights of the instrument's own resection");
      return;
    }
    if (settingUp) {
      horizontal = oriented(horizontal, type.equals("F2") || zenith > Math.PI);
    } else if (faced && Math.abs(turn) > 0) {
      skip("F1 and F2 sights that may be on the circle as it was before the setup");
      return;
    }
    targetAt(metres(field(fields, at)));
    if (circleSetAgain) {
      emit(new BookEntry.Doubt(line(), ShotFlag.ORIENTATION_IN_DOUBT));
    }
    if (offsetIsDue) {
      emit(new BookEntry.Doubt(line(), ShotFlag.OFFSET_NOT_APPLIED));
    }
    offsetIsDue = false;
    sighted = true;
    if (sight(
        line(), target, field(fields, at + 5), horizontal, zenith, metres(field(fields, at + 1)))) {
      lastTarget = target;
    }
  }

  /**
   * The sight that sets up is logged with the circle as it stood before; the station record says
   * what it reads afterwards. A small difference is the error of pointing, and is kept.
   */
  private double oriented(double horizontal, boolean faceTwo) {
    if (Double.isNaN(turn)) {
      double faceOne = faceTwo ? horizontal - Math.PI : horizontal;
      turn = Angles.signed(backsightCircle - faceOne);
      turn = Math.abs(turn) > ONE_MINUTE ? turn : 0;
    }
    return horizontal + turn;
  }

  private double zenith(double vertical, boolean faceTwo) {
    return switch (zero) {
      case ZENITH -> vertical;
      case HORIZON -> fromHorizon(vertical);
      case COMPASS -> fromHorizon(faceTwo ? Math.PI - vertical : vertical);
    };
  }

  private static String field(String[] fields, int index) {
    return index < fields.length ? fields[index].strip() : "";
  }
}
