package org.alidade.simulator.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HexFormat;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.instruments.SerialLine;
import org.alidade.simulator.scene.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulated chips against the drivers' frames, so that the two cannot share a mistake. */
class ChipFramesTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final BoardClock clock = new BoardClock(false);
  private final ChipHealth health = new ChipHealth();

  private String exchange(SpiChip chip, String sent) {
    clock.waitUntil(clock.now() + 100_000_000);
    byte[] wire = HEX.parseHex(sent);
    chip.exchange(wire, 0, wire.length);
    return HEX.formatHex(wire);
  }

  @ParameterizedTest
  @CsvSource({
    "26, 90, , C24000003CC00000",
    "26, 240.3999943, WARNING, C2AAF37BE9000000",
    "26, 240.3999943, ERROR, C2AAF37BD8400000",
    "32, 193.5999999, , C289ABCDEFC10000"
  })
  void encoder(int bits, double degrees, SensorFailure failure, String frame) {
    Encoder usual = SensorHeadSettings.DEFAULT.horizontal();
    Encoder mounting = new Encoder(usual.type(), usual.spi(), bits, false, 0);
    health.set(failure);
    BissChip chip = new BissChip(mounting, () -> Math.toRadians(degrees), clock, health);
    assertEquals(frame, exchange(chip, "00".repeat(8)));
  }

  @Test
  void inclinometer() {
    Bench scene = new Bench();
    scene.tiltAlong = Math.toRadians(0.12634);
    scene.tiltAcross = Math.toRadians(0.67566);
    TiltElement element = new TiltElement(SensorHeadSettings.DEFAULT.tilt(), scene, 1);
    element.setNoise(0, 0);
    Scl3300Chip chip = new Scl3300Chip(element, clock, health);
    for (String command : new String[] {"B4002098", "B4000225", "B0001F6F", "180000E5"}) {
      exchange(chip, command);
    }
    assertEquals("1B00129E", exchange(chip, "180000E5"));
    assertEquals("1900129D", exchange(chip, "180000E5"));
    assertEquals("1900006A", exchange(chip, "40000091"));
    assertEquals("4100C136", exchange(chip, "240000C7"));
    assertEquals("25FFE94E", exchange(chip, "280000CD"));
    assertEquals("29007BD4", exchange(chip, "2C0000CB"));
  }

  @ParameterizedTest
  @CsvSource({
    "25.08248, 1006.53258, 55.00071, 655AC07EED007530",
    "3.13001, 948.24912, 69.96697, 68FB006DDD0080E8"
  })
  void weatherSensor(double celsius, double hectopascals, double humidity, String burst) {
    Weather air = new Weather(celsius, hectopascals, humidity);
    Bme280Chip chip = new Bme280Chip(() -> air, clock, health);
    chip.write(0xF2, (byte) 0x01);
    chip.write(0xF4, (byte) 0x25);
    clock.waitUntil(9_300_000);
    byte[] data = new byte[8];
    chip.read(0xF7, data, 0, data.length);
    assertEquals(burst, HEX.formatHex(data));
  }

  @ParameterizedTest
  @CsvSource({"1.526, AA0000220003000005F6004565", "NaN, EE0000000001000809"})
  void laser(double metres, String frame) throws IOException {
    try (SerialLine line = new JrtModule(() -> metres, 19_200, clock, health).connect()) {
      line.write(HEX.parseHex("55AA0000200001000021"), 10);
      clock.waitUntil(1_000_000_000);
      byte[] answer = new byte[32];
      assertEquals("00" + frame, HEX.formatHex(answer, 0, line.read(answer, 0, answer.length, 0)));
    }
  }

  @ParameterizedTest
  @CsvSource({"115200, 2, true", "115200, 3, false", "19200, 3, true"})
  void theLaserDetectsAnotherRateOnlyJustAfterPowerUp(int baud, long seconds, boolean answers)
      throws IOException {
    try (SerialLine line = new JrtModule(() -> 1, baud, clock, health).connect()) {
      line.write(HEX.parseHex("58"), 1);
      clock.waitUntil(seconds * 1_000_000_000);
      line.write(HEX.parseHex("55AA80000080"), 6);
      assertEquals(answers, line.read(new byte[32], 0, 32, 100) > 0);
    }
  }
}
