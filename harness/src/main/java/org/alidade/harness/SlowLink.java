package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.alidade.harness.MqttOperator.Order;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.simulator.network.Proxy;
import org.alidade.testkit.Await;

/** Shots, live positions and the longest messages all pass at 2 kB/s, on one connection. */
final class SlowLink implements Trial {
  private static final int BYTES_PER_SECOND = 2_000;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  @Override
  public void run(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    Proxy proxy = bench.proxy(broker);
    TrialOffice office = new TrialOffice(bench, broker);
    office.start();
    TrialDevice device = new TrialDevice(bench, "ts-01", proxy.url().getPort());
    Files.writeString(
        device.config(), "keep_alive_s = " + bench.size(5, 20) + "\n", StandardOpenOption.APPEND);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    device.start();
    operator.awaitOnline();
    operator.setUp();
    proxy.throttle(BYTES_PER_SECOND);
    int calls = proxy.calls();

    Delays shots = new Delays();
    for (int i = 0; i < bench.size(1, 20); i++) {
      long start = System.nanoTime();
      operator.measure();
      shots.since(start);
    }
    bench.figure("reply to a shot", shots);

    Delays ages = new Delays();
    Delays replies = new Delays();
    bench.own(new TopicListener(broker, device, "track", ages::ageOf));
    ask(operator, operator.order("track", out -> out.number("target_height", 1.5)));
    Await.until("positions come", () -> ages.count() > 0);
    for (int i = 0; i < bench.size(1, 40); i++) {
      long start = System.nanoTime();
      ask(operator, operator.order("points", out -> out.integer("limit", 1)));
      replies.since(start);
    }
    ask(operator, operator.order("stop", out -> {}));
    bench.figure("age of the live position", ages);
    bench.figure("reply while tracking", replies);

    longMessages(bench, operator);
    operator.ledger().audit(device, office);
    bench.figure(
        "longest record, bytes",
        device.records().stream().mapToInt(String::length).max().orElseThrow());
    assertEquals(calls, proxy.calls(), "Connections");
  }

  private static void longMessages(TrialRun bench, MqttOperator operator) throws Exception {
    List<Integer> piles = IntStream.range(0, bench.size(20, 2_000)).boxed().toList();
    Order design =
        operator.order(
            "control", out -> out.text("kind", "design").objects("points", piles, SlowLink::pile));
    long start = System.nanoTime();
    ask(operator, design);
    JsonIn listed = ask(operator, operator.order("points", out -> out.integer("limit", 200)));
    assertEquals(Math.min(200, piles.size()), listed.objects("design").size());
    bench.figure("longest command, bytes", design.json().length());
    bench.figure("design sent and listed, seconds", (System.nanoTime() - start) / 1_000_000_000);
  }

  private static void pile(int number, JsonOut out) {
    out.text("point", "D" + number).number("easting", 691_000 + number).number("northing", 5334e3);
  }

  private static JsonIn ask(MqttOperator operator, Order order) throws Exception {
    operator.send(order);
    return MqttOperator.accepted(
        operator
            .reply(order, PATIENCE)
            .orElseThrow(() -> new AssertionError("No reply to " + order.id())));
  }
}
