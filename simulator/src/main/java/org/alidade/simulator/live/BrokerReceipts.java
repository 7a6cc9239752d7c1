package org.alidade.simulator.live;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.tinylog.Logger;

/** A device's last points as its broker hands them to any subscriber, such as an office. */
public final class BrokerReceipts implements Receipts, AutoCloseable {
  private static final int KEPT = 200;
  private static final long RETRY = Duration.ofSeconds(1).toNanos();

  private record Key(String store, long seq) {}

  private final BrokerEndpoint broker;
  private final String topic;
  private final Map<Key, JsonIn> points = new LinkedHashMap<>();
  private BrokerLink link;
  private long opened;

  /** Starts to subscribe. The broker need not be there yet. */
  public BrokerReceipts(Settings settings) {
    broker = settings.mqtt().broker();
    topic = Topic.POINT.of(settings.device().id());
    link = open();
  }

  @Override
  public synchronized Optional<JsonIn> find(String store, long seq) {
    if (link.failure() != null && System.nanoTime() - opened > RETRY) {
      link.close();
      link = open();
    }
    return Optional.ofNullable(points.get(new Key(store, seq)));
  }

  @Override
  public synchronized void close() {
    link.close();
  }

  private BrokerLink open() {
    opened = System.nanoTime();
    String id = "alidade-" + UUID.randomUUID().toString().substring(0, 8);
    return BrokerLink.open(broker, id, null, topic, new Listener());
  }

  private synchronized void keep(JsonIn point) {
    points.put(new Key(point.text("store"), point.integer("seq")), point);
    if (points.size() > KEPT) {
      points.remove(points.keySet().iterator().next());
    }
  }

  private final class Listener implements BrokerLink.Listener {
    @Override
    public void received(BrokerMessage message) {
      try {
        keep(JsonIn.parse(message.payload()));
      } catch (InputException e) {
        Logger.warn("A message on {} is no record: {}", topic, e.getMessage());
      }
    }

    @Override
    public void changed() {}
  }
}
