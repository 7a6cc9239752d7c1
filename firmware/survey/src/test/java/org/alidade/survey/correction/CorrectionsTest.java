package org.alidade.survey.correction;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.Earth.Vector;
import org.alidade.survey.head.HeadMounting;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
  private static final Atmosphere RED = Atmosphere.of(658e-9, 1.000286338);
  private static final Vector RIGHT = new Vector(1, 0, 0);
  private static final Vector AHEAD = new Vector(0, 1, 0);
  private static final Vector UP = new Vector(0, 0, 1);

  private final Reading reading = new Reading();
  private final Sight sight = new Sight();

  // IAG 1999, Resolution 3, worked for a carrier of 658 nm.
  @ParameterizedTest
  @CsvSource({"12,1013.25,60,0", "20,1013.25,60,8.030", "30,950,40,34.152", "-5,1030,80,-23.404"})
  void followsTheIagFormula(double celsius, double hectopascals, double humidity, double ppm) {
    assertEquals(ppm, RED.ppm(celsius, hectopascals, humidity), 0.001);
  }

  // Leica TPS1200 manual: its red and infrared meters need no correction in this air.
  @ParameterizedTest
  @CsvSource({"670e-9,1.00028593", "780e-9,1.00028305"})
  void vanishesInLeicasReferenceAir(double wavelength, double index) {
    assertEquals(0, Atmosphere.of(wavelength, index).ppm(12, 1013.25, 60), 0.005);
  }

  @Test
  void refusesAWavelengthInTheWrongUnit() {
    assertThrows(InputException.class, () -> Atmosphere.of(658, 1.0002863));
    assertThrows(InputException.class, () -> Atmosphere.of(658e-9, 286.3));
  }

  @Test
  void scalesTheDistanceBeforeAddingThePrismConstant() {
    Corrections corrections = new Corrections(AxisErrors.NONE, -0.030, RED);
    reading.setAngles(1, 1);
    reading.setSlope(1000);
    corrections.apply(reading, sight);
    assertEquals(999.970, sight.slope(), 1e-12, "no weather");
    reading.setWeather(20, 1013.25, Double.NaN);
    corrections.apply(reading, sight);
    assertEquals(999.978030, sight.slope(), 1e-6);
    assertEquals(8.030, sight.ppm(), 0.001);
    assertEquals(-0.030, sight.prismConstant());
  }

  // A bare 1000 m, shown with the instrument's 20 ppm and +17.5 mm. The air is worth 8.030 ppm.
  @ParameterizedTest
  @CsvSource({
    // ours: constant, air; stated: ppm, constant; reflectorless; then slope, ppm, constant
    "NaN,    false, 20,  0.0175, false, 1000.037500, 20,    0.0175",
    "NaN,    false, NaN, NaN,    false, 1000.037500, NaN,   NaN",
    "0,      false, 20,  0.0175, false, 1000.020000, 20,    0",
    "0.0044, false, NaN, 0.0175, false, 1000.024400, NaN,   0.0044",
    "NaN,    true,  20,  0.0175, false, 1000.025530, 8.030, 0.0175",
    "NaN,    true,  20,  NaN,    false, 1000.025530, 8.030, NaN",
    "0.0044, true,  20,  0.0175, false, 1000.012430, 8.030, 0.0044",
    "0.0044, true,  20,  0.0175, true,  1000.025530, 8.030, 0.0175",
    "0.0044, false, 20,  NaN,    false, NaN,         20,    0.0044",
    "NaN,    true,  NaN, 0.0175, false, NaN,         8.030, 0.0175"
  })
  void neverCorrectsTwice(
      double ours,
      boolean air,
      double statedPpm,
      double statedConstant,
      boolean reflectorless,
      double slope,
      double ppm,
      double constant) {
    Corrections corrections = new Corrections(AxisErrors.NONE, ours, air ? RED : null);
    reading.setAngles(1, 1);
    reading.setSlope(1000.0375);
    reading.setApplied(statedPpm, statedConstant);
    reading.setReflectorless(reflectorless);
    reading.setWeather(20, 1013.25, 60);
    corrections.apply(reading, sight);
    assertEquals(slope, sight.slope(), 1e-6);
    assertEquals(ppm, sight.ppm(), 0.001);
    assertEquals(constant, sight.prismConstant());
    assertEquals(
        Double.isNaN(slope),
        corrections.lacksPpm(reading) || corrections.lacksPrismConstant(reading));
  }

  @Test
  void theLevelCorrectsNothing() {
    reading.setAngles(1, 1);
    reading.setLevel(1e-3, 1e-3);
    Corrections.NONE.apply(reading, sight);
    assertEquals(1, sight.zenith());
    assertEquals(1, sight.direction());
  }

  @Test
  void turnsFaceTwoIntoFaceOne() {
    reading.setAngles(toRadians(10), toRadians(275));
    Corrections.NONE.apply(reading, sight);
    assertEquals(toRadians(190), sight.direction(), 1e-15);
    assertEquals(toRadians(85), sight.zenith(), 1e-15);
    assertTrue(sight.faceTwo());
  }

  @ParameterizedTest
  @CsvSource({"30", "100", "250", "320"})
  void agreesWithTheTextbookFormulasForSmallErrors(double degrees) {
    double v = toRadians(degrees);
    reading.setAngles(4, v);
    reading.setTilt(4e-6, 5e-6, 0);
    new Corrections(new AxisErrors(1e-6, 2e-6, 3e-6), 0, null).apply(reading, sight);
    double direction = 4 + 1e-6 / Math.sin(v) + (3e-6 + 5e-6) / Math.tan(v);
    double vertical = v - 2e-6 + 4e-6;
    assertEquals(v < PI ? direction : direction - PI, sight.direction(), 2e-10);
    assertEquals(v < PI ? vertical : 2 * PI - vertical, sight.zenith(), 2e-10);
  }

  @Test
  void followsAnInstrumentBuiltAxisByAxisAtAnySteepness() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      AxisErrors errors = new AxisErrors(small(random), small(random), small(random));
      double horizontal = random.nextDouble(2 * PI);
      double vertical = i % 2 == 0 ? random.nextDouble(2 * PI) : Angles.positive(small(random));
      Vector hinge = RIGHT.turned(UP, random.nextDouble(2 * PI));
      double lean = small(random);
      Vector line =
          UP.turned(AHEAD, errors.collimation())
              .turned(RIGHT, errors.index() - vertical)
              .turned(AHEAD, errors.tiltingAxis())
              .turned(UP, -horizontal)
              .turned(hinge, lean);
      reading.setAngles(horizontal, vertical);
      reading.setTilt(
          -Math.asin(AHEAD.turned(UP, -horizontal).turned(hinge, lean).z()),
          -Math.asin(RIGHT.turned(UP, -horizontal).turned(hinge, lean).z()),
          0);
      new Corrections(errors, 0, null).apply(reading, sight);
      Vector miss = UP.turned(RIGHT, -sight.zenith()).turned(UP, -sight.direction()).plus(-1, line);
      assertEquals(0, Math.sqrt(miss.dot(miss)), 1e-14);
    }
  }

  @Test
  void allocatesNothing() {
    Corrections corrections =
        new Corrections(
            new AxisErrors(1e-4, 2e-4, 3e-4),
            0.01,
            RED,
            new HeadErrors(1e-4, 1e-4, 1e-5, 1e-5, 1e-4, 1e-4, 0.02, 0.015, 0.002, 0.035, 1e-5));
    HeadMounting mounting = new HeadMounting(true, true, 1, true, true, false, 1e-3, 1e-3, 20);
    Allocation.assertNone(
        i -> {
          reading.setAngles(i * 0.003, i * 0.0031);
          reading.setTilt(1e-4, 2e-4, 1e-5);
          reading.setWeather(i % 30, 1000, 50);
          reading.setSlope(10);
          mounting.apply(reading);
          (i % 2 == 0 ? corrections : Corrections.NONE).apply(reading, sight);
        });
  }

  private static double small(Random random) {
    return random.nextDouble(-0.02, 0.02);
  }
}
