package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.alidade.config.Settings;
import org.alidade.instruments.Board;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Await;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A broker, an office, and a device on three known points that the office commands. */
abstract class OfficeSession {
  static final String CONTROL =
      """
      point,easting,northing,height
      S,691000,5334000,520
      B,691030,5334040,521
      P,690980,5334010,519.5
      """;
  static final String SETUP =
      "'op':'setup','station':'S','instrument_height':1.6,'backsight':'B','target_height':1.3";
  static final String MEASURE = "'op':'measure','point':'P','code':'PEG','target_height':2";

  @TempDir Path folder;
  Mosquitto broker;
  Wiretap office;
  SimulatedSite site;
  Crew crew;
  private int ids;
  String moreTables = "";
  String instrument = "type = 'sensor-head'";
  String scenario = "";
  boolean realTime;

  /** Is handed each emulated board before the firmware opens it. */
  UnaryOperator<Board> tap = UnaryOperator.identity();

  @BeforeEach
  void start() throws IOException {
    broker = new Mosquitto(folder);
    office = new Wiretap(broker.port());
    Device.write(folder.resolve("control.csv"), CONTROL);
  }

  @AfterEach
  void stop() {
    if (crew != null) {
      crew.close();
    }
    if (broker != null) {
      office.close();
      broker.close();
    }
  }

  void startDevice(String crs) throws IOException {
    String job = "crs = \"" + crs + "\"\ncontrol = \"control.csv\"" + moreTables;
    Settings settings =
        SettingsFile.read(
            Device.config(folder.resolve("device.toml"), broker.port(), instrument, job));
    Path truth = Device.write(folder.resolve("scenario.toml"), "version = 1\n" + scenario);
    site = site == null ? SimulatedSite.of(Scenario.read(truth), settings, 7) : site;
    int before = office.texts("status").size();
    crew = new Crew(settings, site, 7, realTime, tap);
    Await.until(
        "the device is online",
        () ->
            office.messages("status").stream().skip(before).anyMatch(s -> s.bool("online", false)));
  }

  void restart(String crs) throws IOException {
    crew.close();
    office.await("status", status -> !status.bool("online", true));
    startDevice(crs);
  }

  JsonIn done(String fields) {
    JsonIn reply = office.ask("{'id':'c" + ++ids + "'," + fields + "}");
    assertTrue(reply.bool("ok", false), () -> reply.text("error"));
    assertEquals("c" + ids, reply.text("id"));
    return reply;
  }

  JsonIn refused(String fields, String cause) {
    JsonIn reply = office.ask("{'id':'c" + ++ids + "'," + fields + "}");
    assertFalse(reply.bool("ok", true));
    assertTrue(reply.text("error").contains(cause), reply.text("error"));
    return reply;
  }

  static void assertAtP(JsonIn message) {
    assertEquals(690_980, message.number("easting"), 0.01);
    assertEquals(5_334_010, message.number("northing"), 0.01);
    assertEquals(519.5, message.number("height"), 0.01);
  }
}
