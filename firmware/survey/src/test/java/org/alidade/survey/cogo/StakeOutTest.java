package org.alidade.survey.cogo;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.alidade.survey.cogo.Grids.FLAT;
import static org.alidade.survey.cogo.Grids.flat;
import static org.alidade.survey.cogo.Grids.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.HeadErrors;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StakeOutTest {
  private static final double SECOND = toRadians(1.0 / 3600);

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void aPerfectInstrumentIsSetToTheTrueSight(Grids site) {
    Setup setup = new Setup(site.mark("S", 0, 0, 0), 1.6, 2.2, SetupSigma.NONE);
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 100; i++) {
      Place peg =
          site.origin()
              .moved(
                  random.nextDouble(-2e3, 2e3),
                  random.nextDouble(-2e3, 2e3),
                  random.nextDouble(-300, 300));
      Sight truth = site.earth().sight(site.origin().moved(0, 0, 1.6), 2.2, peg.moved(0, 0, 2));
      SettingOut aim =
          SettingOut.of(
              site.frame(), setup, Corrections.NONE, new Reading(), site.earth().mark("P", peg), 2);
      assertEquals(0, Angles.signed(aim.horizontal() - truth.direction()), 0.001 * SECOND);
      assertEquals(truth.zenith(), aim.vertical(), 0.001 * SECOND);
      assertEquals(truth.slope(), aim.slope(), 1e-6);
    }
  }

  @Test
  void theReadingsHoldTheInstrumentsErrorsAndItsLean() {
    Setup setup = new Setup(new Mark("S", 0, 0, 0), 0, 0, SetupSigma.NONE);
    Corrections errors =
        new Corrections(new AxisErrors(20 * SECOND, 30 * SECOND, 10 * SECOND), -0.030, null);
    // Read looking north: the standing axis leans 40″ east and 15″ north.
    Reading conditions = new Reading();
    conditions.setAngles(0, PI / 2);
    conditions.setTilt(15 * SECOND, 40 * SECOND, 0);
    SettingOut aim = SettingOut.of(FLAT, setup, errors, conditions, new Mark("P", 100, 0, 100), 0);
    // To first order: c / sin z + (i + lean to the right) · cot z, and index − lean ahead.
    assertEquals(-(20 * Math.sqrt(2) + 10 - 15), (aim.horizontal() - PI / 2) / SECOND, 0.02);
    assertEquals(30 - 40, (aim.vertical() - PI / 4) / SECOND, 0.02);
    assertEquals(Math.hypot(100, 100) + 0.030, aim.slopeReading(), 1e-9);
    assertEquals(100, aim.level(), 1e-9);
    refuses(
        "plumb line",
        () -> SettingOut.of(FLAT, setup, errors, conditions, new Mark("Z", 0, 0, 9), 0));
  }

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void theMoveIsOnTheGroundAsSeenFromTheInstrument(Grids site) {
    Horizon horizon = Horizon.at(site.frame(), site.mark("S", 0, 0, 0), 0);
    Place pole = site.origin().moved(0, 100, 0);
    PoleMove move =
        PoleMove.between(horizon, site.earth().mark("", pole), site.mark("", 3, 96, -0.5));
    assertEquals(-site.earth().sight(pole, 0, pole.moved(0, -4, 0)).slope(), move.forward(), 1e-5);
    assertEquals(site.earth().sight(pole, 0, pole.moved(3, 0, 0)).slope(), move.right(), 1e-5);
    assertEquals(-0.5, move.up(), 1e-9);
  }

  @Test
  void placesPointsByALineAndByArcs() {
    Mark a = new Mark("A", 0, 0, 10);
    Mark b = new Mark("B", 100, 100, 12);
    LineOrArc line = LineOrArc.line(FLAT, a, new Mark("B", 30, 40, 11));
    assertAt(line.at("", 25, 5), 19, 17, 10.5);
    assertAt(line.at("", -50, 0), -30, -40, 9);
    // A quarter circle about (100, 0), and the three quarters that make it whole.
    double root = Math.sqrt(0.5);
    LineOrArc right = LineOrArc.arc(FLAT, a, b, 100);
    assertEquals(50 * PI, right.length(), 1e-9);
    assertAt(right.at("", 25 * PI, 10), 100 - 90 * root, 90 * root, 11);
    assertAt(LineOrArc.arc(FLAT, a, b, -100).at("", 25 * PI, 0), 100 * root, 100 - 100 * root, 11);
    LineOrArc round = LineOrArc.arc(FLAT, a, flat("T", 200, 0), b);
    assertEquals(150 * PI, round.length(), 1e-9);
    assertAt(round.at("", 50 * PI, 5), 100, -105, 10 + 2.0 / 3);
    refuses("at least 70.7107 m", () -> LineOrArc.arc(FLAT, a, b, 70));
    refuses("beyond the centre", () -> right.at("", 0, 101));
    refuses("not between", () -> LineOrArc.arc(FLAT, a, flat("T", 200, 200), b));
  }

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void rightIsRightOnTheGroundAndLocatingUndoesPlacing(Grids site) {
    Mark south = site.mark("A", 0, 0, 0);
    Mark north = site.mark("B", 0, 100, 0);
    Mark east = site.mark("", 7, 50, 0);
    assertEquals(7, LineOrArc.line(site.frame(), south, north).locate(east, 0).offset(), 0.1);
    // Bending right with a radius of 130, it passes 10 to the west of its chord.
    assertEquals(17, LineOrArc.arc(site.frame(), south, north, 130).locate(east, 0).offset(), 0.3);
    for (double radius : new double[] {60, -60, 1e7}) {
      LineOrArc arc = LineOrArc.arc(site.frame(), south, north, radius);
      LineOrArc.Abreast found = arc.locate(arc.at("", 83, -12), 20);
      assertEquals(83, found.chainage(), 1e-7);
      assertEquals(-12, found.offset(), 1e-7);
    }
  }

  private static void assertAt(Mark mark, double easting, double northing, double height) {
    assertEquals(easting, mark.easting(), 1e-9);
    assertEquals(northing, mark.northing(), 1e-9);
    assertEquals(height, mark.height(), 1e-9);
  }

  @Test
  void theReadingsHoldTheErrorsOfAHomeBuiltHead() {
    Setup setup = new Setup(new Mark("S", 0, 0, 0), 0, 0, SetupSigma.NONE);
    HeadErrors head =
        new HeadErrors(80 * SECOND, 0, 0, 0, 74 * SECOND, 0, 0.02, 0.015, 0, 0.035, 0);
    Corrections errors = new Corrections(AxisErrors.NONE, Double.NaN, null, head);
    SettingOut aim = SettingOut.of(FLAT, setup, errors, new Reading(), new Mark("P", 3, 0, 0), 0);
    // A beam to the right and above is aimed to the left and down; both circles read too much.
    assertEquals(PI / 2 - 0.02 / 3 + 80 * SECOND, aim.horizontal(), 0.2 * SECOND);
    assertEquals(PI / 2 + 0.015 / 3 + 74 * SECOND, aim.vertical(), 0.2 * SECOND);
    assertEquals(Math.sqrt(9 - 0.025 * 0.025) - 0.035, aim.slopeReading(), 1e-6);
  }

  @Test
  void invertsAHeadsErrorsAtOneMetreAndAllocatesNothing() {
    HeadErrors head =
        new HeadErrors(5e-4, 5e-4, 1e-4, 1e-4, 5e-4, 5e-4, 0.03, 0.03, 0.003, 0.06, 0);
    Corrections errors = new Corrections(new AxisErrors(3e-3, 3e-3, 3e-3), Double.NaN, null, head);
    Reading conditions = new Reading();
    conditions.setAngles(1, 1);
    conditions.setTilt(1e-3, 2e-3, 0);
    Sight wanted = new Sight();
    wanted.set(0, 2.2, 1);
    Reading trial = new Reading();
    Sight got = new Sight();
    Allocation.assertNone(i -> SettingOut.invert(errors, conditions, i % 6, wanted, trial, got));
    assertEquals(0, SettingOut.invert(errors, conditions, 2, wanted, trial, got), 1e-8);
  }
}
