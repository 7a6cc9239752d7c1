package org.alidade.instruments.geocom;

/** CRC-16/ARC, which GeoCOM takes over a line without its checksum field and its terminator. */
final class Crc16 {
  private static final int REFLECTED_POLYNOMIAL = 0xA001;

  private Crc16() {}

  /** Carries {@code crc}, which starts at 0, over a part of a line. */
  static int over(int crc, CharSequence line, int from, int to) {
    int sum = crc;
    for (int i = from; i < to; i++) {
      sum ^= line.charAt(i);
      for (int bit = 0; bit < 8; bit++) {
        sum = (sum >>> 1) ^ (-(sum & 1) & REFLECTED_POLYNOMIAL);
      }
    }
    return sum;
  }
}
