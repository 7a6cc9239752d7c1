package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.demo.EmbeddedBroker;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Authority;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class StrangersTest {
  private static BrokerOptions options(String... words) {
    return CommandLine.populateCommand(new BrokerOptions(), words);
  }

  @Test
  void theOfficeMustBeToldToUsePlainTcpBeyondLoopback() {
    String url = "--broker=tcp://office.invalid";
    String refusal = assertThrows(InputException.class, options(url)::endpoint).toString();
    assertTrue(refusal.contains("--allow-plain-tcp"), refusal);
    assertEquals(1883, options(url, "--allow-plain-tcp").endpoint().url().getPort());
  }

  @Test
  void aDeviceGoesOnMeasuringWhileItRefusesTheBroker(@TempDir Path folder) throws IOException {
    Authority ca = new Authority(folder);
    ca.issue("broker", "IP:127.0.0.1", -1);
    int port = Loopback.freePort();
    Path config = Device.config(folder, port, "crs = 'EPSG:25832'");
    Files.writeString(folder.resolve("word"), "hunter2\n");
    String keys = "ca_file = 'ca.crt'\nusername = 'u'\npassword_file = 'word'\nurl = \"ssl";
    Files.writeString(config, Files.readString(config).replace("url = \"tcp", keys));
    String checked = Run.lines("config", "check", config).toString();
    assertTrue(checked.contains("u, with a password") && !checked.contains("hunter2"), checked);
    Settings settings = SettingsFile.read(config);
    try (Mosquitto broker = new Mosquitto(folder, port, ca.shippedConfiguration(port));
        Crew crew =
            new Crew(settings, SimulatedSite.of(Scenario.standard(), settings, 1), 1, false)) {
      crew.survey(3, new ShotPace(Double.POSITIVE_INFINITY), result -> {});
      assertEquals(4, crew.firmware().status().backlog());
      assertFalse(broker.hasSubscription("alidade/ts-01/command"));
    }
  }

  @Test
  void theEmbeddedBrokerListensOnLoopbackAlone() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/net/tcp")));
    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      String port = String.format(Locale.ROOT, ":%04X", broker.url().getPort());
      Path six = Path.of("/proc/net/tcp6");
      String table =
          Files.readString(Path.of("/proc/net/tcp"))
              + (Files.exists(six) ? Files.readString(six) : "");
      List<String> bound =
          table
              .lines()
              .map(line -> line.strip().split(" +", -1))
              .filter(row -> row[1].endsWith(port) && row[3].equals("0A"))
              .map(row -> row[1].replace("0000000000000000FFFF0000", ""))
              .toList();
      assertEquals(List.of("0100007F" + port), bound);
    }
  }
}
