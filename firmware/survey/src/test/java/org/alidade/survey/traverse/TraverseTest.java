package org.alidade.survey.traverse;

import static org.alidade.survey.traverse.Traverse.Method.COMPASS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.Earth;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.setup.Bearing;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraverseTest {
  private static final double SECOND = Math.toRadians(1.0 / 3600);
  private static final GridFrame FRAME = new GridFrame(Grid.of("EPSG:25832"), 0.13, 45);
  private static final Precision PRECISION =
      new Precision(1e-5, 1.5e-5, 0.001, 3e-6, 0.002, 0.0007, 0.002, 0.0012);
  private static final Place FAR_OFF_THE_MERIDIAN = Place.degrees(47, 20, 1500);

  private final Random random = new Random(6);
  private Earth earth = Earth.of(FRAME);
  private Place origin = FAR_OFF_THE_MERIDIAN;
  private double size = 1;
  private double noise = 0;

  @ParameterizedTest
  @CsvSource({
    "EPSG:25832, 47, 20, linked",
    "EPSG:25832, 47, 20, closed",
    "EPSG:25832, 47, 20, reoccupied",
    "EPSG:25832, 47, 20, unoriented end",
    "EPSG:25832, 47, 20, azimuth",
    "EPSG:2053, -26, 29.8, linked", // Westings and southings.
    "EPSG:3068, 52.4, 15, closed" // Not conformal.
  })
  void exactSightsOverKilometresCloseAndGiveTheTruth(
      String crs, double latitude, double longitude, String kind) {
    GridFrame frame = new GridFrame(Grid.of(crs), 0.13, 45);
    earth = Earth.of(frame);
    origin = Place.degrees(latitude, longitude, 1500);
    size = 10;
    for (Traverse.Method method : Traverse.Method.values()) {
      AdjustedTraverse result = traverse(kind).adjust(frame, PRECISION, method);
      double angular = result.angular().misclosure();
      assertEquals(
          kind.equals("unoriented end") || kind.equals("azimuth") ? Double.NaN : 0,
          angular,
          0.001 * SECOND);
      assertEquals(0, result.linear().misclosure(), 2e-5);
      assertEquals(0, result.height().misclosure(), 2e-5);
      for (AdjustedTraverse.NewStation station : result.stations()) {
        Mark truth = mark(station.mark().name());
        assertEquals(0, CoordinateRun.between(truth, station.mark()), 2e-5);
        assertEquals(truth.height(), station.mark().height(), 2e-5);
      }
    }
  }

  /** A 300 by 100 rectangle: each angle is 10″ too large, and the first side 80 mm too long. */
  @Test
  void theCompassRuleSharesByLength() {
    double angle = 1.5 * Math.PI + 10 * SECOND;
    List<Round> rounds =
        List.of(
            new Round(
                "A",
                0,
                List.of(flat("D", -angle, 100), flat("B", 0, 300.08)),
                new Bearing(0, 0, false)),
            new Round("B", 0, List.of(flat("A", 0, 300.08), flat("C", angle, 100)), null),
            new Round("C", 0, List.of(flat("B", 0, 100), flat("D", angle, 300)), null),
            new Round("D", 0, List.of(flat("C", 0, 300), flat("A", angle, 100)), null));
    Mark a = new Mark("A", 0, 0, Double.NaN);
    AdjustedTraverse result =
        new Traverse(a, List.of("B", "C", "D"), a, rounds, Map.of())
            .adjust(new LocalFrame(FRAME.unit(), 1, false, 0), PRECISION, COMPASS);
    assertEquals(4, result.angles());
    assertEquals(40, result.angular().misclosure() / SECOND, 1e-6);
    assertEquals(0, result.easting().misclosure(), 1e-9);
    assertEquals(0.08, result.northing().misclosure(), 1e-9);
    assertEquals(800.08, result.length(), 1e-9);
    double[][] expected = {{0, 300.05}, {100, 300.04}, {100, 0.01}};
    for (int i = 0; i < 3; i++) {
      Mark found = result.stations().get(i).mark();
      assertEquals(expected[i][0], found.easting(), 1e-5);
      assertEquals(expected[i][1], found.northing(), 1e-5);
      assertFalse(found.hasHeight());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "linked, COMPASS",
    "linked, LEAST_SQUARES",
    "closed, COMPASS",
    "closed, LEAST_SQUARES"
  })
  void theReportedSigmasHoldTheTruth(String kind, Traverse.Method method) {
    noise = 1;
    int runs = 300;
    int inside = 0;
    int closures = 0;
    for (int run = 0; run < runs; run++) {
      AdjustedTraverse result = traverse(kind).adjust(FRAME, PRECISION, method);
      for (var station : result.stations()) {
        Mark found = station.mark();
        Mark truth = mark(found.name());
        inside += within(found.easting() - truth.easting(), station.sigma().easting());
        inside += within(found.northing() - truth.northing(), station.sigma().northing());
        inside += within(found.height() - truth.height(), station.sigma().height());
      }
      for (var one :
          List.of(result.angular(), result.easting(), result.northing(), result.height())) {
        closures += within(one.misclosure(), one.sigma());
      }
    }
    System.out.printf(
        "%s %s: %.3f of coordinates, %.3f of misclosures%n",
        kind, method, inside / (9.0 * runs), closures / (4.0 * runs));
    assertEquals(0.95, inside / (9.0 * runs), 0.02);
    assertEquals(0.95, closures / (4.0 * runs), 0.02);
  }

  @Test
  void aMissingSightIsNamed() {
    Traverse broken = traverse("linked").with(2, round("2", "1"));
    String message =
        assertThrows(InputException.class, () -> broken.adjust(FRAME, PRECISION, COMPASS))
            .getMessage();
    assertTrue(message.contains("3 was not sighted from 2"), message);
  }

  @Test
  void aLargeTriangleClosesOnlyWithItsExcess() {
    size = 100;
    List<Mark> corners = List.of(mark("A"), mark("1"), mark("3"));
    List<Round> rounds = List.of(round("A", "1", "3"), round("1", "A", "3"), round("3", "A", "1"));
    TriangleClosure sum = TriangleClosure.of(FRAME, PRECISION, corners, rounds);
    // 1″ for each 197 km², and the corners span 20 by 3, 15 by 28 km.
    assertEquals((20 * 28 - 3 * 15) / 2.0 / 197, sum.excess() / SECOND, 0.005);
    assertEquals(0, sum.misclosure() / SECOND, 0.002);
    assertEquals(Math.sqrt(6) * PRECISION.direction(), sum.sigma(), 1e-7);
  }

  private static int within(double miss, double sigma) {
    return Math.abs(miss) < 1.96 * sigma ? 1 : 0;
  }

  private static Aim flat(String target, double direction, double length) {
    return new Aim(target, 0, new LineOfSight(direction, Math.PI / 2, length));
  }

  private Traverse traverse(String kind) {
    String end = kind.equals("closed") || kind.equals("reoccupied") ? "A" : "B";
    List<Round> rounds = new ArrayList<>();
    rounds.add(kind.equals("closed") ? round("A", "R", "1", "3") : round("A", "R", "1"));
    rounds.addAll(List.of(round("1", "A", "2"), round("2", "1", "3"), round("3", "2", end)));
    if (kind.equals("azimuth")) {
      Round first = rounds.get(0);
      double azimuth = earth.sight(place("A"), 0, place("R").moved(0, 0, 1.3)).direction();
      rounds.set(
          0, new Round("A", 1.6, first.to("1"), new Bearing(first.direction("R"), azimuth, true)));
    } else if (kind.equals("linked")) {
      rounds.add(round("B", "3", "Q"));
    } else if (kind.equals("reoccupied")) {
      rounds.add(round("A", "3", "1"));
    }
    Map<String, Mark> references = Map.of("R", mark("R"), "Q", mark("Q"));
    return new Traverse(mark("A"), List.of("1", "2", "3"), mark(end), rounds, references);
  }

  private Round round(String station, String... targets) {
    Place axis = astray(station, 1.6, PRECISION.instrumentCentring(), PRECISION.instrumentHeight());
    double orientation = random.nextDouble(2 * Math.PI);
    List<Aim> aims = new ArrayList<>();
    for (String target : targets) {
      Place prism = astray(target, 1.3, PRECISION.targetCentring(), PRECISION.targetHeight());
      Sight sight = earth.sight(axis, orientation, prism);
      aims.add(
          new Aim(
              target,
              1.3,
              new LineOfSight(
                  sight.direction() + error(PRECISION.direction()),
                  sight.zenith() + error(PRECISION.zenith()),
                  sight.slope() + error(0.001 + 3e-6 * sight.slope()))));
    }
    return new Round(station, 1.6, aims, null);
  }

  private Place astray(String name, double height, double centring, double ofHeight) {
    return place(name).moved(error(centring), error(centring), height + error(ofHeight));
  }

  private double error(double sigma) {
    return noise * sigma * random.nextGaussian();
  }

  private Mark mark(String name) {
    return earth.mark(name, place(name));
  }

  private Place place(String name) {
    double[][] offsets = {
      {0, 0, 0},
      {200, 30, 12},
      {260, 170, 20},
      {150, 280, -5},
      {240, 420, 3},
      {-300, -80, 9},
      {600, 500, 0}
    };
    double[] at = offsets["A123BRQ".indexOf(name)];
    return origin.moved(size * at[0], size * at[1], size * at[2]);
  }
}
