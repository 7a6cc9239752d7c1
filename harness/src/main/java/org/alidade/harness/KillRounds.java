package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.alidade.testkit.Await;

/** What the trials that kill share: their rounds, their moments and their tally. Thread-safe. */
final class KillRounds {
  /** One new store's lives. */
  interface Round {
    void run(TrialRun bench, int number) throws Exception;
  }

  private static final int AT_ONCE = 3;

  /** A cold JVM takes about this long from an empty file to the store's first commit. */
  private static final long CREATION_NANOS = 60_000_000;

  private final Map<String, Long> tally = new ConcurrentSkipListMap<>();

  void count(String what, long many) {
    tally.merge(what, many, Long::sum);
  }

  /** Kills at a moment that is drawn evenly from the next {@code nanos}. */
  void kill(ChildProcess child, Random random, long nanos, String during) {
    long due = System.nanoTime() + (long) (random.nextDouble() * nanos);
    while (due - System.nanoTime() > 0) {
      LockSupport.parkNanos(due - System.nanoTime());
    }
    child.kill();
    count("kills", 1);
    count("kills " + during, 1);
  }

  /** Kills just after the store's file has appeared. */
  void killCreating(ChildProcess child, Random random, Path store) {
    Await.until(store + " appears", () -> Files.exists(store) || !child.isAlive());
    kill(child, random, CREATION_NANOS, "as the store is made");
  }

  /** Runs each round on a bench of its own, a few at a time, and reports the tally. */
  void run(TrialRun bench, int rounds, Round round) throws Exception {
    List<Callable<Boolean>> work = new ArrayList<>();
    for (int i = 1; i <= rounds; i++) {
      int number = i;
      TrialRun part = bench.part("round-" + number);
      work.add(
          () -> {
            try (part) {
              round.run(part, number);
            }
            System.err.println("Round " + number + " of " + rounds + " has passed");
            return true;
          });
    }
    ExecutorService lanes = Executors.newFixedThreadPool(AT_ONCE);
    try {
      for (Future<Boolean> result : work.stream().map(lanes::submit).toList()) {
        result.get();
      }
    } finally {
      lanes.shutdownNow();
      lanes.awaitTermination(2, TimeUnit.MINUTES);
      tally.forEach(bench::figure);
    }
  }

  /** Fails unless the store is sound, and only the living process has a native library unpacked. */
  static void auditRemains(Path store, JvmLauncher launcher) throws IOException {
    assertEquals(List.of("ok"), StoreReader.texts(store, "PRAGMA integrity_check"));
    try (Stream<Path> files = Files.walk(launcher.temporaryFolder())) {
      List<Path> libraries = files.filter(file -> file.toString().endsWith(".so")).toList();
      assertTrue(libraries.size() <= 1, () -> "Killed processes have left " + libraries);
    }
  }
}
