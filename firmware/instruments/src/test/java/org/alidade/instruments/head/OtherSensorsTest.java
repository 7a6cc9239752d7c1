package org.alidade.instruments.head;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** AksIM-2, SSI and Dimetix, against frames built from their protocols. */
class OtherSensorsTest {
  private static Encoder aksim(String frame) {
    return new AksimEncoder("horizontal", new ScriptedBoard().expect("00000000", frame));
  }

  private static Encoder ssi(String frame, boolean gray) {
    ScriptedBoard wire = new ScriptedBoard().expect("000000", frame);
    return new SsiEncoder("horizontal", wire, wire, 13, gray, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "000003D1, 0",
    "40000361, 90",
    "ABCDE320, 241.5996552",
    "ABCDE2B7, 241.5996552",
    "2468A345, 51.1997223"
  })
  void readsAnAksimOfAnyResolution(String frame, double degrees) {
    Encoder encoder = aksim(frame);
    assertNull(encoder.read());
    assertEquals(degrees, Math.toDegrees(encoder.angle()), 1e-7);
  }

  @Test
  void refusesAnAksimsErrorAndEveryFlippedBit() {
    assertTrue(aksim("ABCDE199").read().words().contains("reports an error"));
    for (int bit = 0; bit < 32; bit++) {
      assertTrue(aksim(ScriptedBoard.flipped("ABCDE320", bit)).read().words().contains("CRC"));
    }
  }

  // An idle one, then 13 bits: 1A4C is 5000 in Gray code, and 1388 is 5000 in binary.
  @ParameterizedTest
  @CsvSource({
    "E93000, true, 219.7265625",
    "CE2000, false, 219.7265625",
    "800000, true, 0",
    "FFFC00, false, 359.9560547"
  })
  void readsSsi(String frame, boolean gray, double degrees) {
    Encoder encoder = ssi(frame, gray);
    assertNull(encoder.read());
    assertEquals(degrees, Math.toDegrees(encoder.angle()), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "FF"})
  void neverTakesAStuckLineForAPosition(String level) {
    assertEquals(Kind.LINK, aksim(level.repeat(4)).read().kind());
    assertEquals(Kind.LINK, ssi(level.repeat(3), false).read().kind());
  }

  private static String hex(String lines) {
    return HexFormat.of().formatHex((lines + "\r\n").getBytes(US_ASCII));
  }

  private static String shoot(String answer) {
    ScriptedBoard wire =
        new ScriptedBoard()
            .expect(hex("s0c"), hex("g0?"))
            .expect(hex("s0g"), hex(answer))
            .expect(hex("s0c"), hex("g0?"));
    DistanceMeter meter = new DimetixLaser(wire, wire, 0);
    assertNull(meter.prepare());
    Fault fault = meter.fire(false);
    while (fault == null && Double.isNaN(meter.metres())) {
      fault = meter.poll(10);
    }
    return fault == null ? meter.metres() + " m" : fault.words();
  }

  @ParameterizedTest
  @CsvSource({
    "g0g+00123456, 12.3456 m",
    "g0?|g0g+00123456, 12.3456 m",
    "g0@E255, too little light",
    "g0g+0012345, a line was damaged",
    "g1g+00123456, a line was damaged",
    "g0g+00000000, the distance is zero",
    "g0g+00123456|g0g+00123457, two answers",
    "g0?, no answer in time"
  })
  void takesOnlyOneWholeDimetixDistance(String answer, String result) {
    String found = shoot(answer.replace("|", "\r\n"));
    assertTrue(found.startsWith(result), found);
  }

  @ParameterizedTest
  @CsvSource({"CE2200, 1, true", "CE2000, 1, false", "CE2000, -1, true", "CE2200, 2, false"})
  void obeysAnSsiErrorBit(String frame, int errorBit, boolean refused) {
    ScriptedBoard wire = new ScriptedBoard().expect("000000", frame);
    assertEquals(refused, new SsiEncoder("h", wire, wire, 13, false, errorBit).read() != null);
  }
}
