package org.alidade.simulator.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.alidade.controller.store.StoreSnapshot;
import org.alidade.fieldbook.export.Column;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportLayout;
import org.alidade.job.export.JobExport;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's programs go on with the data folders and the office file that release 0.1.0 made. */
class ReleasedDataTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String OFFICE =
      "office --store office.gpkg --http 0 --broker tcp://127.0.0.1:";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"day, ts-01", "adjusted, ts-02", "monitoring, ts-03"})
  void aDeviceResendsEveryRecordUnchangedAndStoresTheNext(String name, String id) throws Exception {
    List<String> released = releasedRecords(name);
    long last = released.size();
    try (Mosquitto broker = new Mosquitto(folder);
        Subscriber office = new Subscriber(broker.port(), id);
        var device = DeviceFolder.copy(name, folder, broker.port()).run()) {
      Await.until("the device is online", () -> office.online);
      office.ask("again", "'op':'resend','from':1,'to':" + last);
      Await.until("all are resent", () -> office.records.headMap(last, true).size() == last);
      assertEquals(
          released, List.copyOf(office.records.headMap(last, true).values()), device::errors);

      JsonNode reply =
          office.ask("more", "'op':'control','point':'NEW','easting':691001,'northing':5334001");
      long seq = reply.path("seq").asLong();
      assertTrue(seq > last, reply::toString);
      Await.until("the new record arrives", () -> office.records.containsKey(seq));
      assertEquals(storeOf(released.get(0)), storeOf(office.records.get(seq)));
    }
  }

  @ParameterizedTest
  @CsvSource({"day, bridge", "adjusted, network"})
  void aFurtherShotJoinsTheJob(String name, String job) throws IOException {
    try (Mosquitto broker = new Mosquitto(folder)) {
      Path device = DeviceFolder.copy(name, folder, broker.port()).path();
      Files.copy(Release.FOLDER.resolve("further-shot.toml"), device.resolve("site.toml"));
      AlidadeProcess.output(
          device, "simulate --config device.toml --scenario site.toml --shots 1 --rate 1000");
      List<Point> points =
          new ArrayList<>(points(AlidadeProcess.output(device, "export --config device.toml")));
      Point shot = points.remove(points.size() - 1);
      assertTrue(shot.name().startsWith("FURTHER"), shot::toString);
      assertEquals(691_012, Double.parseDouble(shot.easting()), 0.02);
      assertEquals(5_334_016, Double.parseDouble(shot.northing()), 0.02);
      assertEquals(expectedExport(name, job), points);
    }
  }

  @ParameterizedTest
  @CsvSource({"day, bridge", "day, yard", "adjusted, network"})
  void aDeviceExportsTheSameCoordinates(String name, String job) throws IOException {
    String csv = AlidadeProcess.output(Release.copy(name, folder), "export data --job " + job);
    assertEquals(expectedExport(name, job), points(csv));
  }

  @Test
  void stationsLeftBehindAnAdjustmentAreNamedUntilTheyAreRecomputed() throws Exception {
    String warning = "the points measured from T1, T2 have not followed";
    Path released = Release.copy("office", folder).resolve("office.gpkg");
    String id = rows(released, "SELECT id FROM jobs WHERE job = 'network'").get(0);
    try (var office =
            AlidadeProcess.start(Release.copy("office", folder), OFFICE + Loopback.freePort());
        InputStream check =
            office
                .page()
                .resolve("/api/export?format=dxf&check=true&job=" + id)
                .toURL()
                .openStream()) {
      String notes = new String(check.readAllBytes(), UTF_8);
      assertTrue(notes.contains(warning), notes);
    }
    try (Mosquitto broker = new Mosquitto(folder);
        Subscriber sender = new Subscriber(broker.port(), "ts-02")) {
      DeviceFolder copy = DeviceFolder.copy("adjusted", folder, broker.port());
      try (var device = copy.run()) {
        device.page();
        Await.until(
            "the status names them",
            () -> sender.outdated.equals("[\"station T1\",\"station T2\"]"));
        assertTrue(exportNotes(copy.path()).contains(warning));
        sender.ask("again", "'op':'recompute'");
        Await.until("the status names none", () -> !sender.outdated.contains("station"));
        assertFalse(exportNotes(copy.path()).contains("have not followed"));
      }
    }
  }

  private static String exportNotes(Path device) {
    List<String> notes = new ArrayList<>();
    try (StoreSnapshot store = new StoreSnapshot(device.resolve("data"))) {
      JobExport job = new JobExport(store.job("network", null), ExportFormat.CSV, false);
      var layout =
          new ExportLayout(
              job.system().grid(),
              job.system().unit(),
              3,
              Column.USUAL,
              "",
              code -> true,
              job.control());
      try (Export export =
          new Export(ExportFormat.CSV, layout, OutputStream.nullOutputStream(), notes::add)) {
        job.writeTo(export, notes::add);
      }
    }
    return notes.toString();
  }

  @Test
  void theOfficeExportsTheSameCoordinates() throws IOException, SQLException {
    Path released = Release.copy("office", folder).resolve("office.gpkg");
    try (var office =
        AlidadeProcess.start(Release.copy("office", folder), OFFICE + Loopback.freePort())) {
      for (Job job :
          List.of(
              new Job("day", "bridge"), new Job("day", "yard"), new Job("adjusted", "network"))) {
        String id = rows(released, "SELECT id FROM jobs WHERE job = '" + job.name() + "'").get(0);
        URI export = office.page().resolve("/api/export?format=csv&job=" + id);
        try (InputStream csv = export.toURL().openStream()) {
          assertEquals(
              expectedExport(job.folder(), job.name()),
              points(new String(csv.readAllBytes(), UTF_8)));
        }
      }
    }
  }

  @Test
  void theOfficeDownloadsWhatTheDeviceExports() throws IOException, SQLException {
    Path released = Release.copy("office", folder).resolve("office.gpkg");
    Path device = Release.copy("adjusted", folder);
    String id = rows(released, "SELECT id FROM jobs WHERE job = 'network'").get(0);
    try (var office =
        AlidadeProcess.start(Release.copy("office", folder), OFFICE + Loopback.freePort())) {
      for (var asked :
          Map.of(
                  "dxf", "dxf",
                  "gkf", "gama",
                  "geojson&final=true", "geojson --final",
                  "csv&final=true&columns=point,height,station,flags,source",
                      "csv --final --columns point,height,station,flags,source")
              .entrySet()) {
        URI export = office.page().resolve("/api/export?job=" + id + "&format=" + asked.getKey());
        try (InputStream file = export.toURL().openStream()) {
          assertEquals(
              AlidadeProcess.output(
                  device, "export data --job network --format " + asked.getValue()),
              new String(file.readAllBytes(), UTF_8));
        }
      }
    }
  }

  @Test
  void theOfficeKeepsEveryRecordAndLayerAndCollectsTheNext() throws Exception {
    Path released = Release.copy("office", folder).resolve("office.gpkg");
    Path opened = Release.copy("office", folder).resolve("office.gpkg");
    String records = "SELECT device, store, seq, kind, state, body FROM records";
    List<String> before = rows(released, records + " ORDER BY id");
    try (Mosquitto broker = new Mosquitto(folder);
        Subscriber sender = new Subscriber(broker.port(), "ts-01");
        var office = AlidadeProcess.start(opened.getParent(), OFFICE + broker.port());
        var device = DeviceFolder.copy("day", folder, broker.port()).run()) {
      office.page();
      device.page();
      Await.until("the device is online", () -> sender.online);
      sender.ask("more", "'op':'control','point':'NEW','easting':691001,'northing':5334001");
      Await.until("the office has the new record", () -> hasRecordOf(opened, "NEW"));
    }
    assertEquals(before, rows(opened, records + " ORDER BY id LIMIT " + before.size()));
    for (String layer : rows(released, "SELECT table_name FROM gpkg_contents")) {
      String listing =
          "SELECT data_type, srs_id FROM gpkg_contents WHERE table_name = '" + layer + "'";
      assertEquals(rows(released, listing), rows(opened, listing), layer);
      String columns = "SELECT name FROM pragma_table_info('" + layer + "')";
      assertTrue(rows(opened, columns).containsAll(rows(released, columns)), layer);
      if (layer.startsWith("points")) {
        String places = "SELECT device, point, easting, northing, height, hex(geom) FROM " + layer;
        // These shots have given way to their adjusted positions.
        String replaced =
            " WHERE setup NOT NULL AND (job = 'bridge' AND point IN ('T1', 'T2')"
                + " OR job = 'network' AND point IN ('T1', 'T2', 'F', '2001', '2002', '2004'))";
        String kept = " WHERE fid NOT IN (SELECT fid FROM " + layer + replaced + ")";
        String order = " ORDER BY device, origin";
        assertEquals(rows(released, places + kept + order), rows(opened, places + order), layer);
      }
    }
  }

  /**
   * What today's export of a job must hold: the points that 0.1.0 exported. Where an export is
   * meant to differ from then, say how here, and leave the released file as it is.
   */
  private static List<Point> expectedExport(String name, String job) throws IOException {
    List<Point> then =
        points(Files.readString(Release.FOLDER.resolve("exports/" + name + "-" + job + ".csv")));
    // Adjusted positions, rows 14 to 19 of the one and 15 and 16 of the other, stand for their
    // shots.
    Stream<Integer> rows =
        switch (job) {
          case "network" -> Stream.of(14, 15, 16, 3, 17, 7, 18, 9, 12, 19, 20);
          case "bridge" -> Stream.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 16, 14, 17, 18, 19, 20);
          default -> Stream.iterate(0, row -> row + 1).limit(then.size());
        };
    return rows.map(then::get).toList();
  }

  /** Columns are found by name, so more may be added. No cell of these jobs is quoted. */
  private static List<Point> points(String csv) {
    List<List<String>> rows = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    List<Integer> at =
        Stream.of("point", "easting", "northing", "height", "code")
            .map(rows.get(0)::indexOf)
            .toList();
    assertTrue(rows.size() > 1, csv);
    return rows.stream()
        .skip(1)
        .map(row -> at.stream().map(row::get).toList())
        .map(
            cells ->
                new Point(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4)))
        .toList();
  }

  /** The topic and text of each record, from a copy that no later release has opened. */
  private List<String> releasedRecords(String name) throws IOException, SQLException {
    Path store = Release.copy(name, folder).resolve("data/jobs.sqlite");
    List<String> records = rows(store, "SELECT topic, body FROM record ORDER BY seq");
    assertFalse(records.isEmpty());
    return records;
  }

  private static String storeOf(String record) throws IOException {
    return JSON.readTree(record.substring(record.indexOf(' '))).get("store").asText();
  }

  private static boolean hasRecordOf(Path office, String point) {
    try {
      return !rows(office, "SELECT seq FROM records WHERE body LIKE '%\"" + point + "\"%'")
          .isEmpty();
    } catch (SQLException busy) {
      return false;
    }
  }

  /** Each row as its cells with spaces between. */
  private static List<String> rows(Path file, String query) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      List<String> rows = new ArrayList<>();
      while (result.next()) {
        List<String> cells = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          cells.add(result.getString(column));
        }
        rows.add(String.join(" ", cells));
      }
      return rows;
    }
  }

  private record Job(String folder, String name) {}

  private record Point(String name, String easting, String northing, String height, String code) {}

  /** Someone else's MQTT client, which knows a device only by its topics. */
  private static final class Subscriber implements AutoCloseable {
    /** The last level of the topic and the text, by {@code seq}. */
    final ConcurrentSkipListMap<Long, String> records = new ConcurrentSkipListMap<>();

    volatile boolean online;
    volatile String outdated = "";
    private final Map<String, JsonNode> replies = new ConcurrentHashMap<>();
    private final MqttClient client;
    private final String prefix;

    Subscriber(int port, String device) throws MqttException {
      prefix = "alidade/" + device + "/";
      client = new MqttClient("tcp://127.0.0.1:" + port, "subscriber", new MemoryPersistence());
      client.connect();
      client.subscribe(prefix + "#", 1, this::receive);
    }

    /** The reply to a command that must succeed; its fields are in single quotes. */
    JsonNode ask(String id, String fields) throws MqttException {
      String command = ("{'id':'" + id + "'," + fields + "}").replace('\'', '"');
      client.publish(prefix + "command", command.getBytes(UTF_8), 1, false);
      Await.until("the reply to " + command, () -> replies.containsKey(id));
      JsonNode reply = replies.get(id);
      assertTrue(reply.path("ok").asBoolean(), reply::toString);
      return reply;
    }

    private void receive(String topic, MqttMessage message) throws IOException {
      String level = topic.substring(prefix.length());
      String text = new String(message.getPayload(), UTF_8);
      JsonNode body = JSON.readTree(text);
      if (level.equals("status")) {
        online = body.path("online").asBoolean();
        outdated = body.path("outdated").toString();
      } else if (level.equals("reply")) {
        replies.put(body.path("id").asText(), body);
      } else if (body.has("store") && body.has("seq")) {
        records.put(body.get("seq").asLong(), level + " " + text);
      }
    }

    @Override
    public void close() throws MqttException {
      client.disconnect();
      client.close();
    }
  }
}
