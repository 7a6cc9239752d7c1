package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;

class GeoComSettingsTest {
  private static final String LEAST = "[instrument]\ntype = 'geocom'\nport = '/dev/ttyUSB0'\n";

  private List<String> warnings = List.of();

  @Test
  void thePortIsEnoughAndTheManualShowsTheDefaults() throws IOException {
    assertEquals(GeoComSettings.DEFAULT, read(LEAST));
    String manual = Files.readString(Outside.root().resolve("docs/geocom.md"));
    assertEquals(GeoComSettings.DEFAULT, read(manual.split("```(toml)?", -1)[1]));
  }

  @Test
  void asksForThePort() {
    var refusal = assertThrows(InputException.class, () -> read("[instrument]\ntype = 'geocom'"));
    assertTrue(String.valueOf(refusal.getMessage()).contains("port"));
  }

  @Test
  void warnsOfAnotherMakersPrismConstant() {
    read(LEAST + "prism_constant_mm = 4.4");
    assertEquals(List.of(), warnings);
    read(LEAST + "prism_constant_mm = -30");
    assertTrue(warnings.get(0).contains("Add 34.4"));
  }

  private DriverSettings read(String text) {
    ConfigTable top = ConfigTable.parse(Path.of("device.toml"), text);
    DriverSettings driver =
        InstrumentTables.read(top.table("instrument"), SampleTypes.ALL).driver();
    warnings = top.finish();
    return driver;
  }
}
