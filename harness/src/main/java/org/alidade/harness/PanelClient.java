package org.alidade.harness;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.alidade.harness.MqttOperator.Order;
import org.alidade.protocol.json.JsonIn;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;

/** The operator's phone on the field panel, which needs no broker. For one thread. */
final class PanelClient {
  private static final int MOST_TRIES = 30;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final int port = Loopback.freePort();
  private final MqttOperator operator;

  /** Gives the device a panel, at the end of its file. */
  PanelClient(TrialDevice device, MqttOperator operator) throws IOException {
    this.operator = operator;
    Files.writeString(device.config(), "[panel]\nport = " + port + "\n", StandardOpenOption.APPEND);
  }

  /** Sets up, as soon as the panel is served and the instrument has been found. */
  void setUp() throws IOException, InterruptedException {
    Await.until("the panel is served", () -> Loopback.isListening(port));
    JsonIn reply = ask(operator.aimAtBacksight());
    for (int i = 0; i < MOST_TRIES && !reply.bool("ok", false); i++) {
      Thread.sleep(500);
      reply = ask(operator.aimAtBacksight());
    }
    MqttOperator.accepted(reply);
  }

  /** Takes so many shots, and notes how long each took to be confirmed. */
  void measure(int shots, Delays delays) throws IOException, InterruptedException {
    for (int i = 0; i < shots; i++) {
      Order order = operator.aimAtNext();
      long start = System.nanoTime();
      MqttOperator.accepted(ask(order));
      delays.since(start);
    }
  }

  private JsonIn ask(Order order) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/command"))
            .header("Content-Type", "application/json")
            .timeout(Duration.ofSeconds(60))
            .POST(HttpRequest.BodyPublishers.ofString(order.json()))
            .build();
    for (int i = 0; i < MOST_TRIES; i++) {
      String text = http.send(request, HttpResponse.BodyHandlers.ofString()).body();
      JsonIn reply = DeliveryLedger.parse(text);
      if (!reply.has("pending")) {
        operator.ledger().replied(reply, text);
        return reply;
      }
    }
    throw new AssertionError("No reply to " + order);
  }
}
