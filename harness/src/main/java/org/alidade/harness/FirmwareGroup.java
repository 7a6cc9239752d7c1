package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.alidade.controller.store.StoredRecords;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;

/** Many whole firmwares in this process, each with its own store, link and crew. */
final class FirmwareGroup implements AutoCloseable {
  /** By store, which is indexed. */
  private static final String RECORDS =
      "SELECT body FROM records WHERE store_id IN (SELECT id FROM stores WHERE device = ?)"
          + " ORDER BY seq";

  private final Map<String, Crew> crews = new LinkedHashMap<>();

  void add(Path folder, URI broker, long seed) throws IOException {
    String id = "device-" + (crews.size() + 1);
    crews.put(id, EmulatedHeads.start(folder, id, broker, seed + crews.size()));
  }

  /**
   * Has each crew take so many shots, and returns how many were confirmed in all. They keep to a
   * timetable, so one that was held up catches up.
   */
  long survey(long shots, double hertz, Duration patience)
      throws InterruptedException, ExecutionException {
    AtomicLong confirmed = new AtomicLong();
    long period = Math.round(1e9 / hertz);
    long start = System.nanoTime();
    List<Callable<Long>> work = new ArrayList<>();
    for (Crew crew : crews.values()) {
      AtomicLong due = new AtomicLong(start + period * work.size() / crews.size());
      work.add(
          () -> {
            crew.survey(
                shots,
                new ShotPace(Double.POSITIVE_INFINITY),
                point -> {
                  confirmed.incrementAndGet();
                  waitUntil(due.addAndGet(period));
                });
            return shots;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(work.size());
    try {
      for (Future<Long> done : threads.invokeAll(work, patience.toSeconds(), TimeUnit.SECONDS)) {
        done.get();
      }
    } finally {
      threads.shutdownNow();
    }
    return confirmed.get();
  }

  /** The records in all their stores. */
  long records() {
    return crews.values().stream().mapToLong(crew -> crew.firmware().status().seq()).sum();
  }

  /** Fails unless the office holds each store's records, byte for byte. */
  void audit(TrialOffice office) {
    crews.forEach(
        (id, crew) -> {
          try (StoredRecords records = crew.firmware().openRecords()) {
            assertIterableEquals(
                records.between(1, crew.firmware().status().seq()).stream()
                    .map(record -> new String(record.body(), UTF_8))
                    .toList(),
                StoreReader.texts(office.store(), RECORDS, id),
                id);
          }
        });
  }

  @Override
  public void close() {
    crews.values().parallelStream().forEach(Crew::close);
  }

  private static void waitUntil(long due) {
    while (due - System.nanoTime() > 0) {
      LockSupport.parkNanos(due - System.nanoTime());
    }
  }
}
