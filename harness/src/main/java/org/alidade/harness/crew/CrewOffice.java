package org.alidade.harness.crew;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.alidade.office.Office;
import org.alidade.office.page.OfficePage;
import org.alidade.office.store.OfficeJob;
import org.alidade.testkit.Await;
import org.alidade.testkit.Mosquitto;
import org.alidade.web.Access;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** The real office and its page, behind a broker of their own. */
final class CrewOffice implements AutoCloseable {
  /** Far longer than the office takes to ask for a gap, on a busy machine too. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Path folder;
  private final Mosquitto broker;
  private final Semaphore news = new Semaphore(0);
  private @Nullable Office office;
  private @Nullable OfficePage page;
  private int files;

  CrewOffice(Path folder) {
    this.folder = folder;
    broker = new Mosquitto(folder);
  }

  URI broker() {
    return URI.create("tcp://127.0.0.1:" + broker.port());
  }

  boolean isOpen() {
    return office != null;
  }

  void open() {
    Office started = Office.start(broker(), file());
    office = started;
    started.listen(
        change -> {
          if (!change.records().isEmpty()) {
            news.release();
          }
        });
    page = OfficePage.start(started, Access.loopback(0));
  }

  void shut() {
    if (page != null && office != null) {
      page.close();
      office.close();
    }
    page = null;
    office = null;
  }

  /** Starts afresh with an empty file, and the first that it hears is this message. */
  void openAnew(String topic, String message) throws IOException {
    shut();
    files++;
    try (MqttClient link = new MqttClient(broker().toString(), "link", new MemoryPersistence())) {
      link.connect();
      link.publish(topic, message.getBytes(StandardCharsets.UTF_8), 1, true);
      open();
      Await.until("the office has subscribed", Objects.requireNonNull(office)::isConnected);
      link.publish(topic, new byte[0], 1, true);
      link.disconnect();
    } catch (MqttException e) {
      throw new IOException(e);
    }
  }

  /** Repeats a check whenever records have come, until it passes or none come any more. */
  void await(Runnable check) {
    try {
      // Records are nearly always on their way, and a look before they come is wasted.
      boolean heard = news.tryAcquire(300, TimeUnit.MILLISECONDS);
      while (true) {
        if (heard) {
          news.drainPermits();
        }
        try {
          check.run();
          return;
        } catch (Breach notYet) {
          heard = news.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS);
          if (!heard) {
            throw notYet;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The rows of the job's download. */
  List<String> download(boolean marksOnly) {
    List<OfficeJob> jobs = Objects.requireNonNull(office).reader().jobs();
    if (jobs.isEmpty()) {
      return List.of();
    }
    String route = "/api/export?format=csv&job=%d&columns=%s&final=%s";
    URI address =
        Objects.requireNonNull(page)
            .address()
            .resolve(route.formatted(jobs.get(0).id(), PublishedPoint.COLUMNS, marksOnly));
    try (InputStream in = address.toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    } catch (IOException e) {
      Breach.unless(
          jobs.get(0).points() == 0, Breach.Promise.ALL_AGREE, () -> "the download fails: " + e);
      return List.of();
    }
  }

  /** The layer of marks, read with plain SQL as a GIS would. */
  List<PublishedPoint> layer() {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    String query =
        "SELECT point || ',' || easting || ',' || northing || ',' || ifnull(height, '') || ',' || replace(ifnull(flags, ''), ',', ' ') FROM marks";
    try (Connection connection = config.createConnection("jdbc:sqlite:" + file());
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      List<PublishedPoint> marks = new ArrayList<>();
      while (rows.next()) {
        marks.add(PublishedPoint.of(rows.getString(1)));
      }
      return marks;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private Path file() {
    return folder.resolve("office-" + files + ".gpkg");
  }

  @Override
  public void close() {
    try (broker) {
      shut();
    }
  }
}
