package org.alidade.fieldbook.geodimeter;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.fieldbook.observation.Basis;
import org.alidade.fieldbook.observation.BookEntry;
import org.alidade.fieldbook.observation.EntryReader;
import org.alidade.fieldbook.observation.PolarShot;
import org.alidade.fieldbook.observation.RecordReader;
import org.alidade.fieldbook.observation.ShotFlag;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * Reads Geodimeter JOB and ARE files: lines of {@code label=value}, in an order that the user
 * programs. The labels of one station, reference object or point are gathered, then read together.
 */
public final class GeodimeterReader extends RecordReader {
  private static final Pattern MARKER = Pattern.compile("\\s*+(?:\"\\d+,)?(?:2|5|62) *=");
  private static final Pattern LABEL = Pattern.compile("(?:^|[\\s,\"])(\\d{1,3}) *=");

  private static final int STATION = 2;
  private static final int INSTRUMENT_HEIGHT = 3;
  private static final int CODE = 4;
  private static final int POINT = 5;
  private static final int TARGET_HEIGHT = 6;
  private static final int HZ = 7;
  private static final int V = 8;
  private static final int SLOPE = 9;
  private static final int RISE_OF_MARKS = 10;
  private static final int LEVEL = 11;
  private static final int HZ_TWO = 17;
  private static final int V_TWO = 18;
  private static final int REFERENCE_HZ = 21;
  private static final int UNITS = 23;
  private static final int HZ_ONE = 24;
  private static final int V_ONE = 25;
  private static final int NORTH = 37;
  private static final int EAST = 38;
  private static final int HEIGHT = 39;
  private static final int SCALE = 43;
  private static final int RISE = 49;
  private static final int REFERENCE = 62;
  private static final Set<Integer> ANGLES = Set.of(HZ, V, HZ_ONE, V_ONE, HZ_TWO, V_TWO);
  private static final Set<Integer> VALUES =
      Set.of(
          HZ,
          V,
          HZ_ONE,
          V_ONE,
          HZ_TWO,
          V_TWO,
          SLOPE,
          LEVEL,
          RISE,
          RISE_OF_MARKS,
          NORTH,
          EAST,
          HEIGHT);
  private static final Set<Integer> OFFSETS = Set.of(70, 71, 72, 73);

  /** Radians. A circle that is this near an azimuth was set to it. */
  private static final double SAME_DIRECTION = Math.toRadians(0.03);

  private final Map<Integer, String> group = new HashMap<>();

  /** Whether the code and the target height stand after the values of their point. */
  private final Map<Integer, Boolean> trails = new HashMap<>();

  private int kind = POINT;
  private int firstLine;
  private String name = "";
  private String nameBefore = "";
  private @Nullable Mark station;
  private double targetHeight;
  private boolean knowsAngles;

  private GeodimeterReader(TextFile file, AssumedUnits units) {
    super(file.name(), file.lines(), units);
    knowsAngles = units.angle() != null;
  }

  /** A reader, if one of the file's first lines names a station or a point by its label. */
  public static Optional<EntryReader> open(TextFile file, AssumedUnits units) {
    return file.startsWith(MARKER)
        ? Optional.of(new GeodimeterReader(file, units))
        : Optional.empty();
  }

  @Override
  protected void read(String line) {
    Matcher label = LABEL.matcher(line);
    boolean more = label.find();
    if (!more) {
      skip("lines with no label");
    }
    while (more) {
      int number = Integer.parseInt(label.group(1));
      int from = label.end();
      more = number != 0 && label.find();
      String value = line.substring(from, more ? label.start() : line.length());
      take(number, value.replace('"', ' ').strip().replaceFirst("^-+$", ""));
    }
  }

  private void take(int label, String value) {
    if (label == STATION || label == REFERENCE || label == POINT) {
      if (label != POINT || kind != POINT || !name.isEmpty()) {
        finish();
      }
      kind = label;
      name = value;
    } else if (label == UNITS) {
      if (hasValues() && kind == POINT) {
        finish();
      }
      units(value);
      return;
    } else if (label == CODE || label == TARGET_HEIGHT) {
      boolean after = kind == POINT && hasValues();
      if (kind == STATION && label == CODE) {
        trails.putIfAbsent(label, false);
        finish();
      } else if ((!trails.computeIfAbsent(label, unused -> after) && hasValues())
          || (after && group.containsKey(label))) {
        finish();
      }
      group.put(label, value);
    } else if (VALUES.contains(label)) {
      if (group.containsKey(label)) {
        finish();
      }
      group.put(label, value);
    } else if (label == INSTRUMENT_HEIGHT || label == REFERENCE_HZ || label == SCALE) {
      if (kind == POINT && hasValues() && label != REFERENCE_HZ) {
        finish();
      }
      group.put(label, value);
    } else if (OFFSETS.contains(label) && !value.matches("[-+0.]*")) {
      group.put(label, value);
    } else {
      skip("labels of other kinds");
      return;
    }
    firstLine = firstLine == 0 ? line() : firstLine;
  }

  /** The last two digits are the units of length and of angle. */
  private void units(String digits) {
    if (!digits.matches("\\d*[12][1-4]")) {
      throw ofWholeFile(
          new InputException(
              "label 23 must end in 1 or 2 for the length, and 1 to 4 for the angle"));
    }
    if (digits.charAt(digits.length() - 2) == '1') {
      lengthsIn(LengthUnit.METRE);
    } else {
      lengthsInFeet();
    }
    anglesIn(
        List.of(AngleUnit.GON, AngleUnit.DMS, AngleUnit.DEG, AngleUnit.MIL)
            .get(digits.charAt(digits.length() - 1) - '1'));
    knowsAngles = true;
  }

  @Override
  protected void finish() {
    if (group.containsKey(SCALE)) {
      attempt(firstLine, Set.of(Basis.SETTINGS), () -> scale(text(SCALE)));
    }
    if (group.containsKey(INSTRUMENT_HEIGHT)) {
      attempt(
          firstLine,
          Set.of(Basis.INSTRUMENT_HEIGHT),
          () -> instrumentAt(metres(text(INSTRUMENT_HEIGHT))));
    }
    if (group.containsKey(TARGET_HEIGHT)) {
      attempt(
          firstLine,
          Set.of(Basis.TARGET_HEIGHT),
          () -> {
            targetHeight = metres(text(TARGET_HEIGHT));
            targetAt(targetHeight);
          });
    }
    switch (kind) {
      case STATION -> attempt(firstLine, Set.of(Basis.STATION, Basis.ORIENTATION), this::station);
      case REFERENCE -> attempt(firstLine, Set.of(Basis.ORIENTATION), this::reference);
      default -> attempt(firstLine, Set.of(), this::point);
    }
    nameBefore = name.isEmpty() ? nameBefore : name;
    group.clear();
    name = "";
    kind = POINT;
    firstLine = 0;
  }

  private void station() {
    station = position(name);
    emit(new BookEntry.Occupation(firstLine, name, station));
  }

  private void reference() {
    Mark target = position(name);
    if (target != null) {
      emit(new BookEntry.StoredPoint(firstLine, target));
    }
    tellAngles(text(REFERENCE_HZ), target);
    double circle = radians(text(REFERENCE_HZ));
    boolean isAzimuth = Math.abs(Angles.signed(circle - azimuthTo(target))) < SAME_DIRECTION;
    orient(name, circle, isAzimuth ? circle : Double.NaN);
    if (hasAngles() || (group.containsKey(REFERENCE_HZ) && metres(text(SLOPE)) > 0)) {
      shoot(name, circle);
    }
  }

  private void point() {
    String target = name.isEmpty() ? nameBefore : name;
    Mark mark = position(target);
    if (hasAngles()) {
      tellAngles(text(HZ), mark);
      if (shoot(target, Double.NaN) && mark != null) {
        emit(new BookEntry.Result(firstLine, mark.easting(), mark.northing(), mark.height()));
      }
    } else if (mark != null) {
      emit(new BookEntry.StoredPoint(firstLine, mark, text(CODE)));
    } else if (!name.isEmpty()) {
      emit(new BookEntry.Skipped(firstLine, "points with no direction or position"));
    }
  }

  /** Whether it gave a sight with a distance. */
  private boolean shoot(String target, double otherwise) {
    double horizontal = mean(HZ, HZ_ONE, radians(text(HZ_TWO)) + Math.PI);
    horizontal = Double.isNaN(horizontal) ? otherwise : horizontal;
    double zenith = mean(V, V_ONE, Angles.TURN - radians(text(V_TWO)));
    double slope = metres(text(SLOPE));
    double level = metres(text(LEVEL)) / plane().scale();
    if (OFFSETS.stream().anyMatch(group::containsKey)) {
      remark("warning: an offset (labels 70 to 73) is taken to be in the readings already");
      emit(new BookEntry.Doubt(firstLine, ShotFlag.OFFSET_NOT_APPLIED));
    }
    if (slope > 0 || !(level > 0)) {
      return sight(firstLine, target, text(CODE), horizontal, zenith, slope) && slope > 0;
    }
    double rise = metres(text(RISE));
    if (Double.isNaN(rise) && group.containsKey(RISE_OF_MARKS)) {
      rise = metres(text(RISE_OF_MARKS)) - instrumentHeight() + targetHeight;
    }
    if (!Double.isNaN(zenith)) {
      return sight(
          firstLine, target, text(CODE), horizontal, zenith, level / Math.abs(Math.sin(zenith)));
    }
    if (!Double.isNaN(rise)) {
      return sight(firstLine, target, text(CODE), PolarShot.towards(horizontal, level, rise));
    }
    sightInPlan(firstLine, target, text(CODE), horizontal, level);
    return !Double.isNaN(horizontal);
  }

  /** The instrument's own value, else the mean of the faces that there are. */
  private double mean(int plain, int faceOne, double fromFaceTwo) {
    if (!text(plain).isEmpty()) {
      return radians(text(plain));
    }
    double one = radians(text(faceOne));
    if (Double.isNaN(one + fromFaceTwo)) {
      return Double.isNaN(one) ? fromFaceTwo : one;
    }
    double apart = Angles.signed(fromFaceTwo - one);
    if (Math.abs(apart) > Math.toRadians(1)) {
      throw new InputException("the two faces differ by more than 1 degree");
    }
    return one + apart / 2;
  }

  /** With no label 23, the file's own coordinates may show what unit a direction is in. */
  private void tellAngles(String direction, @Nullable Mark target) {
    if (knowsAngles || direction.isEmpty()) {
      return;
    }
    double azimuth = azimuthTo(target);
    List<AngleUnit> fitting =
        Stream.of(AngleUnit.GON, AngleUnit.DMS, AngleUnit.DEG)
            .filter(unit -> fits(unit, direction, azimuth))
            .toList();
    if (fitting.size() == 1) {
      anglesIn(fitting.get(0));
      knowsAngles = true;
      remark(
          "the file's own coordinates show that its angles are in "
              + fitting.get(0).name().toLowerCase(Locale.ROOT));
    }
  }

  private static boolean fits(AngleUnit unit, String direction, double azimuth) {
    try {
      return Math.abs(Angles.signed(unit.parse(direction) - azimuth)) < SAME_DIRECTION;
    } catch (InputException notInThisUnit) {
      return false;
    }
  }

  private double azimuthTo(@Nullable Mark target) {
    return station == null || target == null
        ? Double.NaN
        : Math.atan2(target.easting() - station.easting(), target.northing() - station.northing());
  }

  private @Nullable Mark position(String point) {
    return mark(point, text(EAST), text(NORTH), text(HEIGHT));
  }

  private boolean hasAngles() {
    return ANGLES.stream().anyMatch(group::containsKey);
  }

  private boolean hasValues() {
    return VALUES.stream().anyMatch(group::containsKey);
  }

  private String text(int label) {
    return group.getOrDefault(label, "");
  }
}
