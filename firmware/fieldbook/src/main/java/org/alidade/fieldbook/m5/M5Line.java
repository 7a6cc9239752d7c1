package org.alidade.fieldbook.m5;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.observation.AssumedUnits;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.jspecify.annotations.Nullable;

/** One line of M5, R4, R5 or Rec500: an information field and three tagged values. */
final class M5Line {
  private static final Pattern VALUE = Pattern.compile("([-+]?[\\d.,]++)\\s*+(.*)");
  private static final int INFORMATION_WIDTH = 27;

  /** How a line is laid out. */
  enum Layout {
    M5("(?i)\\s*+For[ _]?M ?5\\s*\\|"),
    R5("(?i)\\s*+For[ _]?R ?5\\s*\\|"),
    R4("(?i)\\s*+For[ _]?R ?4\\s*\\|"),
    /** Fixed columns, and no units. */
    REC500(" {3}[ \\d]{3}\\d [^|]*$");

    private final Pattern start;

    Layout(String start) {
      this.start = Pattern.compile(start);
    }

    static @Nullable Layout of(String line) {
      for (Layout layout : values()) {
        if (layout.start.matcher(line).lookingAt()) {
          return layout;
        }
      }
      return null;
    }
  }

  private record Value(String number, String unit) {}

  private final String kind;
  private final String information;
  private final Map<String, String> values = new HashMap<>();
  private final Layout layout;
  private final AssumedUnits given;
  private final boolean faulty;
  private final LengthUnit foot;

  M5Line(String line, Layout layout, AssumedUnits given, LengthUnit foot) {
    this.foot = foot;
    this.layout = layout;
    this.given = given;
    if (layout == Layout.REC500) {
      String padded = line + " ".repeat(80);
      if (line.length() > 36
          && line.length() < 78
          && line.length() != 50
          && line.length() != 66
          && !line.endsWith(" ")) {
        throw new InputException("the Rec500 line ends within a value; it is cut short");
      }
      information = padded.substring(8, 35);
      put(padded.substring(36, 50));
      put(padded.substring(51, 66));
      put(padded.substring(67, 79));
      kind =
          information.isBlank() || (information.charAt(0) != ' ' && !has("X") && !has("V1"))
              ? "TI"
              : "PI";
      faulty = false;
      return;
    }
    String[] fields = line.split("\\|", -1);
    int first = layout == Layout.R4 ? 1 : 2;
    if (fields.length != first + 5) {
      throw new InputException(
          "an %s line has %s fields, each ended by |; this one is cut short or joined to another"
              .formatted(layout, layout == Layout.R4 ? "five" : "six"));
    }
    kind = cut(fields[first], 0, 2).toUpperCase(Locale.ROOT);
    information =
        fields[first].substring(Math.min(layout == Layout.M5 ? 4 : 3, fields[first].length()));
    for (int i = 1; i <= 3; i++) {
      put(fields[first + i]);
    }
    faulty = fields[first + 4].strip().equals("e");
  }

  private void put(String padded) {
    String field = padded.strip();
    String value = cut(field, 2, field.length());
    if (!value.isEmpty()) {
      values.put(cut(field, 0, 2), value);
    }
  }

  /** Whether its values say what unit they are in. */
  boolean statesUnits() {
    return layout != Layout.REC500;
  }

  boolean isPoint() {
    return kind.equals("PI") || kind.equals("KR");
  }

  /** Whether the instrument marked the line as an error. */
  boolean isFaulty() {
    return faulty;
  }

  /** The whole information field, in capitals. */
  String text() {
    return information.strip().toUpperCase(Locale.ROOT);
  }

  /** The point's name, from its 12 columns; else the last word, as other programs write it. */
  String name(int nameColumn) {
    if (layout != Layout.M5) {
      return layout == Layout.REC500 ? cut(information, 0, split()) : cut(information, 3, 7);
    }
    String name = hasColumns() ? cut(information, nameColumn - 1, nameColumn + 11) : "";
    String all = information.strip();
    return name.isEmpty() ? all.substring(all.lastIndexOf(' ') + 1) : name;
  }

  /** The point's code, from its 5 columns; else all before the name. */
  String code(int codeColumn) {
    if (layout != Layout.M5) {
      return layout == Layout.REC500
          ? cut(information, split(), INFORMATION_WIDTH)
          : cut(information, 0, 3);
    }
    String all = information.strip();
    return hasColumns()
        ? cut(information, codeColumn - 1, codeColumn + 4)
        : cut(all, 0, all.lastIndexOf(' ') + 1);
  }

  boolean has(String tag) {
    return values.containsKey(tag);
  }

  /** The bare number, or NaN. */
  double number(String tag) {
    return has(tag) ? Decimals.parse(value(tag).number()) : Double.NaN;
  }

  /** The unit of a length that the line has. */
  LengthUnit lengthUnit(String tag) {
    if (!statesUnits()) {
      return given.length();
    }
    return switch (value(tag).unit()) {
      case "m" -> LengthUnit.METRE;
      case "ft" -> foot;
      default -> throw unknownUnit(tag, "m or ft");
    };
  }

  /** The length, or NaN. */
  double metres(String tag) {
    return has(tag) ? number(tag) * lengthUnit(tag).metres() : Double.NaN;
  }

  /** The angle, or NaN. */
  double radians(String tag) {
    if (!has(tag)) {
      return Double.NaN;
    }
    Value value = value(tag);
    AngleUnit assumed = given.angle();
    String unit =
        statesUnits() || assumed == null ? value.unit() : assumed.name().toLowerCase(Locale.ROOT);
    double angle =
        switch (unit) {
          case "dms" -> AngleUnit.DMS.parse(value.number());
          case "deg" -> AngleUnit.DEG.parse(value.number());
          case "gon", "grd", "grad" -> AngleUnit.GON.parse(value.number());
          case "mil" -> AngleUnit.MIL.parse(value.number());
          case "%" -> Math.atan(number(tag) / 100);
          default -> throw unknownUnit(tag, "DMS, deg, gon, grd or mil");
        };
    if (Angles.exceedsTurn(angle)) {
      throw new InputException(tag + " is more than a full circle; check its unit");
    }
    return angle;
  }

  /** The zenith angle from whichever kind of vertical angle the line has, or NaN. */
  double zenith() {
    for (String tag : new String[] {"V2", "V3", "V4"}) {
      if (has(tag)) {
        double zenith = Math.PI / 2 - radians(tag);
        return zenith < 0 ? zenith + Angles.TURN : zenith;
      }
    }
    if (radians("V1") < 0) {
      throw new InputException("V1 is negative, so it is not an angle from the zenith");
    }
    return radians("V1");
  }

  /**
   * Where a Rec500 name ends: an Elta R sets it flush with the 19th column, a Rec Elta the 14th.
   */
  private int split() {
    return information.charAt(13) == ' ' || information.substring(13, 19).matches("\\d+") ? 19 : 14;
  }

  private boolean hasColumns() {
    return information.length() == INFORMATION_WIDTH;
  }

  private Value value(String tag) {
    Matcher matcher = VALUE.matcher(values.getOrDefault(tag, ""));
    if (!matcher.matches()) {
      throw new InputException("the value of " + tag + " is not a number");
    }
    return new Value(matcher.group(1).replace(',', '.'), matcher.group(2).toLowerCase(Locale.ROOT));
  }

  private static InputException unknownUnit(String tag, String known) {
    return new InputException("the number of " + tag + " must be followed by its unit: " + known);
  }

  private static String cut(String text, int from, int to) {
    return text.substring(Math.min(from, text.length()), Math.min(to, text.length())).strip();
  }
}
