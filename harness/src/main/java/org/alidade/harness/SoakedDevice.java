package org.alidade.harness;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.Settings;
import org.alidade.protocol.command.Command;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;

/** The process of the soak: one firmware that tracks without pause, and reports what it holds. */
final class SoakedDevice {
  static final String ID = "soak";
  static final int READINGS = 10;

  private static final Duration STALL = Duration.ofSeconds(30);

  /** What the process holds after so many samples. The heap is read after a full collection. */
  record Holding(long samples, long heapBytes, long threads, long files) {
    static final String MARK = "holding ";

    static Holding parse(String line) {
      long[] cells = Stream.of(line.split(" ", -1)).skip(1).mapToLong(Long::parseLong).toArray();
      return new Holding(cells[0], cells[1], cells[2], cells[3]);
    }

    String line() {
      return MARK + samples + " " + heapBytes + " " + threads + " " + files;
    }
  }

  private SoakedDevice() {}

  /** Takes a folder, the broker, the number of samples and the seed. */
  public static void main(String[] args) throws IOException {
    Settings settings = unpaced(EmulatedHeads.configure(Path.of(args[0]), ID, URI.create(args[1])));
    long goal = Long.parseLong(args[2]);
    long seed = Long.parseLong(args[3]);
    AtomicLong samples = new AtomicLong();
    try (Crew crew =
        new Crew(
            settings,
            EmulatedHeads.site(settings, seed),
            seed,
            false,
            board -> new CountingBoard(board, samples))) {
      crew.survey(1, new ShotPace(Double.POSITIVE_INFINITY), point -> {});
      crew.awaitDelivery();
      crew.firmware().execute(new Command.StartTracking(1.5));
      for (int reading = 1; reading <= READINGS; reading++) {
        await(samples, goal * reading / READINGS);
        System.out.println(holding(samples.get()).line());
      }
      if (!crew.firmware().isRunning()) {
        crew.firmware().awaitEnd();
      }
    }
  }

  /** A configuration allows 100 samples a second, at which ten million would take 28 hours. */
  private static Settings unpaced(Settings settings) {
    InstrumentSettings paced = settings.instrument();
    InstrumentSettings instrument =
        new InstrumentSettings(
            paced.driver(),
            paced.precision(),
            paced.axisErrors(),
            paced.prism(),
            paced.atmosphere(),
            paced.weather(),
            1e9);
    return new Settings(settings.device(), settings.job(), instrument, settings.mqtt());
  }

  private static void await(AtomicLong samples, long goal) {
    long seen = -1;
    long seenAt = 0;
    for (long count = samples.get(); count < goal; count = samples.get()) {
      if (count != seen) {
        seen = count;
        seenAt = System.nanoTime();
      } else if (System.nanoTime() - seenAt > STALL.toNanos()) {
        throw new IllegalStateException("Tracking stopped after " + count + " samples");
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  private static Holding holding(long samples) throws IOException {
    System.gc();
    // As the collection left it: the present use would count what has been published since.
    long heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
            .sum();
    try (Stream<Path> files = Files.list(Path.of("/proc/self/fd"))) {
      return new Holding(
          samples, heap, ManagementFactory.getThreadMXBean().getThreadCount(), files.count());
    }
  }
}
