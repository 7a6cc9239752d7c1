package org.alidade.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.alidade.testkit.Await;

/** Many devices measure into one office, which must end with every record as it was stored. */
final class FleetTrial implements Trial {
  private static final int HERTZ = 5;

  /** Milliseconds from each measurement until the office took it in, the shortest first. */
  private static final String DELAYS =
      "SELECT CAST((julianday(received) - julianday(time)) * 864e5 AS INTEGER) FROM records"
          + " ORDER BY 1";

  @Override
  public void run(TrialRun bench) throws Exception {
    int devices = bench.size(10, 200);
    int seconds = bench.size(2, 300);
    int broker = bench.broker().port();
    TrialOffice office = new TrialOffice(bench, broker);
    ChildProcess collector = office.startAsOnADesktop();
    FirmwareGroup squad = bench.own(new FirmwareGroup());
    for (int i = 0; i < devices; i++) {
      squad.add(bench.folder("devices"), URI.create("tcp://127.0.0.1:" + broker), bench.seed());
    }

    ProcessorTime start = ProcessorTime.now(collector);
    long confirmed =
        squad.survey((long) seconds * HERTZ, HERTZ, Duration.ofSeconds(2L * seconds + 60));
    ProcessorTime end = ProcessorTime.now(collector);
    long records = squad.records();
    bench.figure("devices", devices);
    bench.figure("confirmed points", confirmed);
    bench.figure("seconds of measuring", Math.round(end.secondsSince(start)));
    bench.figure("points a second", Math.round(confirmed / end.secondsSince(start)));
    bench.figure("load", end.since(start, records));
    for (long held = office.count(); held < records; held = office.count()) {
      long before = held;
      Await.until("the office has more than " + held + " records", () -> office.count() > before);
    }
    bench.figure("complete after a further, ms", (System.nanoTime() - end.nanos()) / 1_000_000);

    squad.audit(office);
    assertEquals((long) devices * seconds * HERTZ, confirmed, "Confirmed points");
    assertEquals(
        List.of(String.valueOf(confirmed)),
        StoreReader.texts(office.store(), "SELECT count(*) FROM points"),
        "The office's layer of points");
    bench.figure("records, all unchanged", records);
    List<String> delays = StoreReader.texts(office.store(), DELAYS);
    bench.figure("median delay, ms", delays.get(delays.size() / 2));
    bench.figure("99th percentile, ms", delays.get(delays.size() * 99 / 100));
    bench.figure("longest delay, ms", delays.get(delays.size() - 1));
    assertTrue(collector.isAlive(), collector::log);
  }
}
