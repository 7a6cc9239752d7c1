package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.alidade.harness.MqttOperator.Order;
import org.alidade.protocol.json.JsonIn;
import org.alidade.testkit.Await;
import org.jspecify.annotations.Nullable;

/**
 * Kills the firmware as it makes its store, starts, sets up, measures and sends again. Each round
 * is a new device that is set up once, so every later shot shows that job and setup have resumed.
 */
final class FirmwareKills implements Trial {
  private enum Moment {
    STARTING,
    WORKING,
    RESENDING
  }

  /** Gone through in turn, so that even a short run has each; the instant within it is random. */
  private static final List<Moment> MOMENTS =
      List.of(Moment.WORKING, Moment.STARTING, Moment.WORKING, Moment.RESENDING, Moment.STARTING);

  @Override
  public void run(TrialRun bench) throws Exception {
    ClassArchive archive = ClassArchive.of(bench);
    int broker = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, broker);
    archive.speedUp(office);
    office.start();
    KillRounds killer = new KillRounds();
    killer.run(
        bench,
        bench.size(1, 25),
        (part, number) -> {
          TrialDevice device = new TrialDevice(part, "ts-" + number, broker);
          archive.speedUp(device);
          new Lives(device, new MqttOperator(part, device, broker), killer, part.random())
              .run(bench.size(6, 20), office);
        });
  }

  /** One device from its first start to its audit. */
  private static final class Lives {
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final int TRIES = 30;

    private final TrialDevice device;
    private final MqttOperator operator;
    private final KillRounds killer;
    private final Random random;

    /** When the firmware died with a shot under way, by the point's name. */
    private final Map<String, Instant> interrupted = new HashMap<>();

    private @Nullable Order unanswered;
    private boolean isSetUp;
    private long newest;
    private long startNanos;
    private long commandNanos = 100_000_000;

    Lives(TrialDevice device, MqttOperator operator, KillRounds killer, Random random) {
      this.device = device;
      this.operator = operator;
      this.killer = killer;
      this.random = random;
    }

    void run(int kills, TrialOffice office) throws Exception {
      killer.killCreating(device.start(), random, device.store());
      for (int i = 0; i < kills - 1; i++) {
        switch (MOMENTS.get(i % MOMENTS.size())) {
          case STARTING -> killer.kill(device.start(), random, startNanos, "at start-up");
          case WORKING -> killWorking();
          case RESENDING -> killResending();
        }
      }
      start();
      work(3);
      audit(office);
    }

    private ChildProcess start() throws Exception {
      long began = System.nanoTime();
      Await.until("the last will arrives", () -> !operator.isOnline());
      ChildProcess child = device.start();
      child.awaitLog("is measuring job " + TrialDevice.JOB);
      operator.awaitOnline();
      startNanos = System.nanoTime() - began;
      return child;
    }

    private void killWorking() throws Exception {
      ChildProcess child = start();
      work(isSetUp || unanswered != null ? 2 + random.nextInt(4) : 0);
      Order order = next();
      operator.send(order);
      killer.kill(child, random, commandNanos * 5 / 4, isSetUp ? "in a shot" : "in the setup");
      if (isSetUp) {
        interrupted.put(DeliveryLedger.parse(order.json()).text("point"), Instant.now());
      }
    }

    private void killResending() throws Exception {
      ChildProcess child = start();
      work(2);
      long repeats = operator.ledger().repeats();
      operator.send(operator.order("resend", out -> out.integer("from", 1).integer("to", newest)));
      Await.until("the resend begins", () -> operator.ledger().repeats() > repeats);
      killer.kill(child, random, commandNanos / 4, "in a resend");
    }

    /** The order that a kill cut short is given again, with its id, and the aim is still its. */
    private Order next() {
      if (unanswered == null) {
        unanswered = isSetUp ? operator.aimAtNext() : operator.aimAtBacksight();
      }
      return unanswered;
    }

    private void work(int commands) throws Exception {
      for (int i = 0; i < commands; i++) {
        newest = MqttOperator.accepted(insist(next())).integer("seq");
        unanswered = null;
        isSetUp = true;
      }
    }

    private JsonIn insist(Order order) throws Exception {
      for (int i = 0; i < TRIES; i++) {
        long began = System.nanoTime();
        operator.send(order);
        Optional<JsonIn> reply = operator.reply(order, RETRY);
        if (reply.isPresent()) {
          commandNanos = System.nanoTime() - began;
          return reply.get();
        }
      }
      throw new AssertionError("No reply to " + order);
    }

    private void audit(TrialOffice office) throws Exception {
      operator.ledger().audit(device, office);
      KillRounds.auditRemains(device.store(), device.launcher());
      List<JsonIn> records = device.records().stream().map(DeliveryLedger::parse).toList();
      List<JsonIn> setups = records.stream().filter(record -> record.has("station")).toList();
      assertEquals(1, setups.size(), "Setups");
      for (JsonIn record : records) {
        assertEquals(TrialDevice.JOB, record.text("job"));
        assertEquals(setups.get(0).text("store"), record.text("store"));
        if (record.has("point")) {
          assertEquals(setups.get(0).integer("seq"), record.integer("setup"));
          Instant death = interrupted.get(record.text("point"));
          if (death != null) {
            boolean stored = Instant.parse(record.text("time")).isBefore(death);
            killer.count("kills in a shot, " + (stored ? "after" : "before") + " its commit", 1);
          }
        }
      }
      killer.count("confirmed shots", operator.ledger().confirmed());
      killer.count("records published again", operator.ledger().repeats());
    }
  }
}
