package org.alidade.fieldbook.gsi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;

/**
 * One word of a GSI line, such as {@code 21.322+03496940}, from a file or a live instrument.
 *
 * @param index what the word holds: 21 is the horizontal circle
 * @param unit the sixth character, or '.' where there is none
 * @param data the 8 or 16 characters after the sign
 */
public record GsiWord(int index, char unit, boolean negative, String data) {
  private static final int HEAD = 7;
  private static final Pattern LOOSE = Pattern.compile("(\\d\\d)([\\d.]{0,6})([-+])(.{1,24})");

  /** The words of a line. A word that is cut short or out of place is refused. */
  static List<GsiWord> split(String line) {
    int at = pastBlanks(line, 0);
    boolean star = line.startsWith("*", at);
    at += star ? 1 : 0;
    int length = HEAD + (star || isWide(line, at) ? 16 : 8);
    List<GsiWord> words = new ArrayList<>();
    for (; at < line.length(); at = pastBlanks(line, at + length)) {
      if (!hasHead(line, at) || !endsAt(line, at + length)) {
        throw new InputException(
            "the GSI word at column %s is damaged or cut short: '%s'; mend or remove the line"
                .formatted(at + 1, line.substring(at, Math.min(line.length(), at + length))));
      }
      words.add(word(line, at, length));
    }
    return words;
  }

  /** The words of a line whose heads or values have other widths, but that blanks keep apart. */
  static Optional<List<GsiWord>> splitLoosely(String line) {
    List<GsiWord> words = new ArrayList<>();
    for (String text : line.strip().replaceFirst("^\\*", "").split("[\\s\\u00A0]+", -1)) {
      Matcher parts = LOOSE.matcher(text);
      if (!parts.matches()) {
        return Optional.empty();
      }
      int index = Integer.parseInt(parts.group(1));
      String info = parts.group(2);
      boolean numbered = index == 11 || index == 41;
      if (!numbered && info.length() == 4 && isDigit(info, 0)) {
        index = 10 * index + info.charAt(0) - '0';
      }
      char unit = numbered || info.length() < 2 ? '.' : info.charAt(info.length() - 1);
      if (unit == '.'
          && index > 80
          && index < 89
          && !words.isEmpty()
          && words.get(words.size() - 1).index() / 10 == 8) {
        unit = words.get(words.size() - 1).unit();
      }
      var word = new GsiWord(index, unit, parts.group(3).equals("-"), parts.group(4));
      if (index != 51 && word.data().matches(".*\\d\\d\\..{3}[-+].*")) {
        return Optional.empty(); // Two words have run together.
      }
      words.add(word);
    }
    // A last number that is shorter than the word before, with no blank after it, was cut off.
    GsiWord last = words.get(words.size() - 1);
    int before =
        words.size() < 2 ? 8 : words.get(words.size() - 2).data().replace(".", "").length();
    boolean cut =
        !last.isText() && !line.endsWith(" ") && last.data().length() < Math.min(16, before);
    return cut ? Optional.empty() : Optional.of(words);
  }

  /** Whether it holds a name, a code or a remark. */
  boolean isText() {
    return index == 11 || index == 16 || index / 10 == 4 || index / 10 == 7;
  }

  /** The data as a name or a code, without its padding. */
  public String text() {
    int start = 0;
    while (start < data.length() - 1 && (data.charAt(start) == '0' || data.charAt(start) == ' ')) {
      start++;
    }
    return data.substring(start).strip();
  }

  /** Whether the instrument wrote dashes for want of a value. */
  boolean isBlank() {
    return data.endsWith("-") || data.isBlank();
  }

  /** Whether a length is in feet. GSI does not say which foot. */
  boolean inFeet() {
    return unit == '1' || unit == '7';
  }

  /** The data as a length, or NaN if it is blank; {@code foot} is used if it is in feet. */
  double metres(LengthUnit foot) {
    if (isBlank()) {
      return Double.NaN;
    }
    double length =
        switch (unit) {
          case '.', '0', '1' -> number(1e3);
          case '6', '7' -> number(1e4);
          case '8' -> number(1e5);
          default -> throw refusal("'" + unit + "' is not a unit of length");
        };
    return inFeet() ? length * foot.metres() : length;
  }

  /** The data as an angle, or NaN if it is blank. */
  double radians() {
    if (isBlank()) {
      return Double.NaN;
    }
    return switch (unit) {
      case '2' -> number(1e5) * Angles.GON;
      case '3' -> Math.toRadians(number(1e5));
      case '4' -> AngleUnit.DMS.parseRecorded(Decimals.of(number(1e5), 5));
      case '5' -> number(1e4) * Angles.MIL;
      default -> throw refusal("'" + unit + "' is not a unit of angle");
    };
  }

  /** Counts in steps of 1/{@code perUnit}, unless it was typed with its own decimal point. */
  private double number(double perUnit) {
    String digits = data.strip();
    int point = digits.indexOf('.');
    for (int i = 0; i < digits.length(); i++) {
      if (i != point && !isDigit(digits, i)) {
        throw refusal("'" + data + "' is not a number");
      }
    }
    double value = point < 0 ? Decimals.parse(digits) / perUnit : pointed(digits, point, perUnit);
    return negative ? -value : value;
  }

  /**
   * A decimal point stands after the whole units, or after the millimetres or the seconds. The
   * number of decimals tells which.
   */
  private double pointed(String digits, int point, double perUnit) {
    double value = Decimals.parse(digits);
    int decimals = digits.length() - point - 1;
    if (unit >= '2' && unit <= '4') {
      return decimals <= 2 && (value > 400 || digits.length() > 16) ? value / 1e4 : value;
    }
    if (unit >= '6' && Math.pow(10, decimals + 3) == perUnit) {
      return value / 1e3;
    }
    if (unit != '.'
        && unit != '5'
        && decimals < 3
        && digits.length() != 8
        && digits.length() != 16) {
      throw refusal("'" + data + "' may be in whole units or in thousandths");
    }
    return value;
  }

  private InputException refusal(String cause) {
    return new InputException("word " + index + ": " + cause);
  }

  private static GsiWord word(String line, int at, int length) {
    int index = Integer.parseInt(line, at, at + 2, 10);
    // Words 11 and 41 go on with a block number, not with a third digit and a unit.
    boolean numbered = index == 11 || index == 41;
    if (!numbered && isDigit(line, at + 2)) {
      index = Integer.parseInt(line, at, at + 3, 10);
    }
    char unit = numbered ? '.' : line.charAt(at + 5);
    return new GsiWord(
        index, unit, line.charAt(at + 6) == '-', line.substring(at + HEAD, at + length));
  }

  /** Some programs write GSI-16 without its asterisk. */
  private static boolean isWide(String line, int at) {
    int next = pastBlanks(line, at + HEAD + 8);
    return next < line.length() && !hasHead(line, next) && endsAt(line, at + HEAD + 16);
  }

  private static boolean hasHead(String line, int at) {
    return at + HEAD <= line.length()
        && isDigit(line, at)
        && isDigit(line, at + 1)
        && (line.charAt(at + 6) == '+' || line.charAt(at + 6) == '-');
  }

  private static boolean endsAt(String line, int end) {
    return end == line.length() || pastBlanks(line, end) > end;
  }

  private static boolean isDigit(String text, int at) {
    return text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int pastBlanks(String line, int from) {
    int at = from;
    while (at < line.length() && (line.charAt(at) <= ' ' || line.charAt(at) == '\u00A0')) {
      at++;
    }
    return at;
  }
}
