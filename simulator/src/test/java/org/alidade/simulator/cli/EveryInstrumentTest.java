package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code simulate} and {@code playback}, on each type of instrument. */
class EveryInstrumentTest {
  @TempDir Path folder;
  private Mosquitto broker;

  @BeforeEach
  void start() {
    broker = new Mosquitto(folder);
  }

  @AfterEach
  void stop() {
    if (broker != null) {
      broker.close();
    }
  }

  private Path config(String kind) {
    return Instruments.config(
        folder.resolve("device.toml"), broker.port(), kind, folder + "/no-such-port", "");
  }

  private Path scenario(List<String> faults) {
    StringBuilder text = new StringBuilder("version = 1\n");
    for (int i = 0; i < faults.size(); i++) {
      text.append("[[fault]]\nkind = \"%s\"\nshot = %d\n".formatted(faults.get(i), 2 * i + 2));
    }
    return Device.write(folder.resolve("scenario.toml"), text.toString());
  }

  /** The refusal of an unknown fault lists the known ones, so no new one escapes this test. */
  private List<String> faultsOf(Path config) {
    Settings settings = SettingsFile.read(config);
    Path file = scenario(List.of("gremlins"));
    SimulatedSite site = SimulatedSite.of(Scenario.read(file), settings, 1);
    String refusal =
        assertThrows(InputException.class, () -> new Crew(settings, site, 1, false)).getMessage();
    String start = file + ":3: fault.kind: \"gremlins\" is not known. Use one of: ";
    assertTrue(refusal.startsWith(start + "pulled-cable, power-cycle, "), refusal);
    return List.of(refusal.substring(start.length()).split(", ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensor-head", "geocom", "geocom-weather", "gsi", "gsi-keypad", "topcon"})
  void noFaultGivesAWrongPointAndTheLogPlaysEachOneBack(String kind) throws IOException {
    Path config = config(kind);
    // A wrong prism constant in the instrument is trusted by design, and recorded with the point.
    List<String> faults =
        faultsOf(config).stream().filter(name -> !name.equals("other-corrections")).toList();
    if (kind.equals("gsi-keypad")) {
      // A record that never comes is waited for a whole minute.
      faults = List.of("pulled-cable", "power-cycle");
    }
    int shots = 2 * faults.size() + 1;
    Path log = folder.resolve("wire.log");
    List<String[]> rows =
        Run.rows(
            "simulate",
            "--config",
            config,
            "--scenario",
            scenario(faults),
            "--shots",
            shots,
            "--rate",
            1000,
            "--wire-log",
            log);
    assertEquals(shots, rows.size());
    for (int i = 0; i < shots; i++) {
      for (int miss = 4; miss < 7; miss++) {
        assertEquals(
            0,
            Double.parseDouble(rows.get(i)[miss]),
            5 * Double.parseDouble(rows.get(i)[miss + 3]),
            "shot " + (i + 1) + " of " + faults);
      }
    }
    List<String> failures =
        Files.readAllLines(log).stream().filter(line -> line.contains(" driver failed ")).toList();
    List<String[]> played = Run.rows("playback", "--config", config, log);
    assertFalse(failures.isEmpty());
    assertEquals(failures.size(), played.stream().filter(row -> !row[6].isEmpty()).count());
    assertTrue(played.stream().filter(row -> !row[5].isEmpty()).count() > shots);
  }

  @ParameterizedTest
  @ValueSource(strings = {"geocom", "geocom-weather", "gsi", "gsi-keypad", "topcon"})
  void replaysAFieldBookToTheResolutionOfTheProtocol(String kind) {
    Path book =
        Device.write(
            folder.resolve("book.csv"),
            """
            station,instrument_height,target,target_height,hz,v,slope_distance
            A,1.5,B,1.5,10,90,100
            A,1.5,1,1.5,100,90,50
            A,1.5,2,2.0,220.5,272.25,83.217
            """);
    Device.write(
        folder.resolve("control.csv"),
        "point,easting,northing,height\nA,500000,5400000,0\nB,500000,5400099.96,0\n");
    Path config =
        Instruments.config(
            folder.resolve("device.toml"),
            broker.port(),
            kind,
            "tcp://127.0.0.1:" + broker.port(),
            "control = \"control.csv\"");
    List<String[]> rows =
        Run.rows("simulate", "--config", config, "--replay", book, "--rate", 1000);
    assertEquals("B12", rows.stream().map(row -> row[0]).collect(Collectors.joining()));
    // Due east on the central meridian, where the scale is 0.9996.
    assertEquals(500_049.98, Double.parseDouble(rows.get(1)[1]), 0.001);
    for (String[] row : rows) {
      for (int miss = 4; miss < 7; miss++) {
        assertEquals(0, Double.parseDouble(row[miss]), 0.001);
      }
    }
  }
}
