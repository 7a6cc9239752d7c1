package org.alidade.instruments.geocom;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
  /** From a field log in Ulyxes' issue tracker. */
  static final String SHOT = "4.913837499905999,4.844871857781991,13.593880965615844";

  private final GeoComReply reply = new GeoComReply();

  @Test
  void readsThePublishedShot() {
    assertTrue(reply.parse("%R1P,0,0:0," + SHOT));
    assertEquals(3, reply.fields());
    assertEquals(312.824611, reply.number(0) * 200 / Math.PI, 5e-7);
    assertEquals(308.434122, reply.number(1) * 200 / Math.PI, 5e-7);
    assertEquals(13.593881, reply.number(2), 5e-7);
  }

  @Test
  void readsTheManualsDateWhoseBytesAreHexadecimal() {
    assertTrue(reply.parse("%R1P,0,0:0,1996,'07','19','10','13','2f'"));
    assertEquals(
        "[1996, 7, 25, 16, 19, 47]",
        IntStream.range(0, 6).mapToObj(i -> (int) reply.number(i)).toList().toString());
  }

  @Test
  void checksThePublishedChecksum() {
    assertEquals(0xBB3D, Crc16.over(0, "123456789", 0, 9));
    assertTrue(reply.parse("%R1P,0,11,22896:0"));
    assertEquals(11, reply.id());
    assertFalse(reply.parse("%R1P,0,11,22897:0"));
  }

  @Test
  void noChangedOrLostByteGetsPastTheChecksum() {
    String line = "%R1P,0,12,45266:0," + SHOT;
    assertTrue(reply.parse(line));
    for (int at = 0; at < line.length(); at++) {
      assertFalse(passes(new StringBuilder(line).deleteCharAt(at)));
      for (char other = 0; other < 256; other++) {
        StringBuilder changed = new StringBuilder(line);
        changed.setCharAt(at, other);
        assertEquals(other == line.charAt(at), passes(changed), changed::toString);
      }
    }
  }

  @Test
  void writesRequestsWithAndWithoutChecksums() {
    assertEquals("%R1Q,0,11,28925:\r\n", written(true, Rpc.NULL, 11, 0, 0));
    assertEquals("%R1Q,2008,7,58209:1,1\r\n", written(true, Rpc.START_DISTANCE, 7, 0, 0));
    assertEquals("%R1Q,2108,12:15000,1\r\n", written(false, Rpc.SIMPLE_RESULT, 12, 15_000, 0));
    assertEquals(
        "%R1Q,9027,1:0.000000658,4.844871857782,1,0,0\r\n",
        written(false, Rpc.TURN, 1, 658e-9, 4.844871857781991));
  }

  @Test
  void splitsOnCommasOutsideQuotesOnly() {
    assertTrue(reply.parse("%R1P,0,3:0,\"TS, \\\"15\\\" \\xe9\",0x1F,-1e-05"));
    assertEquals("TS, \"15\" ?", reply.text());
    assertEquals(31, reply.number(1));
    assertEquals(-1e-5, reply.number(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R1P,0,1:0", "%R1P,0,1", "%R1P,0,1:", "%R1P,", "%R1P,,1:0", "%R1P,0,1:x"})
  void refusesWhatIsNoWholeReply(String line) {
    assertTrue(reply.parse("%R1P,0,1:0"));
    assertFalse(reply.parse(line));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1.2.3", "1e", "e1", "1e999", "nan", "0x", "0xg", "1 2"})
  void whatIsNoNumberIsNaN(String text) {
    assertEquals(Double.NaN, GeoComNumbers.parse(text, 0, text.length()));
  }

  @Test
  void numbersAgreeWithTheJdk() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-2, 6));
      String text = i % 2 == 0 ? Double.toString(value) : new BigDecimal(value).toPlainString();
      assertEquals(value, GeoComNumbers.parse(text, 0, text.length()), 2 * Math.ulp(value), text);
    }
  }

  private boolean passes(CharSequence line) {
    return reply.parse(line) && reply.hasChecksum();
  }

  private static String written(boolean checksum, Rpc rpc, int id, double first, double second) {
    GeoComRequest request = new GeoComRequest(checksum);
    request.write(rpc, id, first, second, false);
    return new String(request.bytes(), 0, request.length(), US_ASCII);
  }
}
