package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each way of breaking the promise fails the audit. */
class DeliveryLedgerTest {
  private static final String SHOT =
      "{\"seq\":1,\"point\":\"P1\",\"easting\":10.000,\"northing\":20,\"height\":3}";

  private final DeliveryLedger ledger = new DeliveryLedger();

  @BeforeEach
  void confirmOneShot() {
    String reply = SHOT.replace("{", "{\"id\":\"c1\",\"ok\":true,");
    ledger.ordered("c1", "P1", new Mark("A", 10, 20, 3));
    ledger.replied(DeliveryLedger.parse(reply), reply);
  }

  @Test
  void passesAShotThatWasKept() {
    ledger.audit(List.of(SHOT));
    assertEquals(1, ledger.confirmed());
  }

  @Test
  void failsAStoreThatDiffers() {
    String second = SHOT.replace("\"seq\":1", "\"seq\":2");
    assertFails("lost");
    assertFails("gap", second);
    assertFails("Stored twice", SHOT, second);
    assertFails("never ordered", SHOT, second.replace("P1", "P2"));
    assertFails("Changed", SHOT.replace("10.000", "10.001"));
  }

  @Test
  void failsARecordThatIsSentAgainWithOtherBytes() {
    ledger.heard(1, SHOT);
    ledger.heard(1, SHOT + " ");
    assertFails("differently", SHOT);
  }

  private void assertFails(String cause, String... records) {
    String said =
        assertThrows(AssertionError.class, () -> ledger.audit(List.of(records))).getMessage();
    assertTrue(said.contains(cause), said);
  }
}
