package org.alidade.simulator.board;

import static org.alidade.simulator.board.Rig.ARCSECOND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Locale;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HeadFaultsTest {
  private Rig rig;

  @BeforeEach
  void open() throws IOException {
    rig = new Rig();
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void assertRefused(Fault fault, Kind kind, String words) {
    assertNotNull(fault);
    assertEquals(kind, fault.kind(), fault.toString());
    assertTrue(fault.toString().contains(words), fault.toString());
    assertEquals(Double.NaN, rig.reading.horizontal());
    assertEquals(Double.NaN, rig.reading.slope());
  }

  private void assertRefused(Kind kind, String words) {
    assertRefused(rig.head.measure(rig.reading), kind, words);
  }

  private void assertMeasuresAnotherTarget() {
    rig.scene.distance = 77.777;
    rig.scene.tiltAlong = 300 * ARCSECOND;
    assertEquals(77.777, rig.measure().slope());
    assertEquals(rig.scene.tiltAlong, rig.reading.tiltAlong(), 4 * rig.reading.tiltSigma());
  }

  private static String name(HeadPart part) {
    return part.name().toLowerCase(Locale.ROOT) + ": ";
  }

  @ParameterizedTest
  @EnumSource
  void refusesADamagedFrameAndGoesOn(HeadPart part) {
    rig.measure();
    rig.board.inject(part, SensorFailure.DAMAGED_FRAME);
    assertRefused(Kind.SENSOR, name(part));
    assertRefused(rig.head.track(rig.reading), Kind.SENSOR, name(part));
    rig.board.mend(part);
    assertMeasuresAnotherTarget();
  }

  @ParameterizedTest
  @EnumSource
  void refusesAnErrorAndGoesOn(HeadPart part) {
    rig.measure();
    rig.board.inject(part, SensorFailure.ERROR);
    assertRefused(Kind.SENSOR, name(part));
    rig.board.mend(part);
    assertMeasuresAnotherTarget();
  }

  @ParameterizedTest
  @EnumSource
  void namesASensorThatIsGoneAndOpensOnceItIsBack(HeadPart part) throws IOException {
    for (SensorFailure failure :
        new SensorFailure[] {SensorFailure.SILENT, SensorFailure.BUS_LOST}) {
      rig.board.inject(part, failure);
      assertRefused(Kind.LINK, name(part));
      String message = assertThrows(IOException.class, rig.head::open).getMessage();
      assertTrue(message.startsWith(name(part)), message);
      assertRefused(Kind.LINK, "not started");
      rig.board.mend(part);
      rig.head.open();
      assertMeasuresAnotherTarget();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HORIZONTAL, DAMAGED_FRAME",
    "VERTICAL, ERROR",
    "TILT, DAMAGED_FRAME",
    "TILT, ERROR",
    "TILT, POWER_DIP"
  })
  void refusesAFailureInMidShotAndDropsThatShotsDistance(HeadPart part, SensorFailure failure) {
    int[] looks = {0};
    rig.scene.onLook =
        () -> {
          if (++looks[0] == 30) {
            rig.board.inject(part, failure);
          }
        };
    assertRefused(Kind.SENSOR, name(part));
    rig.board.mend(part);
    assertMeasuresAnotherTarget();
  }

  @Test
  void neverTakesALateDistanceForTheNextTarget() throws IOException {
    for (boolean reopened : new boolean[] {false, true}) {
      rig.scene.distance = 10;
      rig.board.inject(HeadPart.DISTANCE, SensorFailure.LATE_REPLY);
      assertRefused(Kind.LINK, "no answer in time");
      rig.board.mend(HeadPart.DISTANCE);
      if (reopened) {
        rig.head.open();
      }
      assertMeasuresAnotherTarget();
    }
  }

  @Test
  void refusesTwoDistancesForOneShot() {
    rig.measure();
    rig.scene.distance = 20;
    rig.board.inject(HeadPart.DISTANCE, SensorFailure.STALE_REPLY);
    assertRefused(Kind.SENSOR, "two answers");
    assertRefused(rig.head.track(rig.reading), Kind.SENSOR, "two answers");
    rig.board.mend(HeadPart.DISTANCE);
    assertMeasuresAnotherTarget();
  }

  @Test
  void restartsChipsThatLostPowerBetweenShots() throws IOException {
    rig.board.inject(HeadPart.TILT, SensorFailure.POWER_DIP);
    rig.board.inject(HeadPart.WEATHER, SensorFailure.POWER_DIP);
    assertMeasuresAnotherTarget();
    assertEquals(61, rig.reading.humidityPercent(), 0.01);
    rig.board.inject(HeadPart.DISTANCE, SensorFailure.POWER_DIP);
    assertRefused(Kind.LINK, "distance: ");
    rig.head.open();
    assertMeasuresAnotherTarget();
  }

  @Test
  void keepsAPositionThatHasOnlyAWarning() {
    rig.board.inject(HeadPart.HORIZONTAL, SensorFailure.WARNING);
    assertEquals(rig.scene.horizontal, rig.measure().horizontal(), 0.01 * ARCSECOND);
  }

  @Test
  void readsAnglesWhereNothingReflects() {
    rig.scene.distance = Double.NaN;
    assertRefused(Kind.SHOT, "too little light");
    assertNull(rig.head.readAngles(rig.reading));
    assertEquals(rig.scene.vertical, rig.reading.vertical(), 0.01 * ARCSECOND);
    assertEquals(Double.NaN, rig.reading.slope());
  }

  @Test
  void opensLyingOnItsSideAndMeasuresOnceLevel() throws IOException {
    rig.scene.tiltAcross = 1.2;
    rig.head.open();
    assertRefused(Kind.SHOT, "out of level");
    rig.scene.tiltAcross = 0;
    assertMeasuresAnotherTarget();
  }

  @ParameterizedTest
  @CsvSource({"11, 0", "-11, 0", "0, 11"})
  void refusesATelescopeThatMovedAndCameBack(double horizontal, double vertical) {
    int[] looks = {0};
    rig.scene.onLook =
        () -> {
          looks[0]++;
          rig.scene.horizontal = 1 + (looks[0] == 20 ? horizontal * ARCSECOND : 0);
          rig.scene.vertical = 1 + (looks[0] == 20 ? vertical * ARCSECOND : 0);
        };
    assertRefused(Kind.SHOT, "moved");
    assertMeasuresAnotherTarget();
  }

  @Test
  void tracksATurningTelescopeButNotASwungOne() {
    double start = rig.scene.horizontal;
    double step = 20 * ARCSECOND;
    rig.scene.onLook = () -> rig.scene.horizontal += step;
    assertNull(rig.head.track(rig.reading));
    double midway = (start + step + rig.scene.horizontal) / 2;
    assertEquals(midway, rig.reading.horizontal(), 0.01 * ARCSECOND);
    rig.scene.onLook = () -> rig.scene.horizontal += 20 * step;
    assertRefused(rig.head.track(rig.reading), Kind.SHOT, "moved");
  }
}
