package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The commands and replies are those published with reitermarkus/scl3300-rs. */
class Scl3300Test {
  private static final String X = "25FFE94E";
  private static final String Y = "29007BD4";
  private static final String Z = "2D3F811D";
  private static final String IGNORED = "0300007D";

  private static ScriptedBoard startUp() {
    return new ScriptedBoard()
        .expect("B4002098", IGNORED)
        .expect("B4000338", IGNORED)
        .expect("B0001F6F", IGNORED)
        .expect("180000E5", IGNORED)
        .expect("180000E5", "1B00129E")
        .expect("180000E5", "1900129D")
        .expect("40000091", "1900006A")
        .expect("2C0000CB", "4100C136");
  }

  private static Scl3300 answering(String x, String y) {
    ScriptedBoard wire =
        startUp().expect("240000C7", Z).expect("280000CD", x).expect("2C0000CB", y);
    Scl3300 chip = new Scl3300(wire, wire);
    assertNull(chip.start());
    return chip;
  }

  @Test
  void startsAndReadsEachAngleOneFrameLate() {
    Scl3300 chip = answering(X, Y);
    assertNull(chip.sample());
    assertEquals(-0.12634, Math.toDegrees(chip.x() * Scl3300.RADIANS_PER_COUNT), 5e-6);
    assertEquals(0.67566, Math.toDegrees(chip.y() * Scl3300.RADIANS_PER_COUNT), 5e-6);
  }

  @Test
  void refusesEveryFlippedBit() {
    for (int bit = 0; bit < 32; bit++) {
      assertNotNull(answering(ScriptedBoard.flipped(X, bit), Y).sample());
      assertNotNull(answering(X, ScriptedBoard.flipped(Y, bit)).sample());
    }
  }

  @Test
  void refusesTheAnswerToAnotherCommand() {
    assertTrue(answering(Y, X).sample().words().contains("out of turn"));
  }

  @Test
  void refusesAnAnswerWithTheErrorFlag() {
    assertTrue(answering("1B00129E", Y).sample().words().contains("reports an error"));
  }
}
