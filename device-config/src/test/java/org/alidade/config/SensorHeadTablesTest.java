package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.alidade.InputException;
import org.alidade.config.SensorHeadSettings.ChipAxis;
import org.alidade.config.SensorHeadSettings.SpiPort;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.config.toml.ConfigTable;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorHeadTablesTest {
  private static SensorHeadSettings read(String text) {
    ConfigTable top = ConfigTable.parse(Path.of("device.toml"), text);
    ConfigTable instrument = top.table("instrument");
    instrument.text("type", "");
    SensorHeadSettings head = SensorHeadTables.read(instrument);
    top.finish();
    return head;
  }

  @Test
  void makesAFullHeadOfTheTypeAlone() {
    assertEquals(SensorHeadSettings.DEFAULT, read("[instrument]\ntype = 'sensor-head'"));
  }

  @Test
  void hasTheDefaultsThatTheManualShows() throws IOException {
    String manual = Files.readString(Outside.root().resolve("docs/sensor-head.md"));
    int start = manual.indexOf("```toml") + "```toml".length();
    assertEquals(
        SensorHeadSettings.DEFAULT, read(manual.substring(start, manual.indexOf("```", start))));
  }

  @Test
  void readsWiringAndMountingIntoRadians() {
    SensorHeadSettings head =
        read(
            """
            [instrument]
            max_movement_arcsec = 36
            vertical = { type = "BiSS-C", spi_bus = 3, bits = 32, reversed = true, zero_deg = 90 }
            distance = { port = "/dev/ttyUSB0", baud = 115200 }
            tilt = { along = "-Y", across = "-x", across_zero_arcsec = -360, samples = 16 }
            weather = { i2c_address = 0x77 }
            trigger = { gpio = 5 }
            """);
    assertEquals(0.01, Math.toDegrees(head.maxMovement()), 1e-15);
    assertEquals(new SpiPort(3, 1, 1_000_000), head.vertical().spi());
    assertEquals(32, head.vertical().bits());
    assertTrue(head.vertical().reversed());
    assertEquals(Math.PI / 2, head.vertical().zero());
    assertEquals("/dev/ttyUSB0", head.distance().port());
    assertEquals(115_200, head.distance().baud());
    assertEquals(ChipAxis.MINUS_Y, head.tilt().along().axis());
    assertEquals(ChipAxis.MINUS_X, head.tilt().across().axis());
    assertEquals(-0.1, Math.toDegrees(head.tilt().across().zero()), 1e-15);
    assertEquals(16, head.tilt().samples());
    assertEquals(new WeatherSensor(1, 0x77), head.weather());
    assertEquals(OptionalInt.of(5), head.triggerGpio());
  }

  @Test
  void freesTheWiresOfPartsThatAreSwitchedOff() {
    SensorHeadSettings head =
        read(
            """
            [instrument]
            tilt = { enabled = false, spi_bus = 0 }
            weather.enabled = false
            trigger.enabled = false
            light.gpio = 23
            """);
    assertNull(head.tilt());
    assertNull(head.weather());
    assertEquals(OptionalInt.empty(), head.triggerGpio());
    assertEquals(OptionalInt.of(23), head.lightGpio());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vertical   | chip_select = 0  | /dev/spidev0.0 is also used by [instrument.horizontal]
          light      | gpio = 23        | GPIO 23 is also used by [instrument.trigger]
          tilt       | along = "+y"     | same axis
          tilt       | samples = 1      | from 8 to 1024
          weather    | i2c_address = 76 | with the 0x
          horizontal | zero = 12        | zero_deg
          horizontal | type = "endat"   | biss-c
          """)
  void namesTheLineAndTheMend(String part, String line, String words) {
    String text = "[instrument." + part + "]\n" + line;
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("device.toml:2: instrument." + part), message);
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trigger.gpio = 18                                        | GPIO 18 belongs to SPI1
          light.gpio = 9                                           | GPIO 9 belongs to SPI0
          light.gpio = 14                                          | serial port
          vertical.spi_bus = 1                                     | lacks the modes 1 and 3
          vertical = {type='ssi', bits=20, spi_hertz=4_000_000}    | a bit late
          vertical = {type='aksim-2', spi_hertz=1_000_000}         | 5 µs
          vertical.bits = 14                                       | a sigma of 22.8″
          distance.baud = 115200                                   | keeps 19200
          """)
  void warnsOfWhatThePartsAreUnlikelyToDo(String line, String words) {
    ConfigTable top =
        ConfigTable.parse(Path.of("device.toml"), "[instrument]\ntype = 'sensor-head'\n" + line);
    InstrumentTables.read(top.table("instrument"), Map.of("sensor-head", SensorHeadSettings::read));
    List<String> warnings = top.finish();
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).contains(words), warnings::toString);
  }
}
