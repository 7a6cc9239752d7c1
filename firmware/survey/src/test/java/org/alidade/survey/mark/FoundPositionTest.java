package org.alidade.survey.mark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.alidade.survey.setup.Tolerances;
import org.alidade.survey.station.GridSigma;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand. */
class FoundPositionTest {
  private static FoundPosition shot(
      double east, double up, double sigma, String setup, boolean faceTwo) {
    return new FoundPosition(
        new Mark("P", east, 0, up),
        new GridSigma(sigma, sigma, sigma),
        new FoundPosition.Shot(setup, faceTwo, 200));
  }

  private static boolean agrees(FoundPosition other) {
    return shot(0, 0, 0.001, "A", false).agreesWith(other, Tolerances.USUAL);
  }

  @Test
  void weighsByTheInverseOfTheVariance() {
    FoundPosition mean =
        FoundPosition.mean(
            List.of(shot(0, 5, 0.003, "A", false), shot(0.025, Double.NaN, 0.004, "B", false)));
    // The weights are as 16 to 9, and 1/9 + 1/16 = 1/2.4².
    assertEquals(0.009, mean.mark().easting(), 1e-12);
    assertEquals(0.0024, mean.sigma().easting(), 1e-12);
    assertEquals(5, mean.mark().height());
    assertEquals(0.003, mean.sigma().height(), 1e-12);
  }

  @Test
  void repeatingAShotFromOneSetupGainsNoSigma() {
    FoundPosition mean =
        FoundPosition.mean(List.of(shot(0, 0, 0.003, "A", false), shot(0.01, 0, 0.003, "A", true)));
    assertEquals(0.005, mean.mark().easting(), 1e-12);
    assertEquals(0.003, mean.sigma().easting(), 1e-12);
  }

  @Test
  void agreesWithinTheToleranceOrFourSigmas() {
    assertTrue(agrees(shot(0.019, 0.029, 0.001, "B", false)));
    assertFalse(agrees(shot(0.021, 0, 0.001, "B", false)));
    assertFalse(agrees(shot(0, 0.031, 0.001, "B", false)));
    // 4 √(2 (1 + 100)) = 56.9 mm.
    assertTrue(agrees(shot(0.056, 0, 0.010, "B", false)));
    assertFalse(agrees(shot(0.058, 0, 0.010, "B", false)));
  }

  @Test
  void theFacesOfOneSetupMayDifferByTwoMinutes() {
    // That is 116 mm at 200 m.
    assertTrue(agrees(shot(0.115, 0, 0.001, "A", true)));
    assertFalse(agrees(shot(0.118, 0, 0.001, "A", true)));
    assertFalse(agrees(shot(0.115, 0, 0.001, "B", true)));
  }
}
