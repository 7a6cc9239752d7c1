package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.alidade.cli.Alidade;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.instruments.Board;
import org.alidade.instruments.board.RaspberryPi;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.crew.Emulation;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The firmware on its real ports, jSerialComm and TCP, against the served emulators in real time.
 */
class EmulateTest {
  @TempDir Path folder;

  private Path config(String kind, String port) {
    return Instruments.config(folder.resolve("device.toml"), Loopback.freePort(), kind, port, "");
  }

  private static List<String> emulate(int exit, String orders, String... arguments) {
    var out = new ByteArrayOutputStream();
    var in = new ByteArrayInputStream(orders.getBytes(UTF_8));
    assertEquals(
        exit, Alidade.run(Desktop.COMMANDS, in, out, out, arguments), () -> out.toString(UTF_8));
    return out.toString(UTF_8).lines().toList();
  }

  /** All at once, since each spends its seconds waiting for the instrument. */
  @Test
  void measuresAndReconnectsAfterAnOutage() throws Exception {
    Outside.program("socat");
    List<Callable<Void>> cases =
        List.of(
            () -> rideOut("geocom", true),
            () -> rideOut("geocom", false),
            () -> rideOut("gsi", false),
            () -> rideOut("topcon", false));
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Void> each : threads.invokeAll(cases)) {
        each.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  private Void rideOut(String kind, boolean tcp) throws IOException {
    Path own = Files.createTempDirectory(folder, kind);
    Path config = own.resolve("device.toml");
    String port = tcp ? "tcp://127.0.0.1:" + Loopback.freePort() : own + "/ttyTS";
    // Another port: a socat that is being started may hold this process's listener for a moment.
    Instruments.config(
        config, Loopback.freePort(), kind, "tcp://127.0.0.1:" + Loopback.freePort(), "");
    emulate(
        0,
        "quit",
        "emulate",
        "--config=" + config,
        "--write-control=" + own.resolve("control.csv"));
    Instruments.config(config, Loopback.freePort(), kind, port, "control = \"control.csv\"");
    Settings settings = SettingsFile.read(config);
    SimulatedSite site = SimulatedSite.of(Scenario.standard(), settings, 1);
    try (Emulation emulation = new Emulation(settings, site, 1, null, Throwable::printStackTrace);
        Board pi = new RaspberryPi();
        Firmware firmware = Firmware.start(settings, pi, command -> {})) {
      execute(firmware, emulation.obey("setup"));
      assertFalse(firmware.status().orientationInDoubt());

      emulation.obey("fault " + (tcp ? "power-cycle" : "pulled-cable"));
      Await.until("the loss shows", () -> firmware.status().orientationInDoubt());
      assertTrue(tcp || !firmware.status().instrument().connected());
      emulation.obey("mend");
      Await.until("it is back", () -> firmware.status().instrument().connected());
      assertTrue(firmware.status().orientationInDoubt());

      execute(firmware, emulation.obey("setup"));
      JsonIn point = execute(firmware, emulation.obey("next"));
      JsonIn truth = JsonIn.parse(emulation.obey("truth"));
      for (String axis : List.of("easting", "northing", "height")) {
        assertEquals(
            truth.number(axis), point.number(axis), 5 * point.object("sigma").number(axis));
      }
      assertFalse(firmware.status().orientationInDoubt());
    }
    return null;
  }

  private static JsonIn execute(Firmware firmware, byte[] command) {
    JsonIn reply = firmware.execute(((Request.Valid) Request.parse(command)).command()).fields();
    assertFalse(reply.has("error"), () -> reply.text("error"));
    return reply;
  }

  @Test
  void answersEveryOrderWithOneLine() {
    Path config = config("geocom", "tcp://127.0.0.1:" + Loopback.freePort());
    String orders =
        "stand ST2 1.6\r\n\ntruth\naim RO2 2\naim X 2\naim RO2 NaN\nfault x\nrecord\ndance\nQuit\n";
    List<String> answers = emulate(0, orders, "emulate", "--config=" + config);
    List<String> expected =
        List.of(
            "\"port\":\"tcp:",
            "{\"ok\":true}",
            "aimed at nothing",
            "\"op\":\"measure\",\"point\":\"RO2\"",
            "X is no control mark",
            "NaN is no height",
            "x is no fault",
            "is polled",
            "no order");
    assertEquals(expected.size(), answers.size());
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(answers.get(i).contains(expected.get(i)), answers.get(i));
    }
  }

  @Test
  void replacesNoFileAndServesNoSensorHead() throws IOException {
    Path file = Device.write(folder.resolve("precious"), "mine");
    String config = "--config=" + config("geocom", "tcp://127.0.0.1:" + Loopback.freePort());
    assertTrue(
        emulate(2, "quit", "emulate", config, "--port=" + file).get(0).contains("exists already"));
    assertTrue(
        emulate(2, "quit", "emulate", config, "--write-control=" + file)
            .get(0)
            .contains("holds something else"));
    assertEquals("mine", Files.readString(file));
    config("sensor-head", "");
    assertTrue(emulate(2, "quit", "emulate", config).get(0).contains("Use alidade simulate"));
  }
}
