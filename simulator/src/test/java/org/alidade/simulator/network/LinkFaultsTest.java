package org.alidade.simulator.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Await;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkFaultsTest implements BrokerLink.Listener {
  private final Mosquitto broker;
  private final Proxy proxy;

  LinkFaultsTest(@TempDir Path folder) throws IOException {
    broker = new Mosquitto(folder);
    proxy = new Proxy("127.0.0.1", broker.port());
  }

  @AfterEach
  void stop() {
    proxy.close();
    broker.close();
  }

  @Test
  void noThreadOutlivesALinkAtWhateverMomentItEnds() {
    Random random = new Random(1);
    List<BrokerLink> links = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      links.add(open("doomed-" + i));
      LockSupport.parkNanos(random.nextInt(30_000_000));
      switch (i % 20) {
        case 14 -> proxy.cut();
        case 19 -> proxy.restore();
        default -> links.get(random.nextInt(links.size())).close();
      }
    }
    links.forEach(BrokerLink::close);
    Await.until(
        "Paho's threads have ended",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().contains("doomed-")));
  }

  @Test
  void aMessageOrAPauseMayTakeLongerThanTheKeepAliveTime() {
    try (BrokerLink link = open("slow");
        BrokerLink idle = open("idle")) {
      Await.until("the link is open", link::isOpen);
      proxy.throttle(2_000);
      AtomicBoolean delivered = new AtomicBoolean();
      link.publish(BrokerMessage.assured("long", new byte[10_000]), () -> delivered.set(true));
      Await.until("it is through", () -> link.failure() != null || delivered.get());
      assertNull(link.failure());
      assertNull(idle.failure());
      assertTrue(idle.isOpen());
    }
  }

  @Test
  void aHalfOpenLinkDeliversNothingNotEvenUnassuredAndIsGivenUp() {
    try (BrokerLink link = open("stranded")) {
      Await.until("the link is open", link::isOpen);
      AtomicBoolean delivered = new AtomicBoolean();
      BrokerMessage position = new BrokerMessage("track", new byte[10], 0, false);
      link.publish(position, () -> delivered.set(true));
      Await.until("it is through", () -> link.failure() != null || delivered.get());
      assertTrue(delivered.getAndSet(false));
      proxy.strand();
      link.publish(position, () -> delivered.set(true));
      Await.until("it is given up", () -> link.failure() != null);
      assertEquals("the broker acknowledged nothing for 2 s", link.failure());
      assertFalse(delivered.get());
    }
  }

  private BrokerLink open(String id) {
    return BrokerLink.open(
        new BrokerEndpoint(proxy.url(), Duration.ofSeconds(2)), id, null, "none", this);
  }

  @Override
  public void received(BrokerMessage message) {}

  @Override
  public void changed() {}
}
