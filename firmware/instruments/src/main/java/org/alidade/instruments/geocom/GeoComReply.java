package org.alidade.instruments.geocom;

/**
 * One reply, {@code %R1P,link code[,id[,checksum]]:return code[,field…]}, read without allocating.
 * It keeps its values when the next line arrives.
 */
final class GeoComReply {
  static final int LONGEST = 512;

  private static final String START = "%R1P,";
  private static final int MOST_FIELDS = 16;

  private final double[] header = new double[3];

  /** The return code, then the fields. */
  private final double[] body = new double[1 + MOST_FIELDS];

  private final StringBuilder quoted = new StringBuilder(LONGEST);
  private int headerCount;
  private int bodyCount;

  /** Reads a line. False if it is not a whole reply, or if it fails its own checksum. */
  boolean parse(CharSequence line) {
    // What stands before the start is noise, or a reply that lost its end.
    int start = lastIndexOf(line, START);
    if (start < 0) {
      return false;
    }
    int colon = next(line, ':', start, line.length());
    int end = line.length() - (line.charAt(line.length() - 1) == ',' ? 1 : 0);
    quoted.setLength(0);
    headerCount = split(line, start + START.length(), colon, header);
    // After a link code there may be no return code at all.
    body[0] = Double.NaN;
    bodyCount = Math.max(1, split(line, colon + 1, end, body));
    if (headerCount > header.length || bodyCount > body.length) {
      return false;
    }
    for (int i = 0; i < headerCount; i++) {
      if (!isWhole(header[i])) {
        return false;
      }
    }
    return (header[0] != 0 || isWhole(body[0])) && (!hasChecksum() || sums(line, start, colon));
  }

  /** The transaction id, or 0 if there is none. */
  int id() {
    return headerCount > 1 ? (int) header[1] : 0;
  }

  boolean hasChecksum() {
    return headerCount == header.length;
  }

  /** Whether the request never reached its procedure. */
  boolean hasLinkCode() {
    return header[0] != 0;
  }

  /** The link code if that is not 0, or else the return code. The two share one numbering. */
  int code() {
    return (int) (hasLinkCode() ? header[0] : body[0]);
  }

  int fields() {
    return bodyCount - 1;
  }

  /** A field after the return code, from 0; NaN if it is absent or is no number. */
  double number(int field) {
    return field < fields() ? body[field + 1] : Double.NaN;
  }

  /** The printable characters of the reply's string. */
  String text() {
    return quoted.toString();
  }

  /** Where {@code part} last begins, or -1. */
  static int lastIndexOf(CharSequence line, String part) {
    for (int at = line.length() - part.length(); at >= 0; at--) {
      int same = 0;
      while (same < part.length() && line.charAt(at + same) == part.charAt(same)) {
        same++;
      }
      if (same == part.length()) {
        return at;
      }
    }
    return -1;
  }

  private boolean sums(CharSequence line, int start, int colon) {
    int comma = colon;
    while (line.charAt(comma) != ',') {
      comma--;
    }
    return header[2] == Crc16.over(Crc16.over(0, line, start, comma), line, colon, line.length());
  }

  /** Returns how many values there are, even if {@code into} cannot hold them. */
  private int split(CharSequence line, int from, int to, double[] into) {
    int count = 0;
    for (int at = from; at <= to; count++) {
      boolean string = at < to && line.charAt(at) == '"';
      int end = next(line, ',', string ? readString(line, at + 1, to) : at, to);
      if (count < into.length) {
        into[count] = value(line, at, end);
      }
      at = end + 1;
    }
    return count;
  }

  /** Returns where the string ends. */
  private int readString(CharSequence line, int from, int to) {
    int at = from;
    while (at < to && line.charAt(at) != '"') {
      char each = line.charAt(at++);
      if (each == '\\' && at < to) {
        each = line.charAt(at++);
        if (each == 'x') {
          each = '?';
          at += 2;
        }
      }
      quoted.append(each >= ' ' && each <= '~' ? each : '?');
    }
    return Math.min(at, to);
  }

  private static double value(CharSequence line, int from, int to) {
    if (to - from == 4 && line.charAt(from) == '\'' && line.charAt(to - 1) == '\'') {
      int high = Character.digit(line.charAt(from + 1), 16);
      int low = Character.digit(line.charAt(from + 2), 16);
      return high < 0 || low < 0 ? Double.NaN : 16 * high + low;
    }
    return GeoComNumbers.parse(line, from, to);
  }

  private static int next(CharSequence line, char wanted, int from, int to) {
    int at = from;
    while (at < to && line.charAt(at) != wanted) {
      at++;
    }
    return at;
  }

  private static boolean isWhole(double value) {
    return value == (int) value;
  }
}
