package org.alidade.cli.doctor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.cli.Alidade;
import org.alidade.cli.Run;
import org.alidade.cli.doctor.StandInBuses.Ended;
import org.alidade.protocol.Topic;
import org.alidade.testkit.Await;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Mosquitto;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
  @TempDir private Path folder;

  private static void assertLine(String output, String verdict, String check, String words) {
    assertTrue(
        output
            .lines()
            .anyMatch(line -> line.matches(verdict + " +" + check + " .*") && line.contains(words)),
        output);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void passesAWellHeadAndThenFindsEachOfItsFaults() throws Exception {
    try (StandInBuses buses = new StandInBuses(folder);
        Mosquitto broker = new Mosquitto(folder)) {
      String file = buses.configuration(broker.port()).toString();
      Ended well = buses.run(Alidade.class, "doctor", "--config", file);
      assertEquals(0, well.exit(), well.output());
      assertLine(well.output(), "ok", "horizontal", "/dev/spidev0.0 reads 36.2993°");
      assertLine(well.output(), "ok", "distance", "answers");
      assertLine(well.output(), "ok", "tilt", "455″ along, 2432″ across");
      assertLine(well.output(), "ok", "weather", "25.1 °C, 1006.5 hPa, 55 %");
      assertLine(well.output(), "ok", "broker", "accepts");
      assertLine(well.output(), "note", "head", "not commissioned");
      assertFalse(Files.exists(folder.resolve("data")));

      Files.delete(buses.device("spidev0.0"));
      Files.writeString(buses.device("spidev1.0"), "");
      Files.delete(buses.device("laser"));
      Ended ill = buses.run(Alidade.class, "doctor", "--config", file);
      assertEquals(1, ill.exit(), ill.output());
      assertLine(ill.output(), "FAIL", "horizontal", "dtparam=spi=on");
      assertLine(ill.output(), "ok", "vertical", "90.0000°");
      assertLine(ill.output(), "FAIL", "distance", "Plug the adapter in");
      assertLine(ill.output(), "FAIL", "tilt", "supply and wiring");
      assertLine(ill.output(), "ok", "weather", "25.1 °C");
    }
  }

  @Test
  void leavesARunningFirmwareItsPortAndItsBroker() throws Exception {
    try (StandInBuses buses = new StandInBuses(folder);
        Mosquitto broker = new Mosquitto(folder)) {
      Path file = buses.configuration(broker.port());
      Path log = folder.resolve("firmware.log");
      Process firmware = buses.start(log, Alidade.class, "run", "--config", file.toString());
      try {
        String commands = Topic.COMMAND.of("ts-01");
        Await.until("the firmware is online", () -> broker.hasSubscription(commands));
        Run same = Run.of("doctor", "--config", file.toString());
        assertEquals(1, same.exit());
        assertLine(same.out(), "FAIL", "firmware", "holds the instrument's port");
        assertLine(same.out(), "ok", "broker", "accepts");
        assertFalse(same.out().contains("horizontal"), same.out());

        Path other =
            Files.writeString(
                folder.resolve("other.toml"), read(file).replace("\"data\"", "\"other\""));
        assertLine(
            Run.of("doctor", "--config", other.toString()).out(),
            "FAIL",
            "distance",
            "a running firmware (process " + firmware.pid() + ") holds");

        // The firmware and each doctor subscribed once, under three names.
        List<String> clients =
            read(folder.resolve("mosquitto.log"))
                .lines()
                .filter(line -> line.endsWith(commands))
                .map(line -> line.split(" ", -1)[1])
                .toList();
        assertEquals(3, clients.size(), clients::toString);
        assertEquals(3, clients.stream().distinct().count(), clients::toString);
      } finally {
        firmware.destroyForcibly().waitFor();
      }
    }
  }

  @Test
  void refusesABadFile() throws IOException {
    Path file = Files.writeString(folder.resolve("device.toml"), "[device]\nid = 7\n");
    Run run = Run.of("doctor", "--config", file.toString());
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains("device.toml:2"), run.err());
  }

  @Test
  void commissioningTakesReadingsFromTheBusesAndEndsWithItsInput() throws Exception {
    try (StandInBuses buses = new StandInBuses(folder)) {
      String file = buses.configuration(Loopback.freePort()).toString();
      Path log = folder.resolve("doctor.log");
      Process doctor = buses.start(log, Alidade.class, "doctor", "--commission", "--config", file);
      try {
        doctor.getOutputStream().write(new byte[] {'\n', '\n'});
        doctor.getOutputStream().close();
        Await.until("the doctor has ended", () -> !doctor.isAlive());
        assertEquals(1, doctor.exitValue(), read(log));
        assertTrue(read(log).contains("2 of 8") && read(log).contains("moved by 0°"), read(log));
      } finally {
        doctor.destroyForcibly();
      }
    }
  }
}
