package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Await;

/** An office for the tests: hears everything of device ts-01, and sends it commands. */
final class Wiretap implements BrokerLink.Listener, AutoCloseable {
  private static final String DEVICE = "alidade/ts-01/";

  private final List<BrokerMessage> heard = new CopyOnWriteArrayList<>();
  private final BrokerLink link;

  Wiretap(int port) {
    BrokerEndpoint broker =
        new BrokerEndpoint(URI.create("tcp://127.0.0.1:" + port), Duration.ofSeconds(30));
    link = BrokerLink.open(broker, UUID.randomUUID().toString(), null, DEVICE + "#", this);
    Await.until("the wiretap has subscribed", link::isOpen);
  }

  List<BrokerMessage> all() {
    return List.copyOf(heard);
  }

  List<String> texts(String topic) {
    return heard.stream()
        .filter(message -> message.topic().equals(DEVICE + topic))
        .map(message -> new String(message.payload(), UTF_8))
        .toList();
  }

  List<JsonIn> messages(String topic) {
    return texts(topic).stream().map(text -> JsonIn.parse(text.getBytes(UTF_8))).toList();
  }

  JsonIn await(String topic, Predicate<JsonIn> wanted) {
    Await.until("a fitting " + topic + " arrives", () -> messages(topic).stream().anyMatch(wanted));
    return messages(topic).stream().filter(wanted).findFirst().orElseThrow();
  }

  void awaitRecords(long last) {
    Await.until(
        "record " + last + " arrives",
        () ->
            heard.stream()
                .filter(message -> message.payload().length > 0)
                .map(message -> JsonIn.parse(message.payload()))
                .anyMatch(
                    body ->
                        body.has("store")
                            && !body.has("online")
                            && body.has("seq")
                            && body.integer("seq") == last));
  }

  void awaitCount(String topic, int count) {
    Await.until(count + " of " + topic + " arrive", () -> texts(topic).size() >= count);
  }

  /** Publishes JSON that is written with single quotes. */
  void send(String command, boolean retained) {
    AtomicBoolean sent = new AtomicBoolean();
    byte[] payload = command.replace('\'', '"').getBytes(UTF_8);
    link.publish(new BrokerMessage(DEVICE + "command", payload, 1, retained), () -> sent.set(true));
    Await.until("the broker has the command", sent::get);
  }

  JsonIn ask(String command) {
    int before = texts("reply").size();
    send(command, false);
    awaitCount("reply", before + 1);
    return messages("reply").get(before);
  }

  @Override
  public void received(BrokerMessage message) {
    heard.add(message);
  }

  @Override
  public void changed() {}

  @Override
  public void close() {
    link.close();
  }
}
