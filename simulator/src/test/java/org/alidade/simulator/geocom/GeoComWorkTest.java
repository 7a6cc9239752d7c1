package org.alidade.simulator.geocom;

import static org.alidade.simulator.geocom.Outing.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.alidade.instruments.Motor;
import org.alidade.instruments.TargetMode;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the driver does with an instrument that is well. */
class GeoComWorkTest {
  private static final String KEYED_IN = "prism_constant_mm = 17.5\natmospheric_ppm = 12\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tps1200", "tps1100"})
  void trustsAndRecordsWhatTheInstrumentApplied(String model) throws IOException {
    Outing outing = new Outing(folder, "", KEYED_IN + "model = '" + model + "'");
    double bare = outing.aim();
    assertNull(outing.measure());
    outing.assertReads(bare * 1.000_012 + 0.0175);
    assertEquals(12, outing.reading.appliedPpm());
    assertEquals(0.0175, outing.reading.appliedPrismConstant());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tps1200", "tps1100", "tps1000"})
  void aConfiguredPrismTakesThePlaceOfTheInstruments(String model) throws IOException {
    new Outing(
            folder, "prism_constant_mm = 4.4", "prism_constant_mm = 17.5\nmodel = '" + model + "'")
        .assertMeasuresANewTarget();
  }

  @Test
  void whatAModelCannotSayIsNotGuessed() throws IOException {
    Outing outing = new Outing(folder, "", KEYED_IN + "model = 'minimal'");
    outing.aim();
    assertNull(outing.measure());
    assertEquals(Double.NaN, outing.reading.appliedPpm());
    assertEquals(Double.NaN, outing.reading.appliedPrismConstant());
    assertEquals(Double.NaN, outing.driver.batteryPercent());
    assertEquals(List.of(), outing.driver.warnings());
  }

  @Test
  void aGeometricPpmIsReportedAndMarksEachShot() throws IOException {
    assertEquals(List.of(), new Outing(folder, "", KEYED_IN).driver.warnings());
    Outing outing = new Outing(folder, "", KEYED_IN + "geometric_ppm = -400");
    assertTrue(outing.driver.warnings().get(0).contains("geometric ppm of -400.0"));
    outing.aim();
    assertNull(outing.measure());
    assertTrue(outing.reading.has(Doubt.GEOMETRIC_PPM));
    Outing older = new Outing(folder, "", "model = 'tps1100'\ngeometric_ppm = -400");
    assertTrue(older.driver.warnings().get(0).contains("-400.0 ppm and cannot say"));
  }

  @Test
  void theLeanIsShownButNotAppliedAgain() throws IOException {
    Outing outing = new Outing(folder, "", "[instrument]\nlevelling_arcsec = 40");
    outing.tripod.aim(new Mark("A", 0, 30, 30), 1.5, false);
    assertNull(outing.measure());
    double north = outing.sight().direction();
    outing.tripod.aim(new Mark("B", 30, 0, 30), 1.5, true);
    assertNull(outing.measure());
    assertEquals(Math.PI / 4, outing.sight().zenith(), 5e-6);
    assertEquals(0, Math.sin(outing.sight().direction() - north - Math.PI / 2), 2e-7);
    assertNull(outing.driver.readAngles(outing.reading));
    assertEquals(outing.tripod.tiltAlong(), outing.reading.levelAlong(), 1e-12);
    assertEquals(outing.tripod.tiltAcross(), outing.reading.levelAcross(), 1e-12);
    assertTrue(Math.hypot(outing.reading.levelAlong(), outing.reading.levelAcross()) > 5e-5);
    assertEquals(95, outing.driver.batteryPercent());
    assertEquals("Emulated TPS1200 100001", outing.driver.name());
  }

  @Test
  void aSurfaceGetsNoPrismConstant() throws IOException {
    Outing outing = new Outing(folder, "prism_constant_mm = 4.4", "");
    assertNull(outing.driver.select(TargetMode.REFLECTORLESS));
    outing.assertMeasuresANewTarget();
    assertTrue(outing.reading.isReflectorless());
    assertNull(outing.driver.select(TargetMode.PRISM));
    outing.assertMeasuresANewTarget();
    assertFalse(outing.reading.isReflectorless());
    Outing old = new Outing(folder, "", "model = 'tps1000'");
    assertSays("3081", old.driver.select(TargetMode.REFLECTORLESS));
    assertNull(old.driver.select(TargetMode.PRISM));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "licence = false", "model = 'minimal'\nids = false"})
  void tracksAndThenMeasuresAfresh(String build) throws IOException {
    Outing outing = new Outing(folder, "", build);
    for (int i = 0; i < 50; i++) {
      double truth = outing.aim();
      assertNull(outing.driver.track(outing.reading));
      outing.assertReads(truth);
    }
    assertNull(outing.driver.endTracking());
    outing.assertMeasuresANewTarget();
  }

  @ParameterizedTest
  @ValueSource(strings = {"orientation_deg = 123", "model = 'tps1100'", "ids = false"})
  void turnsFindsThePrismAndChangesFace(String build) throws IOException {
    Outing outing = new Outing(folder, "", build);
    Motor motor = outing.driver.capability(Motor.class).orElseThrow();
    outing.tripod.place(new Mark("M1", 30, 40, 0), 1.5);
    outing.tripod.aim(new Mark("M1", 30, 40, 0), 1.5, false);
    assertNull(outing.measure());
    double horizontal = outing.reading.horizontal();

    assertNull(motor.turnTo(horizontal + 0.05, 1.55));
    assertNull(outing.driver.readAngles(outing.reading));
    assertEquals(0, Math.sin(outing.reading.horizontal() - horizontal - 0.05), 1e-11);
    assertEquals(1.55, outing.reading.vertical(), 1e-11);
    assertSays("no target", outing.measure());
    assertSays("no prism", motor.fineAdjust());
    assertNull(motor.search());
    assertNull(motor.fineAdjust());

    outing.cable.instrument().inject(GeoComFault.DAMAGED_MOTOR_REPLY);
    for (boolean faceTwo : new boolean[] {true, false}) {
      assertNull(motor.changeFace());
      assertNull(outing.measure());
      assertEquals(faceTwo, outing.sight().faceTwo());
      assertEquals(horizontal, outing.sight().direction(), 1e-9);
      assertEquals(50, outing.sight().slope(), 1e-5);
    }
    outing.tripod.place(new Mark("M2", 60.05, 80, 0), 1.5);
    assertSays("several prisms", motor.fineAdjust());
  }

  @Test
  void saysWhyItCannotTurn() throws IOException {
    Outing outing = new Outing(folder, "", "");
    Motor motor = outing.driver.capability(Motor.class).orElseThrow();
    outing.cable.instrument().inject(GeoComFault.MOTOR_FAILURE);
    assertSays("motor has failed", motor.turnTo(1, 1));
    outing.cable.instrument().inject(GeoComFault.NO_LICENCE);
    assertSays("licence", motor.turnTo(1, 1));
    assertSays("licence", motor.changeFace());
    assertSays("licence", motor.search());
    assertSays("licence", motor.fineAdjust());
    outing.assertMeasuresANewTarget();
  }
}
