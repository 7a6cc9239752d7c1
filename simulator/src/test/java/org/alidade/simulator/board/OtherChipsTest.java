package org.alidade.simulator.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HexFormat;
import org.alidade.config.PortSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.DistanceMeter;
import org.alidade.config.SensorHeadSettings.DistanceMeterType;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.EncoderType;
import org.alidade.instruments.Fault;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A head with AksIM-2 or SSI encoders and a Dimetix meter. */
class OtherChipsTest {
  private static final SensorHeadSettings USUAL = SensorHeadSettings.DEFAULT;

  private static Rig rig(EncoderType type) throws IOException {
    return new Rig(
        new SensorHeadSettings(
            new Encoder(type, USUAL.horizontal().spi(), 20, true, 1),
            new Encoder(type, USUAL.vertical().spi(), 22, false, 0),
            new DistanceMeter(
                DistanceMeterType.DIMETIX, PortSettings.of("/dev/ttyUSB0", 19_200), 3),
            null,
            null,
            USUAL.triggerGpio(),
            USUAL.lightGpio(),
            USUAL.maxMovement(),
            USUAL.maxTrackingMovement(),
            0));
  }

  private static String frame(SpiChip chip, int length) {
    byte[] wire = new byte[length];
    chip.exchange(wire, 0, length);
    return HexFormat.of().formatHex(wire);
  }

  @Test
  void sendsTheFramesOfTheProtocols() {
    Encoder aksim = new Encoder(EncoderType.AKSIM_2, USUAL.vertical().spi(), 20, false, 0);
    assertEquals(
        "abcde320",
        frame(new AksimChip(aksim, () -> Math.toRadians(241.5996552), new ChipHealth()), 4));
    Encoder ssi = new Encoder(EncoderType.SSI_GRAY, aksim.spi(), 13, false, 0);
    assertEquals(
        "e93000",
        frame(
            new SsiChip(
                ssi, () -> Math.toRadians(219.7265625), new BoardClock(false), new ChipHealth()),
            3));
  }

  @ParameterizedTest
  @EnumSource(names = {"AKSIM_2", "SSI", "SSI_GRAY"})
  void measuresToHalfACountAndAllocatesNothing(EncoderType type) throws IOException {
    try (Rig rig = rig(type)) {
      for (double angle = 0.01; angle < 6.28; angle += 0.13) {
        rig.scene.horizontal = angle;
        rig.scene.vertical = angle;
        assertEquals(45.6784, rig.measure().slope());
        assertEquals(angle, rig.reading.horizontal(), Math.PI / (1 << 20));
        assertEquals(angle, rig.reading.vertical(), Math.PI / (1 << 22));
      }
      Allocation.assertNone(i -> assertNull(rig.head.track(rig.reading)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AKSIM_2, HORIZONTAL, DAMAGED_FRAME, CRC",
    "AKSIM_2, VERTICAL, ERROR, reports an error",
    "AKSIM_2, VERTICAL, SILENT, no answer",
    "AKSIM_2, VERTICAL, BUS_LOST, no answer",
    "SSI, HORIZONTAL, DAMAGED_FRAME, moved",
    "SSI_GRAY, HORIZONTAL, DAMAGED_FRAME, moved",
    "SSI, VERTICAL, ERROR, stuck",
    "SSI, VERTICAL, SILENT, stuck",
    "SSI, DISTANCE, DAMAGED_FRAME, damaged",
    "SSI, DISTANCE, ERROR, too hot",
    "SSI, DISTANCE, SILENT, no answer",
    "SSI, DISTANCE, BUS_LOST, gone",
    "SSI, DISTANCE, LATE_REPLY, no answer",
    "SSI, DISTANCE, STALE_REPLY, two answers"
  })
  void refusesAFailureAndMeasuresTheNextTarget(
      EncoderType type, HeadPart part, SensorFailure failure, String words) throws IOException {
    try (Rig rig = rig(type)) {
      rig.board.inject(part, failure);
      Fault fault = rig.head.measure(rig.reading);
      assertTrue(String.valueOf(fault).contains(words), String.valueOf(fault));
      rig.board.mend(part);
      rig.scene.distance = 77.7777;
      assertEquals(77.7777, rig.measure().slope());
    }
  }

  @Test
  void measuresThroughTheMetersGreeting() throws IOException {
    try (Rig rig = rig(EncoderType.AKSIM_2)) {
      rig.board.inject(HeadPart.DISTANCE, SensorFailure.POWER_DIP);
      assertEquals(45.6784, rig.measure().slope());
    }
  }
}
