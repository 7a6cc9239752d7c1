package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.alidade.harness.MqttOperator.Order;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonIn;
import org.alidade.testkit.Outside;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Commands that must not be carried out, and too many of them, in the device's 32 MB heap. */
final class FloodTrial implements Trial {
  @Override
  public void run(TrialRun bench) throws Exception {
    int port = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, port);
    office.launcher().flags("-Xmx96m");
    ChildProcess collector = office.start();
    TrialDevice device = new TrialDevice(bench, "ts-01", port);
    Files.writeString(device.config(), "allow_remote_moves = false\n", StandardOpenOption.APPEND);
    MqttOperator operator = new MqttOperator(bench, device, port);
    ChildProcess firmware = device.start();
    operator.awaitOnline();
    operator.setUp();
    collector.awaitLog("Collecting from");
    assertRefused(operator.ask(operator.order("change_face", out -> {})), "allow_remote_moves");

    Order kept = operator.order("measure_next", out -> {});
    publish(bench, port, kept.json(), "-r");
    assertRefused(operator.reply(kept, Duration.ofSeconds(60)).orElseThrow(), "retained");
    operator.measure();
    publish(bench, port, "", "-r");

    int huge = bench.size(40, 100) * 1_000_000;
    publish(bench, port, " ".repeat(huge));
    JsonIn reply = operator.reply(new Order("", ""), Duration.ofMinutes(2)).orElseThrow();
    assertRefused(reply, "longer than");
    bench.figure("bytes in the longest command", huge);

    String padding = " ".repeat(Request.MAX_BYTES - 100);
    String objects = "{\"id\":\"o\",\"op\":[" + "{},".repeat(87_000) + "{}]}";
    flood(bench, operator, "long", bench.size(20, 1000), i -> jobs("long" + i) + padding);
    flood(bench, operator, "crowded", bench.size(3, 100), i -> objects);
    flood(bench, operator, "nested", bench.size(3, 100), i -> "{\"a\":".repeat(5000));
    flood(bench, operator, "short", bench.size(200, 15_000), i -> jobs("short" + i));
    bench.figure(
        "ids written", StoreReader.texts(device.store(), "SELECT count(*) FROM reply").get(0));

    operator.ledger().audit(device, office);
    assertEquals(1 + 1 + 4, device.records().size(), "the setup, and a shot after each fault");
    assertFalse(firmware.log().contains("No link"), firmware.log());
    assertFalse(collector.log().contains("No link"), collector.log());
  }

  private static String jobs(String id) {
    return "{\"id\":\"" + id + "\",\"op\":\"jobs\"}";
  }

  private static void assertRefused(JsonIn reply, String words) {
    assertTrue(reply.text("error", "").contains(words), reply.text("error", "carried out"));
  }

  private static void publish(TrialRun bench, int port, String text, String... flags)
      throws IOException {
    var file = Files.write(bench.folder("sender").resolve("message"), text.getBytes(UTF_8));
    String words = "-h 127.0.0.1 -q 1 -t alidade/ts-01/command -p " + port;
    var all = new ArrayList<>(List.of(words.split(" ", -1)));
    all.addAll(List.of(flags));
    all.addAll(text.isEmpty() ? List.of("-n") : List.of("-f", file.toString()));
    Outside.run("", "mosquitto_pub", all.toArray(String[]::new));
  }

  /** Sends them as fast as the broker takes them, and then a shot until it is confirmed. */
  private static void flood(
      TrialRun bench, MqttOperator operator, String kind, int count, IntFunction<String> command)
      throws MqttException, InterruptedException {
    for (int i = 0; i < count; i++) {
      operator.sendPatiently(new Order("", command.apply(i)));
    }
    long start = System.nanoTime();
    Order shot = operator.aimAtNext();
    Optional<JsonIn> reply = Optional.empty();
    for (int tries = 0; tries < 60 && reply.isEmpty(); tries++) {
      operator.sendPatiently(shot);
      reply = operator.reply(shot, Duration.ofSeconds(2));
      if (reply.isPresent() && reply.get().text("error", "").contains("too many")) {
        reply = operator.reply(shot, Duration.ofSeconds(1));
      }
    }
    MqttOperator.accepted(reply.orElseThrow());
    bench.figure(
        "ms to a shot behind " + count + " " + kind + " commands",
        (System.nanoTime() - start) / 1_000_000);
  }
}
