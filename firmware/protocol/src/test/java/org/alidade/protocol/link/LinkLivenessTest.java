package org.alidade.protocol.link;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LinkLivenessTest {
  private final LinkLiveness watch = new LinkLiveness(Duration.ofSeconds(20), 0);

  private static long at(int seconds) {
    return SECONDS.toNanos(seconds);
  }

  @Test
  void anIdleLinkLivesOnItsPings() {
    watch.ponged(at(10));
    assertNull(watch.verdict(at(40)));
    assertEquals("the broker said nothing for 30 s", watch.verdict(at(41)));
  }

  @Test
  void pingsDoNotExcuseAMissingAcknowledgement() {
    watch.sent(500, at(5));
    watch.ponged(at(24));
    assertNull(watch.verdict(at(25)));
    assertEquals("the broker acknowledged nothing for 20 s", watch.verdict(at(26)));
  }

  @Test
  void aLongMessageEarnsTimeOnlyWhileItIsUnderWay() {
    watch.sent(200_000, 0);
    watch.sent(500, 0);
    assertNull(watch.verdict(at(220)));
    assertNotNull(watch.verdict(at(221)));
    watch.delivered(200_000, at(100));
    assertNotNull(watch.verdict(at(121)));
  }

  @Test
  void anAcknowledgementMayWaitBehindALongCommand() {
    watch.sent(500, 0);
    watch.progressed(at(120));
    assertNull(watch.verdict(at(130)));
  }
}
