package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.testkit.Await;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/**
 * Aims one device's instrument and commands it over MQTT, from one thread, and keeps the ledger.
 * Its client is plain Paho, shares no code with the firmware's, and does not reconnect.
 */
final class MqttOperator {
  /** The names of its points are this and a number. */
  static final String POINT_PREFIX = "P";

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** A command, which can be sent more than once. */
  record Order(String id, String json) {}

  private final TrialDevice device;
  private final String prefix;
  private final MqttAsyncClient client;
  private final DeliveryLedger ledger = new DeliveryLedger();
  private final Map<String, BlockingQueue<JsonIn>> replies = new ConcurrentHashMap<>();
  private volatile JsonIn status = JsonIn.parse("{}".getBytes(UTF_8));
  private final AtomicLong tracks = new AtomicLong();
  private int orders;
  private int shots;

  MqttOperator(TrialRun bench, TrialDevice device, int brokerPort) throws MqttException {
    this.device = device;
    prefix = "alidade/" + device.id() + "/";
    client =
        new MqttAsyncClient(
            "tcp://127.0.0.1:" + brokerPort, "operator-" + device.id(), new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(1000);
    client.connect(options).waitForCompletion(PATIENCE.toMillis());
    bench.own(this::leave);
    client
        .subscribe(prefix + "#", 1, (topic, message) -> hear(topic, message.getPayload()))
        .waitForCompletion(PATIENCE.toMillis());
  }

  DeliveryLedger ledger() {
    return ledger;
  }

  /** The newest status; an empty object before the first. */
  JsonIn status() {
    return status;
  }

  /** How many live positions have been heard. */
  long tracks() {
    return tracks.get();
  }

  boolean isOnline() {
    return status.bool("online", false);
  }

  /** Whether the device is online and has found its instrument. */
  boolean isReady() {
    JsonIn now = status;
    return now.bool("online", false)
        && now.has("instrument")
        && now.object("instrument").bool("connected", false);
  }

  void awaitOnline() {
    Await.until(device.id() + " is online, with its instrument", this::isReady);
  }

  /** A command with a new id. */
  Order order(String op, Consumer<JsonOut> fields) {
    String id = "c" + ++orders;
    byte[] json = JsonOut.bytes(out -> fields.accept(out.text("id", id).text("op", op)));
    return new Order(id, new String(json, UTF_8));
  }

  /** Aims at the backsight, and gives the command that sets up. */
  Order aimAtBacksight() {
    SiteStation stand = device.site().stand(0);
    device.site().tripod().aim(stand.backsight(), stand.targetHeight(), false);
    return order(
        "setup",
        out ->
            out.text("station", stand.station().name())
                .number("instrument_height", stand.instrumentHeight(), MessageFormat.LENGTH)
                .text("backsight", stand.backsight().name())
                .number("target_height", stand.targetHeight(), MessageFormat.LENGTH));
  }

  /** Aims at the next prism, and gives the command that measures it under a new name. */
  Order aimAtNext() {
    SiteTarget target = device.site().detail().get(shots % device.site().detail().size());
    String name = POINT_PREFIX + ++shots;
    device.site().tripod().aim(target.mark(), target.targetHeight(), false);
    Order order =
        order(
            "measure",
            out ->
                out.text("point", name)
                    .number("target_height", target.targetHeight(), MessageFormat.LENGTH));
    ledger.ordered(order.id(), name, target.mark());
    return order;
  }

  /** Sends it, and does not wait. */
  void send(Order order) throws MqttException {
    client.publish(prefix + "command", order.json().getBytes(UTF_8), 1, false);
  }

  /** Sends it, and waits until the broker has it. */
  void sendPatiently(Order order) throws MqttException {
    client
        .publish(prefix + "command", order.json().getBytes(UTF_8), 1, false)
        .waitForCompletion(PATIENCE.toMillis());
  }

  /** The next reply to it, if one comes in time. */
  Optional<JsonIn> reply(Order order, Duration patience) throws InterruptedException {
    return Optional.ofNullable(repliesTo(order.id()).poll(patience.toNanos(), NANOSECONDS));
  }

  /** Sends it and waits for the reply, which may be a refusal. */
  JsonIn ask(Order order) throws MqttException, InterruptedException {
    send(order);
    return reply(order, PATIENCE).orElseThrow(() -> new AssertionError("No reply to " + order));
  }

  /** Sets up, and fails if that is refused. */
  JsonIn setUp() throws MqttException, InterruptedException {
    return accepted(ask(aimAtBacksight()));
  }

  /** Measures the next prism, and fails if that is refused. */
  JsonIn measure() throws MqttException, InterruptedException {
    return accepted(ask(aimAtNext()));
  }

  static JsonIn accepted(JsonIn reply) {
    if (!reply.bool("ok", false)) {
      throw new AssertionError(reply.text("id") + " was refused: " + reply.text("error"));
    }
    return reply;
  }

  private BlockingQueue<JsonIn> repliesTo(String id) {
    return replies.computeIfAbsent(id, any -> new LinkedBlockingQueue<>());
  }

  private void hear(String topic, byte[] message) {
    switch (topic.substring(prefix.length())) {
      case "command" -> {}
      case "track" -> tracks.incrementAndGet();
      case "status" -> status = JsonIn.parse(message);
      case "reply" -> {
        JsonIn reply = JsonIn.parse(message);
        ledger.replied(reply, new String(message, UTF_8));
        repliesTo(reply.text("id", "")).add(reply);
      }
      default -> ledger.heard(JsonIn.parse(message).integer("seq"), new String(message, UTF_8));
    }
  }

  private void leave() throws MqttException {
    if (client.isConnected()) {
      client.disconnect(0).waitForCompletion(PATIENCE.toMillis());
    }
    client.close(true);
  }
}
