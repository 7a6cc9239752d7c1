package org.alidade.simulator.days;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.alidade.config.GeoComSettings;
import org.alidade.config.SerialSettings;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.controller.store.StoredRecords;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.live.Status;
import org.alidade.simulator.crew.Emulators;
import org.alidade.simulator.geocom.GeoComStation;
import org.alidade.simulator.scene.MotorisedScene;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A day's work with the real firmware on an emulated instrument, by a crew whose only errors are
 * those that the test makes. Places are in metres from A; commands are JSON with single quotes.
 */
@SuppressWarnings("NullAway.Init") // Each test begins by starting the device.
abstract class Day {
  /** Control at the two ends of a street. */
  static final Mark A = new Mark("A", 0, 0, 520);

  static final Mark RO = new Mark("RO", -60, 110, 522);
  static final Mark Z = new Mark("Z", 560, 20, 524);
  static final Mark RZ = new Mark("RZ", 610, 130, 523);

  /** Traverse stations between them. */
  static final Mark T1 = new Mark("T1", 190, 30, 521);

  static final Mark T2 = new Mark("T2", 380, -15, 523);

  static final Mark P101 = new Mark("101", 150, 60, 520.4);
  static final Mark P102 = new Mark("102", 180, -25, 521.3);
  static final Mark P103 = new Mark("103", 200, 45, 519.8);

  static final String DOUBT = "orientation_in_doubt";
  static final String DIFFERS = "differs_from_known";
  static final String STALE = "source_corrected";
  static final String GEOCOM = "type = 'geocom'\n";

  /** In metres: what the rounding of readings leaves. */
  static final double EXACT = 0.001;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FAULTLESS =
      """
      version = 1
      [instrument.precision]
      direction_arcsec = 0
      zenith_arcsec = 0
      distance_mm = 0
      distance_ppm = 0
      instrument_centring_mm = 0
      target_centring_mm = 0
      instrument_height_mm = 0
      target_height_mm = 0
      """;

  /** A job's grid, with the metres in its unit and where A lies in it, in metres. */
  enum Ground {
    UTM("crs = 'EPSG:25832'", 1, 691_000, 5_334_000),
    STATE_PLANE("crs = 'EPSG:2263'", 1200 / 3937.0, 305_000, 62_000),
    LOCAL_FEET("crs = 'local'\nunit = 'ft'", 0.3048, 1000, 5000);

    final String keys;
    final double unit;
    final double east;
    final double north;

    Ground(String keys, double unit, double east, double north) {
      this.keys = keys;
      this.unit = unit;
      this.east = east;
      this.north = north;
    }
  }

  @TempDir Path folder;
  Ground ground = Ground.UTM;
  String job = "street";
  Tripod tripod;
  Cable<?> cable;

  /** Happens once, while the instrument is busy with its next distance. */
  final AtomicReference<Runnable> whileBusy = new AtomicReference<>(() -> {});

  private final AtomicInteger ids = new AtomicInteger();
  private Firmware firmware;

  void start() {
    start(GEOCOM);
  }

  void start(Ground on) {
    ground = on;
    start();
  }

  void start(String instrument) {
    if (!Files.exists(folder.resolve("control.csv"))) {
      writeControl(A, RO, Z, RZ);
    }
    write(
        "device.toml",
        """
        [device]
        id = 'ts-01'
        data_dir = 'data'
        [mqtt]
        url = 'tcp://127.0.0.1:%d'
        [job]
        name = '%s'
        control = 'control.csv'
        %s
        [instrument]
        port = '/dev/ttyUSB0'
        %s
        """
            .formatted(Loopback.freePort(), job, ground.keys, instrument));
    Settings settings = SettingsFile.read(folder.resolve("device.toml"));
    SimulatedSite site = SimulatedSite.of(Scenario.read(write("s.toml", FAULTLESS)), settings, 1);
    tripod = site.tripod();
    cable =
        settings.instrument().driver() instanceof GeoComSettings geocom
            ? new Cable<>(
                geocom.port(), false, out -> new GeoComStation(site.geocom(), watched(), out))
            : Emulators.cable((SerialSettings) settings.instrument().driver(), site, false);
    boot();
  }

  /** Restarts the device, which reads its files again. The instrument is not touched. */
  void restart() {
    stop();
    boot();
  }

  @AfterEach
  void stop() {
    firmware.close();
  }

  void writeControl(Mark... marks) {
    StringBuilder text = new StringBuilder("point,easting,northing,height\n");
    for (Mark mark : marks) {
      Mark at = inGrid(mark);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.5f,%.5f,%.5f\n",
              at.name(),
              inUnit(at.easting()),
              inUnit(at.northing()),
              inUnit(at.height())));
    }
    write("control.csv", text.toString());
  }

  JsonNode ask(String fields) {
    return ask("n" + ids.incrementAndGet(), fields);
  }

  JsonNode ask(String id, String fields) {
    String message = ("{'id':'" + id + "'," + fields + "}").replace('\'', '"');
    return parse(firmware.execute(Request.parse(message.getBytes(UTF_8))).json());
  }

  JsonNode done(String fields) {
    JsonNode reply = ask(fields);
    assertTrue(reply.path("ok").asBoolean(), () -> fields + " gave " + reply);
    return reply;
  }

  void refused(String fields, String words) {
    JsonNode reply = ask(fields);
    assertTrue(reply.path("error").asText().contains(words), reply::toString);
  }

  /** Carries the tripod there, and tells the device nothing. */
  void standOn(Mark station) {
    tripod.setUp(inGrid(station), 1.6);
  }

  void aim(Mark mark) {
    aim(mark, 1.5, false);
  }

  void aim(Mark mark, double height, boolean faceTwo) {
    tripod.aim(inGrid(mark), height, faceTwo);
  }

  JsonNode setUp(Mark station, Mark backsight) {
    standOn(station);
    aim(backsight);
    return done(setup(station.name(), backsight.name()));
  }

  String setup(String station, String backsight) {
    return "'op':'setup','station':'%s','instrument_height':%s,'backsight':'%s',%s"
        .formatted(station, inUnit(1.6), backsight, pole());
  }

  JsonNode freeStation(Mark station, Mark... control) {
    standOn(station);
    done(
        "'op':'setup_begin','method':'free','station':'%s','instrument_height':%s"
            .formatted(station.name(), inUnit(1.6)));
    for (Mark mark : control) {
      sight("setup_sight", mark);
    }
    return done("'op':'setup_accept'");
  }

  /** Aims at the pole on a mark, and sends an op with its name and the pole's height. */
  JsonNode sight(String op, Mark mark) {
    aim(mark);
    return done("'op':'%s','point':'%s',%s".formatted(op, mark.name(), pole()));
  }

  JsonNode shoot(Mark mark) {
    return sight("measure", mark);
  }

  JsonNode check(Mark mark) {
    aim(mark);
    return ask("'op':'check_backsight','backsight':'%s',%s".formatted(mark.name(), pole()));
  }

  /** Two sets with a turn of the circle between them, of targets whose heights are as typed. */
  JsonNode sets(double turnDegrees, Mark first, Mark second, double secondAsTyped) {
    JsonNode reply =
        done(
            "'op':'sets_start','sets':2,'targets':[{'point':'%s',%s},{'point':'%s','target_height':%s}]"
                .formatted(first.name(), pole(), second.name(), secondAsTyped));
    List<Mark> round = List.of(first, second, second, first);
    for (int i = 0; i < 8; i++) {
      turnCircle(i == 4 ? turnDegrees : 0);
      aim(round.get(i % 4), 1.5, i % 4 >= 2);
      reply = done("'op':'sets_sight','point':'" + round.get(i % 4).name() + "'");
    }
    return reply;
  }

  /** Nothing but a check can show this to the device. */
  void turnCircle(double degrees) {
    tripod.knock(Math.toRadians(degrees), 0);
  }

  /** The instrument restarts, with another zero. */
  void changeBattery(double degrees) {
    turnCircle(degrees);
    cable.powerCycle();
    Await.until("the instrument is back", () -> ask("'op':'change_face'").path("ok").asBoolean());
  }

  Status status() {
    return firmware.status();
  }

  /** All records in order. */
  List<JsonNode> records() {
    List<JsonNode> all = new ArrayList<>();
    try (StoredRecords store = firmware.openRecords()) {
      for (StoredRecord one = store.numbered(1).orElse(null);
          one != null;
          one = store.numbered(one.seq() + 1).orElse(null)) {
        all.add(parse(new String(one.body(), UTF_8)));
      }
    }
    return all;
  }

  /** The current points and setups by their origins, as any subscriber would settle them. */
  Map<Long, JsonNode> current() {
    Map<Long, JsonNode> lines = new TreeMap<>();
    for (JsonNode record : records()) {
      long seq = record.path("seq").asLong();
      if (record.has("withdraws")) {
        lines.values().removeIf(one -> one.path("seq").equals(record.path("withdraws")));
      } else if (record.has("easting")) {
        lines.put(record.path("origin").asLong(seq), record);
      }
    }
    return lines;
  }

  List<JsonNode> points(String name) {
    return current().values().stream()
        .filter(one -> one.path("point").asText().equals(name))
        .toList();
  }

  /** The newest current point of that name. */
  JsonNode point(String name) {
    return points(name).stream().reduce((older, newer) -> newer).orElseThrow();
  }

  /** How far a record or a reply is from the truth, in metres. */
  double miss(JsonNode found, Mark truth) {
    Mark at = inGrid(truth);
    return Math.hypot(
        Math.hypot(
            found.get("easting").asDouble() * ground.unit - at.easting(),
            found.get("northing").asDouble() * ground.unit - at.northing()),
        found.get("height").asDouble() * ground.unit - at.height());
  }

  /** Each is where it really is, and has no flag. */
  void assertRight(Mark... marks) {
    for (Mark mark : marks) {
      JsonNode point = point(mark.name());
      assertEquals(0, miss(point, mark), EXACT, point::toString);
      assertFlags(point);
    }
  }

  /** The clock's flag depends on the machine, and is left out. */
  static void assertFlags(JsonNode found, String... expected) {
    assertEquals(Set.of(expected), flags(found), found::toString);
  }

  static Set<String> flags(JsonNode found) {
    Set<String> flags = new TreeSet<>();
    found.get("flags").forEach(flag -> flags.add(flag.asText()));
    flags.remove("clock_unsynchronised");
    return flags;
  }

  static void assertWarns(JsonNode reply, String words) {
    assertTrue(reply.path("warning").asText().contains(words), reply::toString);
  }

  static void assertFails(JsonNode reply) {
    assertFalse(reply.path("ok").asBoolean(), reply::toString);
  }

  static Mark moved(Mark mark, double east, double north, double up) {
    return new Mark(
        mark.name(), mark.easting() + east, mark.northing() + north, mark.height() + up);
  }

  static Mark called(String name, Mark mark) {
    return new Mark(name, mark.easting(), mark.northing(), mark.height());
  }

  /** A place's coordinates, as the fields of a command. */
  String at(Mark mark) {
    Mark at = inGrid(mark);
    return "'easting':%s,'northing':%s,'height':%s"
        .formatted(inUnit(at.easting()), inUnit(at.northing()), inUnit(at.height()));
  }

  String control(Mark mark) {
    return "'op':'control','point':'" + mark.name() + "'," + at(mark);
  }

  double inUnit(double metres) {
    return metres / ground.unit;
  }

  String pole() {
    return "'target_height':" + inUnit(1.5);
  }

  private Mark inGrid(Mark mark) {
    return moved(mark, ground.east, ground.north, 0);
  }

  private void boot() {
    try {
      firmware = Firmware.start(SettingsFile.read(folder.resolve("device.toml")), cable, any -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private MotorisedScene watched() {
    return (MotorisedScene)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {MotorisedScene.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(tripod, arguments);
              if (method.getName().equals("distance")) {
                whileBusy.getAndSet(() -> {}).run();
              }
              return result;
            });
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
