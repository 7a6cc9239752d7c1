package org.alidade.cli.doctor;

import static java.lang.Math.toDegrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.alidade.cli.Alidade;
import org.alidade.cli.doctor.StandInBuses.Ended;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.board.RaspberryPi;
import org.alidade.instruments.driver.Drivers;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.survey.correction.Reading;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The production board and Pi4J's linuxfs providers, down to the system calls. */
class RealBusesTest {
  /** The published values of the frames: Hz, V, distance, tilt along and across, °C and hPa. */
  private static final String SHOT = "36.2992573 90.0000000 1.526 0.12634 0.67566 25.08 1006.53";

  private static final List<String> DEVICES =
      List.of("spidev0.0", "spidev0.1", "spidev1.0", "i2c-1");

  private static List<String> printed = List.of();
  private static List<String> log = List.of();

  /** Measures, and then breaks and mends each bus in turn. */
  static final class Shots {
    private Shots() {}

    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      try (Board board = new RaspberryPi();
          Instrument head =
              Drivers.instrument(SettingsFile.read(file).instrument().driver(), board)) {
        head.open();
        shoot("first", head);
        for (String device : DEVICES) {
          Path broken = Files.createFile(file.resolveSibling(device + ".broken"));
          shoot(device + " broken", head);
          Files.delete(broken);
          head.open();
          shoot(device + " mended", head);
        }
      }
    }

    private static void shoot(String when, Instrument head) {
      Reading r = new Reading();
      Fault fault = head.measure(r);
      if (fault != null) {
        System.out.printf("%s: %s %s%n", when, fault.sensor(), fault.kind());
        return;
      }
      System.out.printf(
          Locale.ROOT,
          "%s: %.7f %.7f %.3f %.5f %.5f %.2f %.2f%n",
          when,
          toDegrees(r.horizontal()),
          toDegrees(r.vertical()),
          r.slope(),
          toDegrees(r.tiltAlong()),
          toDegrees(r.tiltAcross()),
          r.celsius(),
          r.hectopascals());
    }
  }

  @BeforeAll
  static void measure(@TempDir Path folder) throws Exception {
    try (StandInBuses buses = new StandInBuses(folder)) {
      Ended shots = buses.run(Shots.class, buses.configuration(Loopback.freePort()).toString());
      assertEquals(0, shots.exit(), shots.output());
      printed = shots.output().lines().toList();
      log = buses.log();
    }
  }

  private static List<String> logged(String start) {
    return log.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .distinct()
        .toList();
  }

  @Test
  void readsThePublishedFrames() {
    assertEquals("first: " + SHOT, printed.get(0));
  }

  @ParameterizedTest
  @CsvSource({"spidev0.0, 3, 1000000", "spidev0.1, 3, 500000", "spidev1.0, 0, 2000000"})
  void setsModeAndSpeedWhateverTheDeviceWasLeftIn(String device, int mode, int hertz) {
    assertEquals(
        List.of("mode " + mode + ", " + hertz + " Hz, 8 bits, MSB first, select high"),
        logged(device + " transfer: "));
  }

  @Test
  void clocksAksimAndSsiEncodersInTheirOwnModes(@TempDir Path folder) throws Exception {
    try (StandInBuses buses = new StandInBuses(folder)) {
      // Built from the protocols: 703710 of 20 bits, and 5000 of 13 bits in Gray code.
      Files.writeString(buses.device("spidev0.0"), "* ABCDE320");
      Files.writeString(buses.device("spidev0.1"), "* E93000");
      Path file = buses.configuration(Loopback.freePort());
      String encoders =
          "horizontal.type = 'aksim-2'\nvertical.type = 'ssi-gray'\nvertical.bits = 13";
      Files.writeString(file, Files.readString(file).replace("horizontal.bits = 22", encoders));
      String output = buses.run(Alidade.class, "doctor", "--config", file.toString()).output();
      assertTrue(output.contains("241.5997°") && output.contains("219.7266°"), output);
      assertEquals(
          List.of("spidev0.0 transfer: mode 1", "spidev0.1 transfer: mode 2"),
          buses.log().stream()
              .filter(line -> line.matches("spidev0.. transfer.*"))
              .map(line -> line.substring(0, line.indexOf(',')))
              .distinct()
              .toList());
    }
  }

  @Test
  void resetsTheWeatherSensorAndAsksForOneShot() {
    assertEquals(List.of("E0 B6", "F2 01", "F4 25"), logged("i2c-1 write: "));
  }

  @ParameterizedTest
  @CsvSource({"spidev0.0, horizontal", "spidev0.1, vertical", "spidev1.0, tilt", "i2c-1, weather"})
  void refusesTheShotWhenATransferFailsAndThenRecovers(String device, String sensor) {
    assertTrue(printed.contains(device + " broken: " + sensor + " LINK"), printed::toString);
    assertTrue(printed.contains(device + " mended: " + SHOT), printed::toString);
  }

  @Test
  void closesEveryDeviceThatItOpened() {
    for (String device : DEVICES) {
      int opened = Collections.frequency(log, device + " opened");
      assertTrue(opened > 0, device);
      assertEquals(opened, Collections.frequency(log, device + " closed"), device);
    }
  }

  @ParameterizedTest
  @CsvSource({"spidev0.0, dtparam=spi=on", "i2c-1, dtparam=i2c_arm=on"})
  void runFailsAndSaysWhyWithoutABus(String device, String mend, @TempDir Path folder)
      throws Exception {
    try (StandInBuses buses = new StandInBuses(folder)) {
      Files.delete(buses.device(device));
      String file = buses.configuration(Loopback.freePort()).toString();
      Ended run = buses.run(Alidade.class, "run", "--config", file);
      assertEquals(1, run.exit(), run.output());
      assertTrue(run.output().contains("/dev/" + device + " does not exist"), run.output());
      assertTrue(run.output().contains(mend), run.output());
      assertFalse(run.output().contains("is measuring"), run.output());
    }
  }
}
