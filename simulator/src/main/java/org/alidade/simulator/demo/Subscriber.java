package org.alidade.simulator.demo;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;

/** The office's end of the demo: takes one topic's messages from the broker, in order. */
final class Subscriber implements BrokerLink.Listener, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final BlockingQueue<BrokerMessage> messages = new LinkedBlockingQueue<>();
  private final Semaphore changes = new Semaphore(0);
  private final BrokerLink link;

  /** Returns once the subscription stands. */
  Subscriber(URI broker, String topic) throws IOException, InterruptedException {
    link =
        BrokerLink.open(
            new BrokerEndpoint(broker, PATIENCE), "alidade-demo-office", null, topic, this);
    if (!changes.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS) || !link.isOpen()) {
      String failure = link.failure();
      link.close();
      throw new IOException("The demo cannot reach its own broker: " + failure);
    }
  }

  byte[] next() {
    try {
      BrokerMessage message = messages.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (message != null) {
        return message.payload();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new IllegalStateException("A stored point did not come back from the broker");
  }

  @Override
  public void received(BrokerMessage message) {
    messages.add(message);
  }

  @Override
  public void changed() {
    changes.release();
  }

  @Override
  public void close() {
    link.close();
  }
}
