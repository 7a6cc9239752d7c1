package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.alidade.instruments.Fault.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BissEncoderTest {
  private static BissEncoder sending(String frame, int bits) {
    ScriptedBoard wire = new ScriptedBoard().expect("00".repeat(8), frame);
    return new BissEncoder("horizontal", wire, wire, bits, 500_000);
  }

  // The first frame is a published one; the rest are built to Renishaw's data sheet L-9709-9005.
  @ParameterizedTest
  @CsvSource({
    "C0 00 86 74 05 DE 00 00, 22, 36.2992573",
    "C2 00 00 00 3E 80 00 00, 26, 0",
    "C2 40 00 00 3C C0 00 00, 26, 90",
    "C0 15 57 9B DF CE 00 00, 26, 240.3999943",
    "C2 AA F3 7B E9 00 00 00, 26, 240.3999943",
    "C2 89 AB CD EF C1 00 00, 32, 193.5999999"
  })
  void readsTheAngleAfterAnAcknowledgeOfAnyLength(String frame, int bits, double degrees) {
    BissEncoder encoder = sending(frame, bits);
    assertNull(encoder.read());
    assertEquals(degrees, Math.toDegrees(encoder.angle()), 1e-7);
  }

  @Test
  void refusesAPositionWithTheErrorBit() {
    assertTrue(sending("C2 AA F3 7B D8 40 00 00", 26).read().words().contains("reports an error"));
  }

  @Test
  void refusesEveryFlippedBitFromTheAcknowledgeToTheCrc() {
    for (int bit = 3; bit < 48; bit++) {
      assertNotNull(
          sending(ScriptedBoard.flipped("C0 00 86 74 05 DE 00 00", bit), 22).read(), "" + bit);
    }
  }

  @Test
  void refusesAFrameThatBeginsTooLateToEnd() {
    assertEquals(Kind.SENSOR, sending("C0 00 00 00 02 40 00 00", 26).read().kind());
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "FF"})
  void takesAStuckLineForALostLink(String level) {
    assertEquals(Kind.LINK, sending(level.repeat(8), 26).read().kind());
  }
}
