package org.alidade.simulator.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.office.Office;
import org.alidade.office.collector.Completeness;
import org.alidade.office.collector.DeviceView;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Days on which one device, store or file could be taken for another. */
class IdentityDaysTest extends OfficeSession {
  private static final String CRS = "EPSG:25832";

  private URI url() {
    return URI.create("tcp://127.0.0.1:" + broker.port());
  }

  private Path file() {
    return folder.resolve("office.gpkg");
  }

  private void shoot(int first, int last) {
    for (int name = first; name <= last; name++) {
      done("'op':'measure','point':'" + name + "','target_height':2");
    }
  }

  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> old = Files.list(to);
        Stream<Path> files = Files.list(from)) {
      for (Path file : old.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  private void copyWhileOff(String from, String to) throws IOException {
    crew.close();
    copy(folder.resolve(from), folder.resolve(to));
    startDevice(CRS);
  }

  private DeviceView awaitComplete(Office collecting) {
    long newest = crew.firmware().status().seq();
    Await.until(
        "the office is complete",
        () ->
            collecting.devices().stream()
                .map(device -> device.stores().get(0))
                .anyMatch(store -> store.isComplete() && store.completeTo() == newest));
    return collecting.devices().get(0);
  }

  private static List<String> points(Office collecting) {
    List<String> points = new ArrayList<>();
    collecting.reader().forEachPoint(1, point -> points.add(point.name() + point.code()));
    return points.stream().sorted().toList();
  }

  private void restoreAndGoOn() throws IOException {
    copyWhileOff("copy", "data");
    done(SETUP);
    shoot(111, 114);
    done("'op':'withdraw','point':'111'");
    done("'op':'correct','point':'112','code':'KERB'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRestoredCopyLosesNoShot(boolean officeIsOn) throws IOException {
    startDevice(CRS);
    done(SETUP);
    shoot(101, 102);
    copyWhileOff("data", "copy");
    try (Office collecting = Office.start(url(), file())) {
      done(SETUP);
      shoot(103, 106);
      assertEquals(List.of(), awaitComplete(collecting).notes());
      if (officeIsOn) {
        restoreAndGoOn();
        awaitComplete(collecting);
      }
    }
    if (!officeIsOn) {
      restoreAndGoOn();
    }
    try (Office collecting = Office.start(url(), file())) {
      shoot(115, 115);
      DeviceView device = awaitComplete(collecting);
      assertEquals(
          List.of("101", "102", "103", "104", "105", "106", "112KERB", "113", "114", "115"),
          points(collecting));
      assertEquals(1, device.notes().size());
      assertTrue(device.notes().get(0).startsWith("ts-01 has two histories from record 4 on"));
      assertFalse(device.twins() || crew.firmware().status().twin());
    }
  }

  @Test
  void aWillProvesNothingAndAGoodbyeDoes() throws IOException {
    startDevice(CRS);
    done(SETUP);
    try (Office collecting = Office.start(url(), file())) {
      awaitComplete(collecting);
    }
    copyWhileOff("data", "copy");
    shoot(101, 110);
    // Taking the client id cuts the device off, as a pulled battery does; it then stays away.
    try (BrokerLink cut =
        BrokerLink.open(
            new BrokerEndpoint(url(), Duration.ofSeconds(30)),
            "alidade-ts-01",
            null,
            "none",
            office)) {
      Await.until("the device is cut off", cut::isOpen);
      office.await("status", status -> !status.bool("online", true) && !status.has("goodbye"));
      crew.close();
    }
    try (Office collecting = Office.start(url(), file())) {
      Await.until(
          "the will is heard",
          () -> collecting.devices().get(0).stores().get(0).doubt().contains("went off"));
      assertTrue(collecting.devices().get(0).notes().get(0).contains("unable to know"));
      startDevice(CRS);
      awaitComplete(collecting);
      assertEquals(10, points(collecting).size());
      crew.close();
    }
    try (Office collecting = Office.start(url(), file())) {
      Completeness store = awaitComplete(collecting).stores().get(0);
      assertEquals("complete to record 11", store.words());
    }
  }

  @Test
  void twoDevicesWithOneIdSaySoAndDoOnlyWhatNamesThem() throws IOException {
    startDevice(CRS);
    done(SETUP);
    copyWhileOff("data", "clone/data");
    Path config = Files.copy(folder.resolve("device.toml"), folder.resolve("clone/device.toml"));
    Files.copy(folder.resolve("control.csv"), folder.resolve("clone/control.csv"));
    Settings settings = SettingsFile.read(config);
    List<JsonIn> before = office.messages("status");
    String run = before.get(before.size() - 1).text("run");
    try (Office collecting = Office.start(url(), file())) {
      awaitComplete(collecting);
      try (Crew clone =
          new Crew(settings, SimulatedSite.of(Scenario.standard(), settings, 1), 1, false)) {
        Await.until(
            "all three know",
            () ->
                crew.firmware().status().twin()
                    && clone.firmware().status().twin()
                    && collecting.devices().get(0).twins());
        assertTrue(collecting.devices().get(0).warnings().get(0).startsWith("Two devices"));
        assertEquals(1, clone.firmware().status().seq());
      }
      // Neither can be sure of its link until the other is gone, so ask until one is answered.
      Await.until(
          "the first has the link again",
          () -> {
            office.send("{'id':'again','op':'resend','from':1,'to':1}", false);
            return office.messages("reply").stream().anyMatch(r -> r.text("id").equals("again"));
          });
      office.send("{'id':'last','op':'resend','from':1,'to':1}", false);
      office.await("reply", reply -> reply.text("id").equals("last"));
      Await.until("the office has heard it", () -> collecting.devices().get(0).run().equals(run));
      refused(MEASURE, "two devices are using this id");
      refused(MEASURE + ",'for_store':'" + before.get(0).text("store") + "'", "two devices");
      refused(MEASURE + ",'for_run':'0'", "meant for another");
      done(SETUP + ",'for_run':'" + run + "'");
      assertTrue(
          collecting
              .send("ts-01", out -> out.text("op", "target").number("height", 1.5))
              .join()
              .fields()
              .bool("ok", false));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleted", "moved", "replaced", "overwritten"})
  void anOfficeWhoseFileGoesStopsAndFetchesAllAtItsNextStart(String how) throws IOException {
    Path other = folder.resolve("other.gpkg");
    Office.start(url(), other).close();
    startDevice(CRS);
    done(SETUP);
    try (Office collecting = Office.start(url(), file())) {
      shoot(101, 102);
      awaitComplete(collecting);
      switch (how) {
        case "deleted" -> Files.delete(file());
        case "moved" -> Files.move(file(), other, REPLACE_EXISTING);
        case "replaced" -> Files.move(other, file(), REPLACE_EXISTING, ATOMIC_MOVE);
        default -> Files.write(file(), Files.readAllBytes(other));
      }
      Await.until("it is noticed", () -> collecting.problem().orElse("").contains(how));
      assertThrows(InputException.class, collecting::awaitEnd);
    }
    if (how.equals("overwritten")) {
      Files.delete(file());
    }
    try (Office collecting = Office.start(url(), file())) {
      shoot(103, 104);
      awaitComplete(collecting);
      assertEquals(List.of("101", "102", "103", "104"), points(collecting));
    }
  }
}
