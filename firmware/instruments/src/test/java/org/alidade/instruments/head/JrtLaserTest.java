package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and distances are published frames; the status and error replies are built. */
class JrtLaserTest {
  private static final String ASK_STATUS = "AA 80 00 00 80";
  private static final String STATUS = "AA 80 00 00 00 01 00 00 81";
  private static final String MM_1526 = "AA 00 00 22 00 03 00 00 05 F6 00 45 65";
  private static final String MM_181 = "AA 00 00 22 00 03 00 00 00 B5 02 5E 3A";

  private JrtLaser laser;

  private Fault shoot(String beforeStatus, String answer) {
    ScriptedBoard wire =
        new ScriptedBoard()
            .expect("55", "00")
            .expect("58", "")
            .expect(ASK_STATUS, STATUS)
            .expect(ASK_STATUS, beforeStatus + STATUS)
            .expect("AA 00 00 20 00 01 00 01 22", answer)
            .expect(ASK_STATUS, STATUS);
    laser = new JrtLaser(wire, wire, false, 500);
    assertNull(laser.start());
    assertNull(laser.prepare());
    Fault fault = laser.fire(false);
    while (fault == null && Double.isNaN(laser.metres())) {
      fault = laser.poll(10);
    }
    return fault;
  }

  @ParameterizedTest
  @CsvSource({
    MM_1526 + ", 1.526",
    "AA 00 00 22 00 03 00 00 05 F5 00 28 47, 1.525",
    MM_181 + ", 0.181"
  })
  void readsTheDistance(String frame, double metres) {
    assertNull(shoot("", frame));
    assertEquals(metres, laser.metres());
  }

  @Test
  void discardsADistanceThatCameBeforeTheShot() {
    assertNull(shoot(MM_181, MM_1526));
    assertEquals(1.526, laser.metres());
  }

  @Test
  void trustsNeitherOfTwoDistances() {
    assertEquals(Kind.SENSOR, shoot("", MM_181 + MM_1526).kind());
    assertEquals(Double.NaN, laser.metres());
  }

  @Test
  void refusesEveryFlippedBit() {
    for (int bit = 0; bit < 13 * 8; bit++) {
      assertNotNull(shoot("", ScriptedBoard.flipped(MM_1526, bit)));
      assertEquals(Double.NaN, laser.metres());
    }
  }

  @Test
  void givesUpOnAFrameThatNeverEnds() {
    assertEquals(Kind.LINK, shoot("", "AA 00 00 22 00 03 00 00 05").kind());
  }

  @Test
  void refusesADistanceOfNothing() {
    assertEquals(Kind.SHOT, shoot("", "AA 00 00 22 00 03 00 00 00 00 00 00 25").kind());
  }

  @Test
  void putsAnErrorCodeIntoWords() {
    assertTrue(shoot("", "EE 00 00 00 00 01 00 08 09").words().contains("too little light"));
  }

  @Test
  void marksASignalWorseThanTheLimit() {
    assertNull(shoot("", MM_1526));
    assertFalse(laser.hadPoorSignal());
    assertNull(shoot("", MM_181));
    assertTrue(laser.hadPoorSignal());
  }

  @Test
  void lightsTheBeamAndReadsANegativeOffset() throws IOException {
    String light = "AA 00 01 BE 00 01 00 01 C1";
    ScriptedBoard wire =
        new ScriptedBoard()
            .expect("55", "00")
            .expect("58", "")
            .expect(light, light)
            .expect(ASK_STATUS, STATUS)
            .expect("AA 80 00 12 92", "AA 80 00 12 00 01 FF 85 17");
    laser = new JrtLaser(wire, wire, true, 500);
    assertNull(laser.start());
    assertEquals(-0.123, laser.ownOffset());
  }
}
