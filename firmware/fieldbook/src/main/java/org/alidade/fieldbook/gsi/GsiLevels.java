package org.alidade.fieldbook.gsi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.level.LevelLine;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.jspecify.annotations.Nullable;

/** Reads the lines of Leica's digital levels: BF, BFFB and their alternating forms. */
public final class GsiLevels {
  private static final Pattern STAFF_READING = Pattern.compile(".*\\s33[12][\\d.]{3}[-+]");
  private static final int MAX_RISES = 200_000;

  /** Steps of the recorded height by which rounding may part it from the readings. */
  private static final double ROUNDING = 2.5;

  /** Metres. A running length that grows by this much more than a station has passed another. */
  private static final double LOST_LENGTH = 2;

  /** Metres. Two results of one setup that differ by more hold a misreading or a movement. */
  private static final double SAME_SETUP = 1.001e-3;

  private record Reading(String point, double staff, double distance) {}

  private final TextFile file;
  private final TextLines text;
  private final LengthUnit foot;
  private final Consumer<String> notes;
  private final List<LevelLine> lines = new ArrayList<>();
  private final List<LevelLine.Rise> rises = new ArrayList<>();

  /** Those of the present station, by word. A repeated reading replaces the first. */
  private final Map<Integer, Reading> readings = new HashMap<>();

  /** It outlasts its station, since intermediate sights may follow the foresight. */
  private @Nullable Reading lastBack;

  private double lastBackHeight;
  private boolean afterCut;
  private int firstLine;
  private int stationLine;
  private int count;
  private double startHeight;
  private double height;

  /** The level's running length at the last station, or NaN. */
  private double run = Double.NaN;

  private String reached = "";

  private GsiLevels(TextFile file, LengthUnit unit, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
    text = file.lines();
    foot = unit.equals(LengthUnit.US_SURVEY_FOOT) ? unit : LengthUnit.FOOT;
  }

  /** Whether one of the file's first lines holds a backsight or foresight to a staff. */
  public static boolean recognises(TextFile file) {
    try {
      return file.startsWith(STAFF_READING);
    } catch (InputException e) {
      return false; // A format that is one long line.
    }
  }

  /**
   * The file's lines. One is cut in two where a station is missing or cannot be read.
   *
   * @param unit which foot is meant, if the file is in feet
   * @param notes hears of all that is left out, and of heights that the readings do not give
   */
  public static List<LevelLine> read(TextFile file, LengthUnit unit, Consumer<String> notes) {
    return new GsiLevels(file, unit, notes).all();
  }

  private List<LevelLine> all() {
    for (String line; (line = text.next()) != null; ) {
      try {
        take(new GsiBlock(line, foot));
      } catch (InputException e) {
        warn(text.number(), "left out: " + e.getMessage());
      }
      if (count > MAX_RISES) {
        throw new InputException(
            text.place() + ": more than the limit of " + MAX_RISES + " sights; split the file");
      }
    }
    endStation(null);
    endLine(false);
    if (lines.isEmpty()) {
      throw new InputException(file.name() + ": no station has both a backsight and a foresight");
    }
    return lines;
  }

  private void take(GsiBlock block) {
    GsiWord staff = block.first(331, 332, 335, 336);
    GsiWord aside = block.first(333, 334);
    if (block.has(41) && block.text(41).startsWith("?")) {
      endStation(null);
      endLine(false);
      height = 0;
      run = Double.NaN;
      lastBack = null;
    } else if (staff != null) {
      Reading reading = reading(block, staff);
      Reading earlier = readings.get(staff.index());
      if (earlier != null && (!earlier.point.equals(reading.point) || readings.size() == 4)) {
        endStation(null);
      }
      if (staff.index() == 331) {
        lastBack = reading;
        lastBackHeight = height;
      } else if (readings.isEmpty()) {
        lastBack = null; // The level has moved, and its backsight is lost or still to come.
      }
      readings.put(staff.index(), reading);
      stationLine = text.number();
      if (block.has(83) && staff.index() != 331 && readings.size() > 1) {
        endStation(block);
      }
    } else if (aside != null) {
      intermediate(reading(block, aside), block.word(83));
    } else if (block.has(330)) {
      warn(text.number(), "left out a reading that belongs to no line");
    } else if (block.has(83) && block.has(11)) {
      if (readings.isEmpty() && rises.isEmpty()) {
        height = block.metres(83);
      } else {
        endStation(block);
      }
    }
  }

  private Reading reading(GsiBlock block, GsiWord staff) {
    return new Reading(block.text(11), staff.metres(foot), block.has(32) ? block.metres(32) : 0);
  }

  /** It is read against the last backsight, whether or not that station's foresight came first. */
  private void intermediate(Reading aside, @Nullable GsiWord recorded) {
    Reading back = lastBack;
    if (back == null) {
      throw new InputException("an intermediate sight with no backsight before it");
    }
    if (recorded != null) {
      double off = recorded.metres(foot) - (lastBackHeight + back.staff - aside.staff);
      if (Math.abs(off) > Math.max(SAME_SETUP, rounding(recorded))) {
        throw new InputException(
            "the level's own height of %s is %s mm from what the backsight to %s gives, so its own backsight may be lost"
                .formatted(aside.point, Decimals.of(off * 1e3, 2), back.point));
      }
    } else if (readings.isEmpty()) {
      warn(
          text.number(),
          "%s follows a finished station and has no height to check; it is read against the backsight to %s"
              .formatted(aside.point, back.point));
    }
    add(
        new LevelLine.Rise(
            text.number(),
            back.point,
            aside.point,
            back.staff - aside.staff,
            back.distance + aside.distance,
            true));
  }

  private void endStation(@Nullable GsiBlock result) {
    if (readings.isEmpty()) {
      return;
    }
    Reading back = mean(331, 335);
    Reading fore = mean(332, 336);
    double difference = change(331, 335) - change(332, 336);
    readings.clear();
    GsiWord recorded = result == null ? null : result.word(83);
    if (back == null || fore == null) {
      warn(
          stationLine,
          "left out a station whose readings are not those of one backsight and one foresight");
      endLine(true);
      lastBack = null;
      height = recorded == null ? height : recorded.metres(foot);
      return;
    }
    if (Math.abs(difference) > SAME_SETUP) {
      warn(
          stationLine,
          "the two rises from %s to %s differ by %s mm. Their mean is used, so all later heights of the line are in doubt"
              .formatted(back.point, fore.point, Decimals.of(Math.abs(difference) * 1e3, 2)));
    }
    double rise = back.staff - fore.staff;
    if (!rises.isEmpty() && !reached.equals(back.point)) {
      warn(
          stationLine,
          "stations are missing between %s and %s, so the line is cut there"
              .formatted(reached, back.point));
      endLine(true);
      height = recorded == null ? height : recorded.metres(foot) - rise;
    }
    double length = back.distance + fore.distance;
    double runNow = result == null ? Double.NaN : result.metres(574);
    if (recorded != null && !rises.isEmpty() && length > 0 && runNow - run > length + LOST_LENGTH) {
      warn(
          stationLine,
          "stations are missing before this one, so the level's own height of %s bridges them"
              .formatted(fore.point));
      rise = recorded.metres(foot) - height;
      length = runNow - run;
    }
    run = runNow;
    add(new LevelLine.Rise(stationLine, back.point, fore.point, rise, length, false));
    reached = fore.point;
    height += rise;
    if (recorded != null) {
      double off = recorded.metres(foot) - height;
      if (Math.abs(off) > rounding(recorded)) {
        warn(
            text.number(),
            "the level's own height of %s is %s mm from what its readings give"
                .formatted(fore.point, Decimals.of(off * 1e3, 2)));
      }
      height += off;
    }
    lastBackHeight = height - rise;
  }

  private static double rounding(GsiWord height) {
    return ROUNDING
        * (height.unit() == '8'
            ? 1e-5
            : height.unit() == '6' || height.unit() == '7' ? 1e-4 : 1e-3);
  }

  /** From the first reading of a staff to the second; 0 if it was read once. */
  private double change(int first, int second) {
    Reading one = readings.get(first);
    Reading other = readings.get(second);
    return one == null || other == null ? 0 : other.staff - one.staff;
  }

  private void add(LevelLine.Rise rise) {
    if (rises.isEmpty()) {
      firstLine = rise.line();
      startHeight = height;
      reached = rise.from();
    }
    rises.add(rise);
    count++;
  }

  private @Nullable Reading mean(int first, int second) {
    Reading one = readings.getOrDefault(first, readings.get(second));
    Reading other = readings.getOrDefault(second, one);
    return one == null || other == null || !one.point.equals(other.point)
        ? null
        : new Reading(
            one.point, (one.staff + other.staff) / 2, (one.distance + other.distance) / 2);
  }

  private void endLine(boolean cut) {
    if (!rises.isEmpty()) {
      lines.add(new LevelLine(file.name(), firstLine, startHeight, rises, afterCut, cut));
    }
    afterCut = cut;
    rises.clear();
  }

  private void warn(int line, String message) {
    notes.accept(file.name() + ":" + line + ": warning: " + message);
  }
}
