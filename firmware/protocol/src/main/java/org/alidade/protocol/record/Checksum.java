package org.alidade.protocol.record;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * The end of a record: {@code ,"after":"…","checksum":"…"}. The checksum is the CRC-32, as in zlib,
 * of all bytes before its comma; {@code after} is that of the store's previous record. A record of
 * release 0.1.0 has neither, and is known by the CRC-32 of all its bytes.
 */
public final class Checksum {
  /** What the first record comes after. */
  public static final String START = "00000000";

  private static final byte[] AFTER = ",\"after\":\"".getBytes(US_ASCII);
  private static final byte[] OWN = ",\"checksum\":\"".getBytes(US_ASCII);
  private static final int OWN_BYTES = OWN.length + START.length() + 2;
  private static final int AFTER_BYTES = AFTER.length + START.length() + 1;

  private Checksum() {}

  /** The JSON object with both fields added at its end. */
  public static byte[] seal(byte[] object, String after) {
    byte[] link = (",\"after\":\"" + after + '"').getBytes(US_ASCII);
    int covered = object.length - 1 + link.length;
    byte[] record = Arrays.copyOf(object, covered + OWN_BYTES);
    System.arraycopy(link, 0, record, object.length - 1, link.length);
    System.arraycopy(ending(record, covered), 0, record, covered, OWN_BYTES);
    return record;
  }

  /** Whether it ends in these fields. Either will do, since damage may have hit the other. */
  public static boolean isSealed(byte[] record) {
    int own = record.length - OWN_BYTES;
    return holds(record, own, OWN) || holds(record, own - AFTER_BYTES, AFTER);
  }

  /** Whether it is sealed, and has changed since. */
  public static boolean fails(byte[] record) {
    int covered = record.length - OWN_BYTES;
    return isSealed(record) && !holds(record, covered, ending(record, covered));
  }

  /** What the record is known by. */
  public static String of(byte[] record) {
    return crc(record, isSealed(record) ? record.length - OWN_BYTES : record.length);
  }

  private static byte[] ending(byte[] record, int covered) {
    return (",\"checksum\":\"" + crc(record, covered) + "\"}").getBytes(US_ASCII);
  }

  private static String crc(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static boolean holds(byte[] record, int at, byte[] part) {
    return at >= 0 && Arrays.equals(record, at, at + part.length, part, 0, part.length);
  }
}
