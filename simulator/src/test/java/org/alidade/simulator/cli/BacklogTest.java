package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacklogTest {
  @TempDir Path folder;
  private final int port = Loopback.freePort();

  private Path config() {
    return Device.config(folder, port, "crs = \"EPSG:25832\"");
  }

  private Crew surveyWithNoBroker(int shots) throws IOException {
    Settings settings = SettingsFile.read(config());
    Crew crew = new Crew(settings, SimulatedSite.of(Scenario.standard(), settings, 1), 1, false);
    crew.survey(shots, new ShotPace(Double.POSITIVE_INFINITY), result -> {});
    assertEquals(shots + 1, crew.firmware().status().backlog());
    return crew;
  }

  @Test
  void aLaterStartDeliversTheBacklogOnceAndInOrder() throws IOException {
    surveyWithNoBroker(300).close();
    try (Mosquitto broker = new Mosquitto(folder, port);
        Wiretap office = new Wiretap(broker.port())) {
      Run.lines("simulate", "--config", config(), "--shots", 0);
      Run.lines("simulate", "--config", config(), "--shots", 1, "--rate", 100);
      office.await("point", point -> point.integer("seq") == 303);
      List<Long> expected = LongStream.rangeClosed(2, 303).filter(n -> n != 302).boxed().toList();
      assertEquals(expected, office.messages("point").stream().map(p -> p.integer("seq")).toList());
      assertEquals(
          301, office.messages("point").stream().map(p -> p.text("point")).distinct().count());
    }
  }

  @Test
  void findsABrokerThatComesLateAndAgainAfterItRestarts() throws IOException {
    try (Crew crew = surveyWithNoBroker(5)) {
      for (int start = 1; start <= 2; start++) {
        try (Mosquitto broker = new Mosquitto(folder, port);
            Wiretap office = new Wiretap(broker.port())) {
          long seq = 6L * start;
          office.await("status", s -> s.integer("seq") == seq && s.integer("backlog") == 0);
        }
        crew.survey(5, new ShotPace(Double.POSITIVE_INFINITY), result -> {});
      }
    }
  }
}
