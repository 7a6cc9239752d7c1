package org.alidade.instruments.geocom;

/** Writes request lines into one buffer, without allocating. */
final class GeoComRequest {
  /** Twelve decimals of a radian are 0.2 millionths of a second of arc. */
  private static final long FRACTIONS = 1_000_000_000_000L;

  private final boolean checksum;
  private final StringBuilder head = new StringBuilder(32);
  private final StringBuilder tail = new StringBuilder(96);
  private final byte[] bytes = new byte[128];
  private int length;

  GeoComRequest(boolean checksum) {
    this.checksum = checksum;
  }

  /**
   * Writes a call with as many of the two arguments as it takes.
   *
   * @param flush whether to lead with a line feed, which empties the instrument's input buffer
   */
  void write(Rpc rpc, int id, double first, double second, boolean flush) {
    head.setLength(0);
    head.append("%R1Q,").append(rpc.number).append(',').append(id);
    tail.setLength(0);
    tail.append(':');
    double argument = first;
    for (int i = 0; i < rpc.parameters.length(); i++) {
      char each = rpc.parameters.charAt(i);
      if (each == '#') {
        appendDecimal(argument);
        argument = second;
      } else {
        tail.append(each);
      }
    }
    if (checksum) {
      int crc = Crc16.over(Crc16.over(0, head, 0, head.length()), tail, 0, tail.length());
      head.append(',').append(crc);
    }
    length = 0;
    put(flush ? "\n" : "");
    put(head);
    put(tail);
    put("\r\n");
  }

  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }

  /** Plain digits and a point in every locale, with no exponent and no trailing zeros. */
  private void appendDecimal(double value) {
    long scaled = Math.round(Math.abs(value) * FRACTIONS);
    tail.append(value < 0 ? "-" : "").append(scaled / FRACTIONS);
    long rest = scaled % FRACTIONS;
    tail.append(rest > 0 ? "." : "");
    for (long place = FRACTIONS / 10; rest > 0; place /= 10) {
      tail.append(rest / place);
      rest %= place;
    }
  }

  private void put(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      bytes[length++] = (byte) text.charAt(i);
    }
  }
}
