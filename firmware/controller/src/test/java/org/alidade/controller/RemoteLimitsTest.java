package org.alidade.controller;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.alidade.controller.uplink.TwinWatch;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteLimitsTest {
  private long now;
  private final TwinWatch twins = new TwinWatch("a", () -> now);
  private final RemoteLimits still = new RemoteLimits(false, twins, () -> now);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "true|'turn','hz_deg':1,'v_deg':90",
        "true|'turn','point':'A','target_height':1",
        "true|'change_face'",
        "true|'search'",
        "true|'fine_adjust'",
        "true|'sets_auto'",
        "true|'track','target_height':1",
        "true|'monitor','references':['A','B','C'],'targets':['D'],'interval_s':9,'threshold':1",
        "true|'stake','point':'A','target_height':1",
        "false|'stake','point':'A','target_height':1,'turn':false",
        "false|'measure','point':'A','target_height':1",
        "false|'stop'"
      })
  void switchesOffWhatMovesAndNothingElse(boolean moves, String op) {
    String json = ("{'id':'c','op':" + op + "}").replace('\'', '"');
    BrokerMessage message = BrokerMessage.assured("t", json.getBytes(UTF_8));
    assertInstanceOf(Request.Valid.class, new RemoteLimits(true, twins, () -> now).read(message));
    assertEquals(moves, still.read(message) instanceof Request.Invalid);
  }

  @Test
  void longCommandsLeaveRoomForShortOnes() {
    for (int i = 0; i < 4; i++) {
      assertTrue(still.enter(Request.MAX_BYTES));
    }
    assertFalse(still.enter(Request.MAX_BYTES));
    assertTrue(still.enter(100));
    still.leave(Request.MAX_BYTES);
    assertTrue(still.enter(Request.MAX_BYTES));
  }

  @Test
  void aDayOfFloodingWritesTheBurstAndOnePageASecond() {
    now += 1_000_000_000_000_000L;
    int written = 0;
    for (int tick = 0; tick < 864_000; tick++, now += 100_000_000) {
      if (still.mayWrite()) {
        still.wrote(100);
        written++;
      }
    }
    assertEquals(10_000 + 86_400, written);
  }
}
