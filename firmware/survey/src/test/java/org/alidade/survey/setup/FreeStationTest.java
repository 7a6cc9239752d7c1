package org.alidade.survey.setup;

import static org.alidade.survey.setup.Field.FRAME;
import static org.alidade.survey.setup.Field.INSTRUMENT_HEIGHT;
import static org.alidade.survey.setup.Field.ORIENTATION;
import static org.alidade.survey.setup.Field.STATION;
import static org.alidade.survey.setup.Field.only;
import static org.alidade.survey.setup.Field.sight;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.alidade.InputException;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeStationTest {
  private static final Backsight A = sight(400, 900, 300);
  private static final Backsight B = sight(700, -500, -80);
  private static final Backsight C = sight(-800, 100, 150);

  private static OrientedSetup solve(List<Backsight> sights) {
    return FreeStation.solve(FRAME, Precision.DEFAULT, "F", INSTRUMENT_HEIGHT, sights);
  }

  private static void assertRefused(String cause, Backsight... sights) {
    String message = assertThrows(InputException.class, () -> solve(List.of(sights))).getMessage();
    assertTrue(message.startsWith("free station F: ") && message.contains(cause), message);
  }

  private static void assertFound(Setup setup, double tolerance) {
    assertEquals(STATION.easting(), setup.station().easting(), tolerance);
    assertEquals(STATION.northing(), setup.station().northing(), tolerance);
    assertEquals(STATION.height(), setup.station().height(), tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "dzsh,dzsh,''",
    "dzsh,dzs,dzs",
    "dzh,dzh,dzh",
    "dzsh,zs,zsh",
    "dzsh,dzh,''",
    "dsh,dsh,dzh"
  })
  void findsTheStationFromAnyMix(String a, String b, String c) {
    Setup setup = solve(List.of(only(a, A), only(b, B), only(c, C))).setup();
    assertFound(setup, 1e-5);
    assertEquals(ORIENTATION, setup.orientation(), 1e-8);
  }

  @Test
  void resectsFromThreeDirectionsAlone() {
    Mark found = solve(List.of(only("d", A), only("d", B), only("d", C))).setup().station();
    assertEquals(STATION.easting(), found.easting(), 0.001);
    assertEquals(STATION.northing(), found.northing(), 0.001);
    assertFalse(found.hasHeight());
  }

  @Test
  void standsOnTheLineBetweenTwoTargetsWithDistances() {
    assertFound(solve(List.of(sight(0, 80, 2), sight(0, -60, 1))).setup(), 1e-5);
  }

  @Test
  void isRightOrRefusesWhateverTheFigure() {
    Random random = new Random(4);
    String[] kinds = {"dzsh", "dzs", "dzh", "dz", "zsh", "dsh", "dh", "sh"};
    int solved = 0;
    for (int i = 0; i < 1000; i++) {
      List<Backsight> sights = new ArrayList<>();
      for (int n = random.nextInt(2, 6); n > 0; n--) {
        Backsight sight =
            sight(
                random.nextGaussian(0, 200),
                random.nextGaussian(0, 200),
                random.nextGaussian(0, 30));
        sights.add(only(sights.isEmpty() ? "dzh" : kinds[random.nextInt(kinds.length)], sight));
      }
      try {
        assertFound(solve(sights).setup(), 0.001);
        solved++;
      } catch (InputException refused) {
        assertTrue(sights.size() < 5, refused.getMessage());
      }
    }
    assertTrue(solved > 700, solved + " solved");
  }

  @Test
  void showsAWrongControlPointInTheMisclosures() {
    Mark mark = C.target();
    Mark moved = new Mark("C", mark.easting() + 0.5, mark.northing(), mark.height());
    Backsight wrong =
        new Backsight(
            moved, C.targetHeight(), new LineOfSight(C.direction(), C.zenith(), C.slope()));
    assertTrue(solve(List.of(A, B, wrong)).misclosures().get(2).distance() > 0.1);
  }

  @Test
  void neverHidesAMistakenTarget() {
    Random random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 100; i++) {
      Mark other = sight(random.nextGaussian(0, 900), random.nextGaussian(0, 900), 0).target();
      Backsight wrong =
          new Backsight(
              other, C.targetHeight(), new LineOfSight(C.direction(), C.zenith(), C.slope()));
      try {
        List<Misclosure> misclosures = solve(List.of(A, B, wrong)).misclosures();
        assertTrue(misclosures.stream().anyMatch(m -> Math.abs(m.distance()) > 1));
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("contradict the control"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  @Test
  void refusesTooFewSights() {
    assertRefused("too few sights");
    assertRefused("too few sights", A, A);
    assertRefused("too few sights", only("dz", A), only("dz", B));
    assertRefused("too few sights", only("zsh", A), only("zsh", B), only("zsh", C));
    assertRefused("two places", A, only("zsh", B));
  }

  @ParameterizedTest
  @CsvSource({"0", "0.01", "0.5"})
  void refusesTheDangerCircle(double off) {
    assertRefused(
        "danger circle",
        only("dz", sight(100, 100 + off, 0)),
        only("dz", sight(0, 200 + off, 0)),
        only("dz", sight(-100, 100 + off, 0)));
  }

  @Test
  void refusesTargetsInLineWithTheStation() {
    assertRefused(
        "collinear",
        only("dz", sight(0, 100, 0)),
        only("dz", sight(0.1, 250, 0)),
        only("dz", sight(0, -80, 0)));
    assertRefused("collinear", sight(0, 300, 0), sight(1, 301, 0));
  }
}
