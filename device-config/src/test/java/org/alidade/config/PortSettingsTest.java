package org.alidade.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.config.PortSettings.Parity;
import org.alidade.config.toml.ConfigTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortSettingsTest {
  private static final PortSettings USUAL = new PortSettings("", 1200, 7, Parity.EVEN, 1);

  private static PortSettings read(String text) {
    ConfigTable table = ConfigTable.parse(Path.of("device.toml"), text);
    PortSettings port = PortSettings.read(table, USUAL);
    table.finish();
    return port;
  }

  @Test
  void takesTheDriversFramingUnlessGivenAnother() {
    assertEquals(USUAL.at("/dev/rfcomm0"), read("port = '/dev/rfcomm0'"));
    assertEquals(
        new PortSettings("COM3", 9600, 8, Parity.ODD, 2),
        read("port = 'COM3'\nbaud = 9600\ndata_bits = 8\nparity = 'Odd'\nstop_bits = 2"));
    // Start, seven data, parity and stop: 120 characters a second.
    assertEquals(8_333_333, USUAL.characterNanos());
  }

  @ParameterizedTest
  @CsvSource({
    "tcp://127.0.0.1:1212, true",
    "TCP://localhost:1212/, true",
    "tcp://[::1]:1212, true",
    "/dev/serial/by-path/platform-xhci-hcd.0-usb-0:1:1.0-port0, false"
  })
  void tellsAnAddressFromADevice(String name, boolean tcp) {
    assertEquals(tcp, read("port = '" + name + "'").isTcp());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1:1212",
        "tcp://localhost",
        "tcp://localhost:70000",
        "udp://localhost:1",
        "tcp:/localhost:1",
        "tcp://localhost:1/x"
      })
  void refusesWhatIsNeither(String name) {
    String message =
        assertThrows(InputException.class, () -> read("port = '" + name + "'")).getMessage();
    assertTrue(message.startsWith("device.toml:1: port: " + name + " is neither"), message);
  }
}
