package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import org.alidade.harness.SoakedDevice.Holding;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One device tracks and publishes in a 32 MB heap, and must end holding what it began with. */
final class SoakTrial implements Trial {
  /** Over the full run, a leak of one byte in 30 samples would be more. */
  private static final long HEAP_SLACK = 256 << 10;

  @Override
  public void run(TrialRun bench) throws Exception {
    int samples = bench.size(100_000, 10_000_000);
    String broker = "tcp://127.0.0.1:" + bench.broker().port();
    AtomicLong positions = new AtomicLong();
    MqttClient watcher = bench.own(new MqttClient(broker, "watcher", new MemoryPersistence()));
    watcher.connect();
    bench.<AutoCloseable>own(watcher::disconnect);
    watcher.subscribe(
        "alidade/" + SoakedDevice.ID + "/track", 0, (topic, track) -> positions.incrementAndGet());

    Path folder = bench.folder("soak");
    ChildProcess device =
        new JvmLauncher(bench, folder, SoakedDevice.class.getName())
            .start(folder.toString(), broker, "" + samples, "" + bench.seed());
    assertEquals(0, device.awaitExit(Duration.ofMinutes(bench.size(2, 60))), device::log);

    List<Holding> readings =
        device
            .log()
            .lines()
            .filter(line -> line.startsWith(Holding.MARK))
            .map(Holding::parse)
            .toList();
    assertEquals(SoakedDevice.READINGS, readings.size(), device::log);
    bench.figure("tracking samples", readings.get(readings.size() - 1).samples());
    bench.figure("positions at a subscriber", positions.get());
    requireFlat(bench, "heap bytes", readings, Holding::heapBytes, HEAP_SLACK);
    requireFlat(bench, "threads", readings, Holding::threads, 0);
    requireFlat(bench, "file handles", readings, Holding::files, 0);
    assertTrue(positions.get() >= SoakedDevice.READINGS, "It hardly published");
  }

  private static void requireFlat(
      TrialRun bench,
      String what,
      List<Holding> readings,
      ToLongFunction<Holding> cell,
      long slack) {
    LongSummaryStatistics range = readings.stream().mapToLong(cell).summaryStatistics();
    long first = cell.applyAsLong(readings.get(0));
    long last = cell.applyAsLong(readings.get(readings.size() - 1));
    bench.figure(
        what + ": first, last, least, most", List.of(first, last, range.getMin(), range.getMax()));
    // From the least, since what start-up leaves behind is freed late and would hide a leak.
    assertTrue(last - range.getMin() <= slack, () -> "Its " + what + " grew: " + readings);
  }
}
