package org.alidade.harness;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.testkit.Await;
import org.alidade.testkit.Outside;

/** Debian's faketime steps the wall clock of firmware and office, and leaves the monotonic one. */
final class ClockStepTrial implements Trial {
  private static final long DAY_S = 86_400;
  private static final int KEEP_ALIVE_S = 2;
  private static final int INTERVAL_S = 3;

  @Override
  public void run(TrialRun bench) throws Exception {
    Outside.program("faketime");
    Path offset = bench.folder("clock").resolve("offset");
    step(offset, 0);
    int broker = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, broker);
    TrialDevice device = new TrialDevice(bench, "ts-01", broker);
    Files.writeString(
        device.config(),
        Files.readString(device.config()) + "keep_alive_s = " + KEEP_ALIVE_S + "\n");
    fake(office.launcher(), offset);
    fake(device.launcher(), offset);
    MqttOperator operator = new MqttOperator(bench, device, broker);
    office.start();
    ChildProcess firmware = device.start();
    operator.awaitOnline();
    operator.setUp();

    int steps = bench.size(4, 40);
    for (int i = 0; i < steps; i++) {
      long seconds = (i % 2 == 0 ? -1 : 1) * DAY_S * (1 + bench.random().nextInt(3650));
      step(offset, seconds);
      operator.measure();
      List<String> records = device.records();
      Instant stamped = MessageFormat.time(DeliveryLedger.parse(records.get(records.size() - 1)));
      long error = Duration.between(Instant.now(), stamped).toSeconds() - seconds;
      assertTrue(Math.abs(error) < 100, "The step did not reach the firmware");
    }
    operator.ledger().audit(device, office);
    bench.figure("steps of up to ten years, with a shot after each", steps);

    // Only pings keep an idle link, and the broker waits one and a half periods for one.
    step(offset, -DAY_S);
    Thread.sleep(Duration.ofSeconds(2 * KEEP_ALIVE_S + 1).toMillis());
    assertTrue(operator.isOnline());
    assertEquals(
        1,
        firmware.log().lines().filter(line -> line.contains("Online at")).count(),
        firmware::log);

    monitor(bench, offset, device, operator);
  }

  /** A schedule on the wall clock would stall at the step back, and rush at the step forward. */
  private static void monitor(
      TrialRun bench, Path offset, TrialDevice device, MqttOperator operator) throws Exception {
    // The first four shots of the trial.
    for (int i = 0; i < 4; i++) {
      device.site().tripod().place(device.site().detail().get(i).mark(), 0);
    }
    long start = System.nanoTime();
    MqttOperator.accepted(
        operator.ask(
            operator.order(
                "monitor",
                out ->
                    out.texts("references", List.of("P1", "P2", "P3"))
                        .texts("targets", List.of("P4"))
                        .integer("interval_s", INTERVAL_S)
                        .integer("threshold", 1))));
    int cycles = bench.size(3, 12);
    for (int done = 1; done <= cycles; done++) {
      int due = done;
      String query = "SELECT seq FROM record WHERE topic = 'cycle'";
      Await.until("cycle " + due, () -> StoreReader.texts(device.store(), query).size() >= due);
      double seconds = (System.nanoTime() - start) / 1e9;
      assertTrue(seconds >= (due - 1) * INTERVAL_S, "Cycle " + due + " came early, at " + seconds);
      step(offset, (done % 2 == 0 ? -DAY_S : DAY_S) * done);
    }
    bench.figure("monitoring cycles, with a step after each", cycles);
  }

  private static void fake(JvmLauncher launcher, Path offset) {
    launcher
        .environment("LD_PRELOAD", "/usr/$LIB/faketime/libfaketimeMT.so.1")
        .environment("FAKETIME_TIMESTAMP_FILE", offset.toString())
        .environment("FAKETIME_NO_CACHE", "1")
        .environment("FAKETIME_DONT_FAKE_MONOTONIC", "1")
        // Its workaround for an old glibc would end the JVM's timed waits at once.
        .environment("FAKETIME_FORCE_MONOTONIC_FIX", "0");
  }

  private static void step(Path offset, long seconds) throws IOException {
    Path next =
        Files.writeString(offset.resolveSibling("next"), (seconds < 0 ? "" : "+") + seconds);
    Files.move(next, offset, ATOMIC_MOVE);
  }
}
