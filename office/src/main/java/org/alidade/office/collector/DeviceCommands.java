package org.alidade.office.collector;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.link.BrokerMessage;

/** Commands to devices, and the wait for their replies. Thread-safe. */
final class DeviceCommands {
  /** A device's id, which is safe in a topic. */
  static final String DEVICE = "[A-Za-z0-9][A-Za-z0-9._-]{0,63}";

  private static final int PATIENCE_SECONDS = 30;
  private static final int MAX_WAITING = 100;

  private final Subscription broker;

  /** By device and id. */
  private final Map<List<String>, CompletableFuture<Reply>> waiting = new ConcurrentHashMap<>();

  /** What is known of each device. */
  private final Map<String, DeviceView> devices;

  DeviceCommands(Subscription broker, Map<String, DeviceView> devices) {
    this.devices = devices;
    this.broker = broker;
  }

  CompletableFuture<Reply> send(String device, Consumer<JsonOut> fields) {
    String id = freshId();
    byte[] command = JsonOut.bytes(out -> fields.accept(address(device, out.text("id", id))));
    if (!device.matches(DEVICE)) {
      return completedFuture(Reply.refused(id, "that is no device's id"));
    }
    if (command.length > Request.MAX_BYTES) {
      return completedFuture(
          Reply.refused(
              id, "the command is longer than " + Request.MAX_BYTES + " bytes. Send it in parts"));
    }
    if (waiting.size() >= MAX_WAITING) {
      return completedFuture(
          Reply.refused(
              id,
              "too many commands await their replies. Try again later",
              DeviceCommands::unheard));
    }
    List<String> key = List.of(device, id);
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    waiting.put(key, reply);
    if (!broker.publish(BrokerMessage.assured(Topic.COMMAND.of(device), command))) {
      reply.complete(
          Reply.refused(
              id,
              "the office has no link to the broker, so nothing was sent",
              DeviceCommands::unheard));
    }
    return reply
        .completeOnTimeout(
            unanswered(id, "no answer from " + device + " in " + PATIENCE_SECONDS + " s"),
            PATIENCE_SECONDS,
            SECONDS)
        .whenComplete((answer, failure) -> waiting.remove(key));
  }

  /** The records themselves are the answer, so the reply is not awaited. */
  void resend(String device, Gap piece) {
    broker.publish(
        BrokerMessage.assured(
            Topic.COMMAND.of(device),
            JsonOut.bytes(
                out ->
                    address(device, out.text("id", freshId()))
                        .text("op", "resend")
                        .integer("from", piece.from())
                        .integer("to", piece.to()))));
  }

  /** Only among twins: otherwise a restart that is not yet known here would cause a refusal. */
  private JsonOut address(String device, JsonOut out) {
    DeviceView view = devices.get(device);
    return view != null && view.twins() && !view.run().isEmpty()
        ? out.text("for_run", view.run())
        : out;
  }

  void answered(MessageSorter.Answer answer) {
    CompletableFuture<Reply> reply = waiting.get(List.of(answer.device(), answer.id()));
    if (reply != null) {
      reply.complete(answer.reply());
    }
  }

  void abandon() {
    waiting.forEach(
        (key, reply) -> reply.complete(unanswered(key.get(1), "the office has stopped")));
  }

  /** Marks a refusal that is the link's, and not the device's word. */
  private static void unheard(JsonOut out) {
    out.bool("unheard", true);
  }

  private static Reply unanswered(String id, String why) {
    return Reply.refused(
        id, why + ". The command may or may not have been carried out", DeviceCommands::unheard);
  }

  /** A device carries out no id twice, across restarts of either side. */
  private static String freshId() {
    return "office-" + UUID.randomUUID();
  }
}
