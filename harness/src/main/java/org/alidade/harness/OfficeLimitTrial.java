package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.alidade.controller.store.StoredRecords;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.testkit.Await;

/**
 * Offers one office ever more points a second, until it no longer keeps up. Whole firmwares would
 * use up the machine first, so the points are copies of a real one, and nobody resends.
 */
final class OfficeLimitTrial implements Trial {
  private static final int[] RATES = {200, 1000, 2000, 3000, 4000, 6000, 8000, 12_000, 16_000};
  private static final Duration GRACE = Duration.ofSeconds(1);

  @Override
  public void run(TrialRun bench) throws Exception {
    int broker = bench.broker().port();
    URI url = URI.create("tcp://127.0.0.1:" + broker);
    TrialOffice office = new TrialOffice(bench, broker);
    ChildProcess collector = office.startAsOnADesktop();
    PointCopier copier = bench.own(new PointCopier(url, realPoint(bench, url, office)));
    long before = office.count();
    int seconds = bench.size(1, 5);
    // The first step shows that the copies are taken, however slow the machine.
    copier.send(RATES[0], seconds);
    Await.until("the office has the copies", () -> office.count() == before + copier.sent());

    for (int step = 1; step < bench.size(2, RATES.length); step++) {
      long had = office.count();
      ProcessorTime start = ProcessorTime.now(collector);
      copier.send(RATES[step], seconds);
      ProcessorTime end = ProcessorTime.now(collector);
      long taken = office.count() - had;
      LockSupport.parkNanos(GRACE.toNanos());
      long missing = before + copier.sent() - office.count();
      long offered = Math.round(RATES[step] * seconds / end.secondsSince(start));
      bench.figure(
          RATES[step] + " a second",
          "offered %d, stored %d, missing a second later %d; %s"
              .formatted(
                  offered,
                  Math.round(taken / end.secondsSince(start)),
                  missing,
                  end.since(start, taken)));
      if (missing > 0) {
        break;
      }
    }
    assertTrue(collector.isAlive(), collector::log);
  }

  private static String realPoint(TrialRun bench, URI broker, TrialOffice office)
      throws IOException {
    try (Crew crew =
            EmulatedHeads.start(bench.folder("devices"), "original", broker, bench.seed());
        StoredRecords records = crew.firmware().openRecords()) {
      crew.survey(1, new ShotPace(Double.POSITIVE_INFINITY), point -> {});
      long last = crew.firmware().status().seq();
      Await.until("the office has the original", () -> office.count() == last);
      return new String(records.numbered(last).orElseThrow().body(), UTF_8);
    }
  }
}
