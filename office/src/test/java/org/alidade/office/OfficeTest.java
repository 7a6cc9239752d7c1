package org.alidade.office;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.alidade.office.collector.OfficeChange;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.OfficePoint;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeTest implements BrokerLink.Listener {
  @TempDir Path folder;
  private final Semaphore window = new Semaphore(BrokerLink.MAX_IN_FLIGHT);
  private Mosquitto broker;
  private Office office;
  private BrokerLink field;

  @BeforeEach
  void start() {
    broker = new Mosquitto(folder);
    URI url = URI.create("tcp://127.0.0.1:" + broker.port());
    office = Office.start(url, folder.resolve("office.gpkg"));
    field =
        BrokerLink.open(
            new BrokerEndpoint(url, Duration.ofSeconds(30)),
            "field",
            null,
            "alidade/+/command",
            this);
    Await.until("both are connected", () -> office.isConnected() && field.isOpen());
  }

  @AfterEach
  void stop() {
    field.close();
    office.close();
    broker.close();
  }

  @Override
  public void received(BrokerMessage message) {}

  @Override
  public void changed() {}

  private void publish(BrokerMessage message) {
    window.acquireUninterruptibly();
    field.publish(message, window::release);
  }

  private long points() {
    return office.reader().jobs().stream().mapToLong(OfficeJob::points).sum();
  }

  @Test
  void takesABurstFromTwoHundredDevices() {
    for (int seq = 1; seq <= 25; seq++) {
      for (int device = 0; device < 200; device++) {
        publish(
            BrokerMessage.assured(
                "alidade/ts-" + device + "/point", Messages.point("a", seq).payload()));
      }
    }
    Await.until(
        "all are complete",
        () ->
            office.devices().stream().filter(one -> one.stores().get(0).completeTo() == 25).count()
                == 200);
    assertEquals(5_000, points());
  }

  @Test
  void tellsListenersOfPointsAndTracksThoughOneOfThemFails() {
    List<OfficeChange> changes = new CopyOnWriteArrayList<>();
    office.listen(
        change -> {
          throw new IllegalStateException("a broken listener");
        });
    office.listen(changes::add);
    publish(Messages.point("a", 1));
    publish(
        Messages.of(
            "alidade/ts-01/track", "{'v':1," + Messages.UTM + ",'easting':7,'northing':8}"));
    Await.until(
        "the track is told", () -> changes.stream().anyMatch(change -> !change.tracks().isEmpty()));
    assertEquals(
        List.of("P1"),
        changes.stream()
            .flatMap(change -> change.points().stream())
            .map(OfficePoint::name)
            .toList());
    assertEquals(8, office.tracks().get(0).position().northing());
  }

  @Test
  void waitsOutAProgramThatIsEditingTheFile() throws SQLException {
    try (Connection editor =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("office.gpkg"));
        Statement statement = editor.createStatement()) {
      statement.execute("BEGIN IMMEDIATE");
      publish(Messages.point("a", 1));
      Await.until(
          "the office says so",
          () -> office.problem().orElse("").contains("another program is writing"));
      assertEquals(List.of(), office.devices());
    }
    Await.until("the point is in", () -> points() == 1 && office.problem().isEmpty());
  }

  @Test
  void refusesACommandAtOnceWithNoLink() {
    try (Office alone =
        Office.start(
            URI.create("tcp://127.0.0.1:" + Loopback.freePort()), folder.resolve("alone.gpkg"))) {
      Await.until("it has tried", () -> alone.problem().isPresent());
      assertFalse(alone.isConnected());
      assertTrue(
          alone
              .send("ts-01", out -> out.text("op", "jobs"))
              .join()
              .json()
              .contains("nothing was sent"));
    }
    assertTrue(
        office.send("+/#", out -> out.text("op", "jobs")).join().json().contains("no device's id"));
  }
}
