package org.alidade.fieldbook.rw5;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;

/** One record: its type, its tagged values and its description. */
final class Rw5Record {
  private final String type;
  private final Map<String, String> values = new HashMap<>();
  private String description = "";

  Rw5Record(String line) {
    type = type(line);
    for (int at = line.indexOf(',') + 1; at > 0; ) {
      int end = line.indexOf(',', at);
      String field = line.substring(at, end < 0 ? line.length() : end).strip();
      if (field.startsWith("--")) {
        description = line.substring(line.indexOf("--", at) + 2).strip();
        break;
      }
      add(field);
      at = end + 1;
    }
  }

  static String type(String line) {
    int comma = line.indexOf(',');
    return comma < 0 ? "" : line.substring(0, comma).strip().toUpperCase(Locale.ROOT);
  }

  String type() {
    return type;
  }

  String description() {
    return description;
  }

  boolean has(String tag) {
    return !text(tag).isEmpty();
  }

  String text(String tag) {
    return values.getOrDefault(tag, "");
  }

  /** NaN if blank. */
  double number(String tag) {
    try {
      return has(tag) ? Decimals.parse(text(tag)) : Double.NaN;
    } catch (InputException e) {
      throw e.at(tag);
    }
  }

  /** In radians; NaN if blank. */
  double angle(String tag, AngleUnit unit) {
    try {
      return has(tag) ? radians(text(tag), unit) : Double.NaN;
    } catch (InputException e) {
      throw e.at(tag);
    }
  }

  static double radians(String text, AngleUnit unit) {
    double radians = unit.parseRecorded(text);
    if (Angles.exceedsTurn(radians)) {
      throw new InputException(text + " is more than a full circle; check AU in the MO record");
    }
    return radians;
  }

  private void add(String field) {
    if (field.isEmpty()) {
      return;
    }
    if (!Character.isLetter(field.charAt(0))) {
      throw new InputException("a field has no tag; was the file saved with decimal commas?");
    }
    // N and E are the tags of one letter.
    int length =
        field.length() > 1 && Character.isLetterOrDigit(field.charAt(1)) && !isCoordinate(field)
            ? 2
            : 1;
    String tag = field.substring(0, length).toUpperCase(Locale.ROOT);
    if (values.put(tag, field.substring(length).strip()) != null) {
      throw new InputException(tag + " occurs twice; have two lines run together?");
    }
  }

  private static boolean isCoordinate(String field) {
    return "NEne".indexOf(field.charAt(0)) >= 0 && Character.isDigit(field.charAt(1));
  }
}
