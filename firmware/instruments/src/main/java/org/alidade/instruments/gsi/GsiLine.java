package org.alidade.instruments.gsi;

import java.util.Arrays;
import org.alidade.config.GsiSettings;
import org.alidade.fieldbook.gsi.GsiWord;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.instruments.Fault;
import org.alidade.instruments.FixedDigits;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The GSI-8 or GSI-16 words of one line, decoded in place so that polling allocates nothing. Valid
 * until the line changes.
 *
 * <p>With no checksum, a line's shape is all that shows damage. So this is stricter than the reader
 * of files: every word has the full width, none comes twice, and a measured value names its unit.
 */
final class GsiLine {
  static final int POINT = 11;
  static final int HORIZONTAL = 21;
  static final int VERTICAL = 22;
  static final int SLOPE = 31;
  static final int CODE = 41;
  static final int CORRECTIONS = 51;
  static final int PRISM = 58;
  static final int PPM = 59;
  static final int REMARK = 71;
  static final int EASTING = 81;
  static final int STATION = 84;
  static final int TARGET_HEIGHT = 87;

  private static final int UNIT = 5;
  private static final int SIGN = 6;
  private static final int DATA = 7;

  private final CharSequence line;
  private final GsiSettings settings;

  /** Where each word begins, or -1. */
  private final int[] starts = new int[100];

  private int width;
  private int count;

  GsiLine(CharSequence line, GsiSettings settings) {
    this.line = line;
    this.settings = settings;
  }

  /** Finds the words. False unless the line is whole words and nothing else. */
  boolean split() {
    int at = pastBlanks(0);
    boolean star = at < line.length() && line.charAt(at) == '*';
    return star ? split(at + 1, 16) : (split(at, 8) || split(at, 16));
  }

  private boolean split(int from, int dataWidth) {
    Arrays.fill(starts, -1);
    width = dataWidth;
    count = 0;
    for (int at = from; at < line.length(); at = pastBlanks(at + DATA + width)) {
      int index = (int) FixedDigits.at(line, at, 2);
      if (index < 0 || !isWord(at)) {
        return false;
      }
      count++;
      // Words 11 and 41 go on with a block number; any other with a third digit is not ours.
      if (index == POINT || index == CODE || FixedDigits.at(line, at + 2, 1) < 0) {
        if (has(index)) {
          return false;
        }
        starts[index] = at;
      }
    }
    return count > 0;
  }

  private boolean isWord(int at) {
    int end = at + DATA + width;
    return end <= line.length()
        && isSign(at + SIGN)
        && (end == line.length() || line.charAt(end) == ' ');
  }

  int count() {
    return count;
  }

  boolean has(int index) {
    return starts[index] >= 0;
  }

  /** Whether word 31 holds a measurement. Without one, an instrument sends zero or dashes. */
  boolean hasDistance() {
    return hasValue(SLOPE) && number(SLOPE) != 0;
  }

  /** Whether the word is there and is not dashes. */
  boolean hasValue(int index) {
    return has(index) && line.charAt(starts[index] + DATA + width - 1) != '-';
  }

  /** Writes the two angles, Hz clockwise, or says why not. */
  @Nullable Fault angles(Reading out) {
    double horizontal = radians(HORIZONTAL);
    double vertical = radians(VERTICAL);
    if (Double.isNaN(horizontal + vertical)) {
      return GsiFaults.DAMAGED;
    }
    if (Math.min(horizontal, vertical) < 0
        || Math.max(horizontal, vertical) > Angles.TURN + 1e-12) {
      return GsiFaults.NOT_ON_CIRCLE;
    }
    boolean mirrored = settings.circle() == GsiSettings.Circle.ANTICLOCKWISE;
    out.setAngles(
        Math.abs(mirrored ? Angles.TURN - horizontal : horizontal) % Angles.TURN,
        vertical % Angles.TURN);
    return null;
  }

  /** Why a word that {@link #hasValue} cannot be taken as a length, or null. */
  @Nullable Fault checkLength(int index) {
    if (inFeet(index) && settings.foot() == null) {
      return GsiFaults.WHICH_FOOT;
    }
    double metres = metres(index);
    return Double.isNaN(metres) || (index == SLOPE && metres < 0) ? GsiFaults.DAMAGED : null;
  }

  /** A length, or NaN. An unnamed foot passes here only for a prism: 2 ppm of that is nothing. */
  double metres(int index) {
    LengthUnit foot = settings.foot() == null ? LengthUnit.FOOT : settings.foot();
    double length =
        switch (unit(index)) {
          case '0', '1' -> number(index) / 1e3;
          case '6', '7' -> number(index) / 1e4;
          case '8' -> number(index) / 1e5;
          default -> Double.NaN;
        };
    return inFeet(index) ? length * foot.metres() : length;
  }

  /** The ppm that the distance contains, from word 59 or 51, or NaN. */
  double ppm() {
    int sign = secondSign();
    return finer(
        sign < 0 ? Double.NaN : signed(starts[CORRECTIONS] + SIGN, sign), number(PPM) / 1e4, 1);
  }

  /** The prism constant that the distance contains, from word 58 or 51, or NaN. */
  double prismConstant() {
    int sign = secondSign();
    return finer(
        sign < 0 ? Double.NaN : signed(sign, starts[CORRECTIONS] + DATA + width) / 1e3,
        metres(PRISM),
        1e-3);
  }

  /** Word 51 is rounded to whole ppm and millimetres, but stands if a finer word contradicts it. */
  static double finer(double rounded, double exact, double step) {
    return Double.isNaN(exact) || Math.abs(exact - rounded) >= step ? rounded : exact;
  }

  /** A name or a code without its padding; empty if the word is absent or blank. */
  String text(int index) {
    if (!has(index)) {
      return "";
    }
    String data = line.subSequence(starts[index] + DATA, starts[index] + DATA + width).toString();
    String text = new GsiWord(index, '.', false, data).text();
    return text.matches("-*") || (index != POINT && text.equals("0")) ? "" : text;
  }

  /** An angle as it was sent, or NaN. */
  double radians(int index) {
    double number = number(index);
    return switch (unit(index)) {
      case '2' -> number / 1e5 * Angles.GON;
      case '3' -> Math.toRadians(number / 1e5);
      case '4' -> Math.signum(number) * FixedDigits.sexagesimal((long) Math.abs(number), 10);
      case '5' -> number / 1e4 * Angles.MIL;
      default -> Double.NaN;
    };
  }

  private char unit(int index) {
    return has(index) ? line.charAt(starts[index] + UNIT) : ' ';
  }

  private boolean inFeet(int index) {
    return unit(index) == '1' || unit(index) == '7';
  }

  private double number(int index) {
    return has(index) ? signed(starts[index] + SIGN, starts[index] + DATA + width) : Double.NaN;
  }

  private double signed(int sign, int end) {
    long digits = FixedDigits.at(line, sign + 1, end - sign - 1);
    return digits < 0 ? Double.NaN : (double) (line.charAt(sign) == '-' ? -digits : digits);
  }

  /** Where the prism constant begins in word 51, or -1. Models differ in that. */
  private int secondSign() {
    for (int i = 0; has(CORRECTIONS) && i < width; i++) {
      if (isSign(starts[CORRECTIONS] + DATA + i)) {
        return starts[CORRECTIONS] + DATA + i;
      }
    }
    return -1;
  }

  private boolean isSign(int at) {
    return line.charAt(at) == '+' || line.charAt(at) == '-';
  }

  private int pastBlanks(int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
