package org.alidade.instruments;

/** Reads the fixed-width numbers of text protocols, without allocating. */
public final class FixedDigits {
  private FixedDigits() {}

  /** The number in these 1 to 18 places, or -1 unless all of them are there and are digits. */
  public static long at(CharSequence line, int from, int count) {
    if (count < 1 || from + count > line.length()) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < from + count; i++) {
      char digit = line.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = 10 * value + (digit - '0');
    }
    return value;
  }

  /** The number in a line that is just {@code prefix} and {@code count} digits, or else -1. */
  public static long after(CharSequence line, String prefix, int count) {
    if (line.length() != prefix.length() + count) {
      return -1;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (line.charAt(i) != prefix.charAt(i)) {
        return -1;
      }
    }
    return at(line, prefix.length(), count);
  }

  /**
   * The radians of degrees, minutes and seconds written as one number, DDDMMSS, whose last digit is
   * 1/{@code perSecond} of a second. NaN if it is negative, or has sixty minutes or seconds.
   */
  public static double sexagesimal(long digits, int perSecond) {
    long seconds = digits % (100L * perSecond);
    long minutes = digits / (100L * perSecond) % 100;
    long degrees = digits / (10_000L * perSecond);
    if (digits < 0 || minutes >= 60 || seconds >= 60L * perSecond) {
      return Double.NaN;
    }
    return Math.toRadians(degrees + minutes / 60.0 + seconds / (3600.0 * perSecond));
  }
}
