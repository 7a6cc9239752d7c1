package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.alidade.office.Messages;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Loopback;
import org.alidade.web.Access;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An office whose heap cannot hold a job's records still serves all of them. */
class LargeDownloadTest {
  private static final int POINTS = Integer.getInteger("points", 20_000);
  private static final int HEAP_MB = Math.max(16, POINTS / 4_000);
  private static final int BATCH = 5_000;

  @TempDir Path folder;

  @Test
  void streamsEveryPointWithinASmallHeap() throws IOException, InterruptedException {
    Path file = folder.resolve("office.gpkg");
    fill(file);
    Process office =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MB + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallOffice.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(office.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, office.waitFor(), said);
    assertTrue(said.contains("check=true: 1 lines, ok"), said);
    assertTrue(said.contains("format=csv: " + (POINTS + 1) + " lines"), said);
  }

  static void fill(Path file) {
    try (OfficeStore store = OfficeStore.open(file, Map.of())) {
      for (long done = 0; done < POINTS; done += BATCH) {
        LongStream seqs = LongStream.rangeClosed(done + 1, Math.min(POINTS, done + BATCH));
        store.commit(Batches.of(seqs.mapToObj(LargeDownloadTest::point).toList()));
      }
    }
  }

  private static BrokerMessage point(long seq) {
    String fields = ",'point':'P%d','code':'SPOT','easting':%d,'northing':%d,'height':520";
    return Messages.record(
        "point",
        "a",
        seq,
        Messages.UTM + fields.formatted(seq, 691_000 + seq % 1_000, 5_334_000 + seq / 1_000));
  }

  /** Serves a store, and downloads from itself. */
  static final class SmallOffice {
    private SmallOffice() {}

    public static void main(String[] args) throws IOException {
      URI broker = URI.create("tcp://127.0.0.1:" + Loopback.freePort());
      try (Office office = Office.start(broker, Path.of(args[0]));
          OfficePage page = OfficePage.start(office, Access.loopback(0))) {
        for (String query : List.of("format=dxf&check=true", "format=csv")) {
          URI address = page.address().resolve("/api/export?job=1&" + query);
          try (BufferedReader lines =
              new BufferedReader(new InputStreamReader(address.toURL().openStream(), UTF_8))) {
            String verdict = lines.readLine().contains("\"ok\":true") ? ", ok" : "";
            System.out.println(query + ": " + (1 + lines.lines().count()) + " lines" + verdict);
          }
        }
      }
    }
  }
}
