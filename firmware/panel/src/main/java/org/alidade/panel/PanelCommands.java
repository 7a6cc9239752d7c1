package org.alidade.panel;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.alidade.protocol.command.Effect;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.web.Refusal;

/** Hands the page's commands to the device, and waits a little for their replies. Thread-safe. */
final class PanelCommands {
  private static final Reply PENDING = new Reply("{\"pending\":true}");

  private final Function<Request, CompletableFuture<Reply>> device;
  private final Duration patience;

  /** By id. Once a command has been answered, it is the store that knows its id. */
  private final Map<String, CompletableFuture<Reply>> underWay = new ConcurrentHashMap<>();

  PanelCommands(Function<Request, CompletableFuture<Reply>> device, Duration patience) {
    this.patience = patience;
    this.device = device;
  }

  /** Answers with the reply, or with {@code pending}: the page then sends the same again. */
  Reply command(byte[] message) {
    Request request = Request.parse(message);
    String id = request.id();
    if (id == null) {
      return answer(device.apply(request));
    }
    CompletableFuture<Reply> reply = underWay.computeIfAbsent(id, unused -> device.apply(request));
    return answer(reply.whenComplete((unused, never) -> underWay.remove(id, reply)));
  }

  /** A command that only looks loses its id, so that browsing writes nothing to the card. */
  Reply query(byte[] message) {
    Request request = Request.parse(message);
    if (!(request instanceof Request.Valid valid)) {
      throw new Refusal(400, ((Request.Invalid) request).error());
    }
    if (valid.command().effect() != Effect.READS) {
      throw new Refusal(400, "This op may change something. Send it as a command");
    }
    return answer(device.apply(new Request.Valid(valid.command())));
  }

  private Reply answer(CompletableFuture<Reply> reply) {
    return reply
        .copy()
        .completeOnTimeout(PENDING, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
