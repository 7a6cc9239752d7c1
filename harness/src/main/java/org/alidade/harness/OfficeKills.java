package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.alidade.testkit.Await;

/**
 * Kills the office as it makes its store, starts and collects, while a device goes on measuring.
 * Each round has a new store and a broker of its own.
 */
final class OfficeKills implements Trial {
  private static final int SHOTS_PER_LIFE = 5;

  /** Longer than the office takes to file what has just arrived. */
  private static final long FILING_NANOS = 100_000_000;

  @Override
  public void run(TrialRun bench) throws Exception {
    ClassArchive archive = ClassArchive.of(bench);
    KillRounds killer = new KillRounds();
    killer.run(
        bench, bench.size(1, 6), (part, number) -> round(part, archive, killer, bench.size(4, 20)));
  }

  private static void round(TrialRun bench, ClassArchive archive, KillRounds killer, int kills)
      throws Exception {
    Random random = bench.random();
    int broker = bench.broker().port();
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    TrialOffice office = new TrialOffice(bench, broker);
    archive.speedUp(device);
    archive.speedUp(office);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    device.start();
    killer.killCreating(office.start(), random, office.store());
    operator.awaitOnline();
    operator.setUp();
    long startNanos = 0;
    long held = 0;
    for (int life = 1; life < kills; life++) {
      measure(operator, SHOTS_PER_LIFE);
      long began = System.nanoTime();
      ChildProcess child = office.start();
      if (life % 2 == 0) {
        killer.kill(child, random, startNanos, "at start-up");
        continue;
      }
      long before = held;
      Await.until(
          "the office collects", () -> !child.isAlive() || office.count(device.id()) > before);
      startNanos = System.nanoTime() - began;
      held = office.count(device.id());
      measure(operator, random.nextInt(SHOTS_PER_LIFE));
      operator.send(operator.order("resend", out -> out.integer("from", 1).integer("to", 1000)));
      killer.kill(child, random, FILING_NANOS, "while collecting");
      long after = office.count(device.id());
      assertTrue(after >= held, "The office has lost what it had shown");
      held = after;
    }
    office.start();
    measure(operator, SHOTS_PER_LIFE);
    operator.ledger().audit(device, office);
    KillRounds.auditRemains(office.store(), office.launcher());
    assertEquals(List.of(), StoreReader.texts(office.store(), "SELECT reason FROM set_aside"));
    killer.count("confirmed shots", operator.ledger().confirmed());
    killer.count("records published again", operator.ledger().repeats());
  }

  private static void measure(MqttOperator operator, int shots) throws Exception {
    for (int i = 0; i < shots; i++) {
      operator.measure();
    }
  }
}
