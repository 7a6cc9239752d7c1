package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.LengthUnit;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialInstrumentsTest {
  private static DriverSettings read(String text) {
    ConfigTable file = ConfigTable.parse(Path.of("device.toml"), text);
    DriverSettings driver =
        InstrumentTables.read(file.table("instrument"), SampleTypes.ALL).driver();
    file.finish();
    return driver;
  }

  private static DriverSettings keys(String keys) {
    return read("instrument = { " + keys + " }");
  }

  @Test
  void needsOnlyThePortAndHasTheDefaultsThatTheManualShows() throws IOException {
    String[] manual =
        Files.readString(Outside.root().resolve("docs/manual-instruments.md"))
            .split("```(toml)?", -1);
    assertEquals(GsiSettings.DEFAULT, read(manual[1]));
    assertEquals(TopconSettings.DEFAULT, read(manual[3]));
    assertEquals(GsiSettings.DEFAULT, keys("type = 'gsi', port = '/dev/ttyUSB0'"));
    assertEquals(TopconSettings.DEFAULT, keys("type = 'topcon', port = '/dev/ttyUSB0'"));
  }

  @Test
  void readsGsiKeys() {
    assertEquals(
        new GsiSettings(
            PortSettings.of("/dev/x", 2400),
            false,
            LengthUnit.US_SURVEY_FOOT,
            GsiSettings.Circle.ANTICLOCKWISE,
            Duration.ofSeconds(5)),
        keys(
            "type = 'gsi', port = '/dev/x', baud = 2400, poll = false, foot = 'US-ft', circle = 'anticlockwise', timeout_s = 5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      type = "gsi" | port: is missing
      type = "gsi", port = "/dev/x", foot = "survey" | us-ft
      type = "topcon", port = "/dev/x", prism_constant_mm = -30 | correct twice
      type = "sensor-head", vertical = { type = "ssi-gray" } | bits: is missing
      type = "sensor-head", vertical = { type = "aksim-2", bits = 26 } | 22
      type = "sensor-head", distance = { type = "dimetix", port = "/dev/x" } | baud: is missing
      """)
  void refusesWhatItWouldHaveToGuess(String keys, String words) {
    String message = assertThrows(InputException.class, () -> keys(keys)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
