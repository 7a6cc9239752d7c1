package org.alidade.fieldbook.m5;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;

/** One M5 line: an information field and three tagged values, each with its own unit. */
final class M5Line {
  private static final Pattern VALUE = Pattern.compile("([-+]?[\\d.,]++)\\s*+(.*)");
  private static final int INFORMATION_WIDTH = 27;

  private record Value(String number, String unit) {}

  private final String kind;
  private final String information;
  private final Map<String, String> values = new HashMap<>();
  private final boolean faulty;
  private final LengthUnit foot;

  M5Line(String line, LengthUnit foot) {
    this.foot = foot;
    String[] fields = line.split("\\|", -1);
    if (fields.length != 7) {
      throw new InputException(
          "an M5 line has six fields, each ended by |; this one is cut short or joined to another");
    }
    kind = cut(fields[2], 0, 2).toUpperCase(Locale.ROOT);
    information = fields[2].substring(Math.min(4, fields[2].length()));
    for (int i = 3; i < 6; i++) {
      String field = fields[i].strip();
      String value = cut(field, 2, field.length());
      if (!value.isEmpty()) {
        values.put(cut(field, 0, 2), value);
      }
    }
    faulty = fields[6].strip().equals("e");
  }

  boolean isPoint() {
    return kind.equals("PI");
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
    String name = hasColumns() ? cut(information, nameColumn - 1, nameColumn + 11) : "";
    String all = information.strip();
    return name.isEmpty() ? all.substring(all.lastIndexOf(' ') + 1) : name;
  }

  /** The point's code, from its 5 columns; else all before the name. */
  String code(int codeColumn) {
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
    double angle =
        switch (value.unit()) {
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
