package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;

/** The kinds of field that commands have, each with its limit. */
final class CommandFields {
  private static final int MAX_TEXT = 128;

  /**
   * In the job's unit: a prism on a mast or down a shaft, but not a height typed in millimetres.
   */
  private static final int MAX_HEIGHT = 500;

  private static final int MAX_LENGTH = 30_000_000;

  private CommandFields() {}

  /** A name, kept exactly as typed. */
  static String name(JsonIn in, String field) {
    String name = checked(field, in.text(field));
    if (name.isBlank()) {
      throw new InputException(field + ": must not be empty");
    }
    return name;
  }

  /** A text that may be left out. */
  static String remark(JsonIn in, String field) {
    return checked(field, in.text(field, ""));
  }

  /** The height of an instrument or a target over its mark. */
  static double height(JsonIn in, String field) {
    return within(in, field, -MAX_HEIGHT, MAX_HEIGHT);
  }

  /** The same, or NaN if it is left out. */
  static double heightIfAny(JsonIn in, String field) {
    return in.has(field) ? height(in, field) : Double.NaN;
  }

  /** Within the limits of the configuration's, or NaN. */
  static double prismConstantIfAny(JsonIn in) {
    return in.has("prism_constant_mm") ? within(in, "prism_constant_mm", -1000, 1000) : Double.NaN;
  }

  /** A distance, chainage or level: at most a quarter of the way round the earth in feet. */
  static double length(JsonIn in, String field) {
    return within(in, field, -MAX_LENGTH, MAX_LENGTH);
  }

  /** One that may be left out. */
  static double length(JsonIn in, String field, double fallback) {
    return in.has(field) ? length(in, field) : fallback;
  }

  static double within(JsonIn in, String field, int least, int most) {
    double value = in.number(field);
    if (value < least || value > most) {
      throw new InputException(field + ": must be from " + least + " to " + most);
    }
    return value;
  }

  private static String checked(String field, String text) {
    if (text.length() > MAX_TEXT) {
      throw new InputException(field + ": longer than " + MAX_TEXT + " characters");
    }
    if (text.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      throw new InputException(field + ": must not hold line breaks or other control characters");
    }
    return text;
  }
}
