package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alidade.survey.correction.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Bme280Test implements ChipRegisters {
  private final byte[] memory = new byte[256];
  private final List<String> written = new ArrayList<>();
  private final Reading air = new Reading();

  @Override
  public boolean read(int first, byte[] into) {
    System.arraycopy(memory, first, into, 0, into.length);
    return true;
  }

  @Override
  public boolean write(int register, int value) {
    return written.add("%02X=%02X".formatted(register, value));
  }

  private void put(int first, String hex) {
    byte[] bytes = ScriptedBoard.bytes(hex);
    System.arraycopy(bytes, 0, memory, first, bytes.length);
  }

  // The example of Bosch's BMP280 data sheet, with made-up humidity coefficients.
  private Bme280 chip(String identity, String data) throws IOException {
    put(0x88, "70 6B 43 67 18 FC 7D 8E 43 D6 D0 0B 27 0B 8C 00 F9 FF 8C 3C F8 C6 70 17 00 4B");
    put(0xE1, "6A 01 00 13 29 03 1E");
    put(0xD0, identity);
    put(0xF7, data);
    return new Bme280(this, new ScriptedBoard());
  }

  @ParameterizedTest
  @CsvSource({
    "65 5A C0 7E ED 00 75 30, 25.08248, 1006.53258, 55.00071",
    "68 FB 00 6D DD 00 80 E8, 3.13001, 948.24912, 69.96697"
  })
  void givesWhatBoschsOwnDriverGives(String data, double celsius, double pressure, double humidity)
      throws IOException {
    assertNull(chip("60", data).read(air));
    assertEquals(celsius, air.celsius(), 1e-5);
    assertEquals(pressure, air.hectopascals(), 1e-5);
    assertEquals(humidity, air.humidityPercent(), 1e-5);
    assertEquals(List.of("E0=B6", "F2=01", "F4=25"), written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"800000 800000 8000", "000000 000000 0000", "FFFFFF FFFFFF FFFF"})
  void refusesRegistersThatHoldNoMeasurement(String data) throws IOException {
    assertNotNull(chip("60", data).read(air));
    assertEquals(Double.NaN, air.celsius());
  }

  @Test
  void tellsABmp280FromABme280() {
    assertTrue(
        assertThrows(IOException.class, () -> chip("58", "")).getMessage().contains("BMP280"));
  }
}
