package org.alidade.instruments.geocom;

/** Reads GeoCOM's numbers in place, which the JDK cannot do without allocating. */
final class GeoComNumbers {
  /** Digits beyond this are past a double's precision, and would overflow a long. */
  private static final long FULL = 100_000_000_000_000_000L;

  private static final int MOST_HEX_DIGITS = 8;

  private GeoComNumbers() {}

  /**
   * A decimal, with or without an exponent, or an integer in the form {@code 0x1f}; NaN for
   * anything else. Up to 22 decimals the result is within two units of the last place.
   */
  static double parse(CharSequence text, int from, int to) {
    if (to - from > 2 && text.charAt(from) == '0' && (text.charAt(from + 1) | ' ') == 'x') {
      return hexadecimal(text, from + 2, to);
    }
    for (int i = from; i < to; i++) {
      if ((text.charAt(i) | ' ') == 'e') {
        double exponent = decimal(text, i + 1, to, 0);
        return Math.abs(exponent) < 100 && exponent == Math.rint(exponent)
            ? decimal(text, from, i, (int) exponent)
            : Double.NaN;
      }
    }
    return decimal(text, from, to, 0);
  }

  private static double decimal(CharSequence text, int from, int to, int exponent) {
    boolean negative = from < to && text.charAt(from) == '-';
    boolean signed = negative || (from < to && text.charAt(from) == '+');
    boolean pointed = false;
    boolean any = false;
    long digits = 0;
    int power = exponent;
    for (int i = signed ? from + 1 : from; i < to; i++) {
      char each = text.charAt(i);
      if (each == '.' && !pointed) {
        pointed = true;
      } else if (each < '0' || each > '9') {
        return Double.NaN;
      } else if (digits < FULL) {
        any = true;
        digits = 10 * digits + (each - '0');
        power -= pointed ? 1 : 0;
      } else {
        power += pointed ? 0 : 1;
      }
    }
    double scale = Math.pow(10, Math.abs(power));
    double size = power < 0 ? digits / scale : digits * scale;
    if (!any || Double.isInfinite(size)) {
      return Double.NaN;
    }
    return negative ? -size : size;
  }

  private static double hexadecimal(CharSequence text, int from, int to) {
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = Character.digit(text.charAt(i), 16);
      if (digit < 0 || i - from == MOST_HEX_DIGITS) {
        return Double.NaN;
      }
      value = 16 * value + digit;
    }
    return (double) value;
  }
}
