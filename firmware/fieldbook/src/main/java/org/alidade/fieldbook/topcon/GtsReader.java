package org.alidade.fieldbook.topcon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads the stream of the GTS-210 and its successors. Each measurement states its own units. Its
 * distance already holds the ppm and the prism constant that follow it, so neither is applied.
 */
public final class GtsReader extends RecordReader {
  private static final Pattern START =
      Pattern.compile("(?m)^[\\x00-\\x20\\uFEFF]{0,8}_(?:'.{0,40}_[()]|\\+.{0,40}_ [?<RWUx])");
  private static final Pattern RANGED =
      Pattern.compile(
          "([?RW])([-+]\\d{8,9})([mf])([-+]?\\d{7,8})([-+]\\d{7,8})([dgm])([-+]\\d{8,10})(?:[-+t*].*)?");
  private static final Pattern ANGLES =
      Pattern.compile("<([-+]?\\d{7,8})([-+]\\d{7,8})(?:[-+][\\d*]{4,5}|\\*{5,6})?([dgm]).*");
  private static final Pattern COORDINATE = Pattern.compile("[xyz][-+]\\d{9}");
  // Instruments that keep no checksum write zeros.
  private static final Pattern SUMMED = Pattern.compile("[^t]*+t.*(?!000)\\d{3}");
  private static final int HEAD = 8192;

  /** A measurement that waits for the code and the target height after it. */
  private record Reading(int line, double horizontal, double zenith, double slope, double level) {}

  private final GtsFields fields;
  private final String[] northEastUp = {"", "", ""};
  private @Nullable String target;
  private @Nullable Reading reading;
  private String code = "";
  private String instrumentHeight = "";
  private String targetHeight = "";
  private boolean fromHorizon;
  private boolean doubted;

  /** Whether a block is missing since the last station. It may have held another. */
  private boolean stationLost;

  private GtsReader(TextFile file, GtsFields fields, AssumedUnits units) {
    super(file.name(), fields::next, fields::line, units);
    this.fields = fields;
    // Heights and coordinates state no unit: until the first distance they take that of it.
    GtsFields ahead = new GtsFields(file);
    for (String field = ahead.next(); field != null; field = ahead.next()) {
      Matcher ranged = RANGED.matcher(field.strip());
      if (ranged.matches()) {
        lengthUnit(ranged);
        break;
      }
    }
  }

  /** A reader, if a line near the file's start begins with a station or a target. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    // Not by lines: the whole file may be one.
    CharBuffer head = CharBuffer.allocate(HEAD);
    try {
      file.reader().read(head);
    } catch (IOException e) {
      throw new UncheckedIOException(file.name() + ": " + e.getMessage(), e);
    }
    return START.matcher(head.flip()).find()
        ? Optional.of(new GtsReader(file, new GtsFields(file), units))
        : Optional.empty();
  }

  @Override
  protected void read(String field) {
    if (field.indexOf(GtsBlocks.GAP) >= 0) {
      passGap();
      return;
    }
    String text = field.substring(1).strip();
    try {
      switch (field.charAt(0)) {
        case '\'' -> {
          closePoint();
          stationLost = false;
          occupy(text, null);
          instrumentAt(Double.NaN);
          instrumentHeight = "";
        }
        case '+' -> {
          closePoint();
          target = text;
        }
        case ')' -> instrumentHeight = text;
        case '*' -> code = text;
        case ',' -> targetHeight = text;
        case '(' -> {}
        default -> measurement(field.strip());
      }
    } catch (InputException e) {
      // The line alone says little where the file has only one.
      throw target == null ? e : e.at("point " + target);
    }
  }

  @Override
  protected void finish() {
    closePoint();
    if (fields.firstBadLine() > 0) {
      emit(
          new BookEntry.Remark(
              fields.firstBadLine(),
              "warning: this block, and perhaps later ones, fails its checksum; unless the file was"
                  + " edited, download it again"));
    }
  }

  /** The point that was being read has lost its end, and the next may have lost its name. */
  private void passGap() {
    forgetPoint();
    stationLost = true;
    var cause =
        new InputException("a transmission block is missing before this one; download again");
    reject(fields.gapLine(), Set.of(), placed(cause, fields.gapLine()));
  }

  private void measurement(String text) {
    Matcher ranged = RANGED.matcher(text);
    Matcher angles = ANGLES.matcher(text);
    if (text.isEmpty()) {
      return;
    }
    if (reading != null && "?RW<".indexOf(text.charAt(0)) >= 0) {
      reading = null;
      throw new InputException("two measurements follow one name; part of the file is missing");
    }
    if (ranged.matches()) {
      reading = ranged(ranged);
      if (SUMMED.matcher(text).matches() && !GtsBlocks.isSound(text)) {
        doubt("fails its checksum");
      }
    } else if (angles.matches()) {
      double vertical = angle(angles.group(1), angles.group(3));
      reading =
          new Reading(
              line(),
              angle(angles.group(2), angles.group(3)),
              zenith(vertical),
              Double.NaN,
              Double.NaN);
    } else if (COORDINATE.matcher(text).matches()) {
      northEastUp[text.charAt(0) - 'x'] = pointed(text.substring(1), 6);
    } else if ("?RW<".indexOf(text.charAt(0)) >= 0) {
      throw new InputException(
          "the measurement '" + text + "' is damaged or cut short; download again");
    } else {
      skip("fields of other kinds");
    }
  }

  private void lengthUnit(Matcher parts) {
    if (parts.group(3).equals("f")) {
      lengthsInFeet();
    } else {
      lengthsIn(LengthUnit.METRE);
    }
  }

  private Reading ranged(Matcher parts) {
    lengthUnit(parts);
    double distance = metres(pointed(parts.group(2), 5));
    double vertical = angle(parts.group(4), parts.group(6));
    double horizontal = angle(parts.group(5), parts.group(6));
    if (parts.group(1).equals("W")) {
      // Its coordinates are from a station that the stream does not give.
      return new Reading(line(), horizontal, zenith(vertical), distance, Double.NaN);
    }
    double other = metres(pointed(parts.group(7), 5));
    boolean levelFirst = parts.group(1).equals("R");
    double slope = levelFirst ? Math.hypot(distance, other) : distance;
    double level = levelFirst ? distance : other;
    if (slope > 0 && level > 0) {
      findVerticalZero(vertical, slope, level);
    }
    return new Reading(
        line(), horizontal, zenith(vertical), slope, levelFirst || level == 0 ? Double.NaN : level);
  }

  /** Nothing states where the vertical circle reads zero, but the horizontal distance shows it. */
  private void findVerticalZero(double vertical, double slope, double level) {
    double allowed = 0.005 + 0.002 * slope; // A grid factor may be in the horizontal distance.
    boolean zenithFits = Math.abs(slope * Math.abs(Math.sin(vertical)) - level) < allowed;
    boolean horizonFits = Math.abs(slope * Math.abs(Math.cos(vertical)) - level) < allowed;
    if (zenithFits != horizonFits) {
      fromHorizon = horizonFits;
    } else if (!zenithFits) {
      doubt("does not fit its own horizontal distance");
    }
    if (fromHorizon) {
      remark("the horizontal distances show that vertical angles count from the horizon");
    }
  }

  private double zenith(double vertical) {
    return fromHorizon ? fromHorizon(vertical) : vertical;
  }

  private void doubt(String why) {
    if (!doubted) {
      remark("warning: the measurement of " + target + " " + why + "; later ones may too");
    }
    doubted = true;
  }

  private double angle(String digits, String unit) {
    anglesIn(unit.equals("d") ? AngleUnit.DMS : unit.equals("g") ? AngleUnit.GON : AngleUnit.MIL);
    return radians(pointed(digits, unit.equals("m") ? 4 : 3));
  }

  /** Puts the decimal point after so many digits. */
  private static String pointed(String number, int whole) {
    int point = whole + (Character.isDigit(number.charAt(0)) ? 0 : 1);
    return number.substring(0, point) + "." + number.substring(point);
  }

  private void closePoint() {
    String name = target == null ? "" : target;
    try {
      emitPoint(name);
    } catch (InputException e) {
      reject(line(), Set.of(), placed(e.at("point " + name), line()));
    }
    forgetPoint();
  }

  private void forgetPoint() {
    target = null;
    reading = null;
    code = "";
    targetHeight = "";
    Arrays.fill(northEastUp, "");
  }

  private void emitPoint(String name) {
    if (reading != null) {
      shoot(name, reading);
    } else if (!northEastUp[0].isEmpty()) {
      coordinates(mark(name, northEastUp[1], northEastUp[0], northEastUp[2]), false, code, false);
    } else if (target != null) {
      skip("points with no measurement");
    }
  }

  private void shoot(String name, Reading shot) {
    if (stationLost) {
      throw new InputException("its station may be in the missing block");
    }
    // Read only now, since the measurement may have changed the unit.
    if (!instrumentHeight.isEmpty()) {
      instrumentAt(metres(instrumentHeight));
      instrumentHeight = "";
    }
    targetAt(metres(targetHeight));
    if (sight(shot.line(), name, code, shot.horizontal(), shot.zenith(), shot.slope())
        && shot.level() > 0) {
      emit(new BookEntry.Result(shot.line(), Double.NaN, Double.NaN, Double.NaN, shot.level()));
    }
  }
}
