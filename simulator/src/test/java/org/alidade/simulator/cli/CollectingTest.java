package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.office.Office;
import org.alidade.office.store.OfficeRecord;
import org.alidade.protocol.command.Reply;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The office, Mosquitto and the firmware on a simulated instrument. */
class CollectingTest {
  @TempDir Path folder;
  private final int port = Loopback.freePort();
  private final URI url = URI.create("tcp://127.0.0.1:" + port);

  private Path file() {
    return folder.resolve("office.gpkg");
  }

  private Crew crew() throws IOException {
    Settings settings = SettingsFile.read(Device.config(folder, port, "crs = 'EPSG:25832'"));
    return new Crew(settings, SimulatedSite.of(Scenario.standard(), settings, 1), 1, false);
  }

  private static void survey(Crew crew, int shots) {
    crew.survey(shots, new ShotPace(Double.POSITIVE_INFINITY), result -> {});
  }

  private static void assertCatchesUp(Office office, Crew crew) {
    long newest = crew.firmware().status().seq();
    Await.until(
        "the office is complete",
        () ->
            office.devices().stream()
                .anyMatch(device -> device.stores().get(0).completeTo() == newest));
    List<Long> held = new ArrayList<>();
    office.reader().forEachRecord(1, record -> held.add(record.seq()));
    assertEquals(LongStream.rangeClosed(1, newest).boxed().toList(), held);
    assertEquals(0, office.reader().setAside().total());
  }

  @Test
  void fetchesWhatItMissedBeforeItsStartAndWhileTheBrokerWasAway() throws IOException {
    try (Crew crew = crew()) {
      Office office;
      try (Mosquitto broker = new Mosquitto(folder, port)) {
        survey(crew, 230);
        crew.awaitDelivery();
        office = Office.start(URI.create("tcp://127.0.0.1:" + broker.port()), file());
        assertCatchesUp(office, crew);
      }
      try (office) {
        Await.until("the device is out of reach", () -> !office.devices().get(0).online());
        survey(crew, 20);
        try (Mosquitto broker = new Mosquitto(folder, port)) {
          assertCatchesUp(office, crew);
          assertTrue(broker.hasSubscription("alidade/#"));
          assertEquals(250, office.reader().jobs().get(0).points());
          mend(office);
        }
      }
    }
  }

  private static void mend(Office office) {
    Reply corrected =
        office
            .send("ts-01", out -> out.text("op", "correct").integer("seq", 2).text("name", "=1+1"))
            .join();
    assertEquals(1, office.reader().search(1, "=1+1", Long.MAX_VALUE, 9).size(), corrected.json());
    Reply withdrawn =
        office.send("ts-01", out -> out.text("op", "withdraw").text("point", "=1+1")).join();
    assertEquals(249, office.reader().jobs().get(0).points(), withdrawn.json());
    String store = office.devices().get(0).stores().get(0).store();
    assertEquals(
        List.of("point", "point", "withdrawal"),
        office.reader().history("ts-01", store, 2).stream().map(OfficeRecord::kind).toList());
  }

  private Process launch(Path log) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Desktop.class.getName(),
            "office",
            "--broker",
            url.toString(),
            "--http",
            "0",
            "--store",
            file().toString())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private static void assertServesItsPage(Path log) {
    Await.until(
        "the log names the page, and it answers",
        () -> {
          try {
            Matcher address = Pattern.compile("http://127[.0-9:]+/").matcher(Files.readString(log));
            if (!address.find()) {
              return false;
            }
            try (InputStream page = URI.create(address.group()).toURL().openStream()) {
              return new String(page.readAllBytes(), StandardCharsets.UTF_8)
                  .contains("Alidade office");
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void theCommandKeepsASecondOutAndLosesNothingWhenKilled() throws IOException {
    try (Mosquitto broker = new Mosquitto(folder, port);
        Crew crew = crew()) {
      Process first = launch(folder.resolve("first.log"));
      try {
        Await.until("the office has subscribed", () -> broker.hasSubscription("alidade/#"));
        survey(crew, 30);
        assertServesItsPage(folder.resolve("first.log"));
        Process second = launch(folder.resolve("second.log"));
        try {
          Await.until("the second has ended", () -> !second.isAlive());
          assertEquals(2, second.exitValue());
        } finally {
          second.destroyForcibly();
        }
        assertTrue(Files.readString(folder.resolve("second.log")).contains("another office"));
        Await.until(
            "GDAL sees the points",
            () ->
                Outside.run("", "ogrinfo", "-ro", "-so", file().toString(), "points")
                    .contains("Feature Count: 30"));
        Await.until(
            "GDAL sees lines",
            () ->
                Outside.run("", "ogrinfo", "-ro", "-q", file().toString(), "lines").stream()
                    .anyMatch(row -> row.contains("LINESTRING")));
        int[] shots = {0};
        crew.survey(
            100,
            new ShotPace(Double.POSITIVE_INFINITY),
            result -> {
              if (++shots[0] == 60) {
                first.destroyForcibly();
              }
            });
      } finally {
        first.destroyForcibly().onExit().join();
      }
      try (Office office = Office.start(url, file())) {
        assertCatchesUp(office, crew);
        assertEquals(130, office.reader().jobs().get(0).points());
      }
    }
  }
}
