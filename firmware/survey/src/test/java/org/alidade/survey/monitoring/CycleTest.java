package org.alidade.survey.monitoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.Earth;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.monitoring.MonitoredPrism.Role;
import org.alidade.survey.monitoring.PrismFinding.State;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.junit.jupiter.api.Test;

/** The truth is GeographicLib's, on a site where grid north is 12° from true north. */
class CycleTest {
  private static final double SECOND = Math.toRadians(1.0 / 3600);
  private static final Precision FINE = new Precision(SECOND, SECOND, 6e-4, 1e-6, 0, 0, 0, 0);
  private static final GridFrame FRAME = new GridFrame(Grid.of("EPSG:25832"), 0.13, 45);
  private static final Earth EARTH = Earth.of(FRAME);
  private static final Place PILLAR = Place.degrees(47, 25, 1500);
  private static final Horizon HORIZON = Horizon.at(FRAME, EARTH.mark("S", PILLAR), 0);
  private static final int TRIALS = 2_000;
  private static final MonitoringRules RULES = new MonitoringRules(0.002, 0.1, 4);
  private static final Place TARGET = PILLAR.moved(60, 80, 5);

  private final SplittableRandom random = new SplittableRandom(6);
  private final Map<String, Place> standing = new TreeMap<>();
  private final Map<String, List<LineOfSight>> beside = new HashMap<>();
  private List<MonitoredPrism> prisms = List.of();
  private Drift drift = Drift.none(1);
  private Place instrument = PILLAR;
  private double orientation = 1;
  private double scale;
  private double refraction;
  private double noise;

  private void takeBaseline() {
    standing.put("R1", PILLAR.moved(-20, 140, 12));
    standing.put("R2", PILLAR.moved(130, 10, -6));
    standing.put("R3", PILLAR.moved(-15, -70, 3));
    standing.put("R4", PILLAR.moved(-110, 20, 9));
    standing.put("T", TARGET);
    prisms =
        standing.entrySet().stream()
            .map(
                at ->
                    MonitoredPrism.expected(
                        at.getKey(),
                        at.getKey().equals("T") ? Role.TARGET : Role.REFERENCE,
                        LineOfSight.of(EARTH.sight(PILLAR, 0, at.getValue()))))
            .toList();
    for (int i = 0; i < RULES.baselineCycles(); i++) {
      cycle();
    }
  }

  private LineOfSight see(Place place) {
    LineOfSight exact = LineOfSight.of(EARTH.sight(instrument, orientation, place));
    double twoFaces = noise / Math.sqrt(2);
    return exact.plus(
        twoFaces * SECOND * random.nextGaussian(),
        twoFaces * SECOND * random.nextGaussian() - refraction * exact.slope() / (2 * 6.38e6),
        twoFaces * FINE.distance(exact.slope()) * random.nextGaussian() + scale * exact.slope());
  }

  private Optional<Cycle.Result> cycle() {
    Map<String, LineOfSight> seen = new HashMap<>();
    standing.forEach((name, place) -> seen.put(name, see(place)));
    Optional<Cycle.Result> result =
        new Cycle(HORIZON, FINE, RULES, prisms, drift).judge(seen, beside);
    result.ifPresent(
        done -> {
          prisms = done.prisms();
          drift = done.drift();
        });
    return result;
  }

  private PrismFinding next(String name) {
    return cycle().orElseThrow().findings().stream()
        .filter(finding -> finding.prism().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private void move(String name, double east, double north, double up) {
    standing.computeIfPresent(name, (same, place) -> place.moved(east, north, up));
  }

  private static Displacement of(PrismFinding finding) {
    return Objects.requireNonNull(finding.displacement());
  }

  @Test
  void findsTheShiftInTheGridUnderAMovedTurnedInstrumentInOtherAir() {
    takeBaseline();
    instrument = PILLAR.moved(0.02, -0.01, -0.03);
    orientation = 4;
    scale = 15e-6;
    move("T", 0.03, 0.02, -0.01);
    Mark before = EARTH.mark("T", TARGET);
    Mark after = EARTH.mark("T", TARGET.moved(0.03, 0.02, -0.01));
    Displacement found = of(next("T"));
    assertEquals(after.easting() - before.easting(), found.shift().easting(), 2e-5);
    assertEquals(after.northing() - before.northing(), found.shift().northing(), 2e-5);
    assertEquals(after.height(), found.position().height(), 2e-5);
    assertEquals(
        EARTH.sight(TARGET, 0, TARGET.moved(0.03, 0.02, -0.01)).slope(), found.length(), 2e-5);
    assertEquals(-0.03, drift.up(), 2e-5);
  }

  @Test
  void anAlarmNeedsTwoCyclesAndHoldsWhileThePrismIsHidden() {
    takeBaseline();
    move("T", 0, 0, -0.003);
    MonitoredPrism first = next("T").prism();
    assertTrue(first.isSuspect() && !first.isAlarmed());
    assertTrue(next("T").prism().isAlarmed());
    standing.remove("T");
    assertTrue(next("T").prism().isAlarmed());
    standing.put("T", TARGET);
    assertFalse(next("T").prism().isAlarmed());
  }

  @Test
  void namesAMovedReferenceAndKeepsItOutOfTheTargets() {
    takeBaseline();
    move("R2", 0, 0.006, 0);
    assertEquals(List.of("R1", "R3", "R4"), cycle().orElseThrow().used());
    assertEquals(0.006, of(next("R2")).length(), 1e-5);
    assertEquals(0, of(next("T")).length(), 1e-5);
  }

  @Test
  void judgesNothingWithoutAMajorityOfReferencesThatAgree() {
    takeBaseline();
    move("R1", 0.02, 0.02, 0.02);
    move("R2", -0.02, 0.03, -0.02);
    assertTrue(cycle().isEmpty());
    List.of("R1", "R2", "R3").forEach(standing::remove);
    assertTrue(cycle().isEmpty());
  }

  @Test
  void knowsANeighbourThatIsNearerThanABelievableStepFromAsLargeAMovement() {
    Place neighbour = TARGET.moved(0.08, 0, 0);
    beside.put("T", List.of(see(neighbour), see(TARGET)));
    takeBaseline();
    assertEquals(6, prisms.size());
    standing.put("T", neighbour);
    PrismFinding wrong = next("T");
    assertEquals(State.WRONG_PRISM, wrong.state());
    assertNull(wrong.displacement());
    assertFalse(next("T").prism().isAlarmed());
    assertTrue(next("T").prism().isAlarmed(), "three cycles without it");
    standing.put("T", TARGET.moved(-0.08, 0, 0));
    assertEquals(State.MOVED, next("T").state());
  }

  @Test
  void aLeapIsNotCalledMovementButRaisesTheAlarm() {
    takeBaseline();
    move("T", 0, 0, -0.6);
    assertEquals(State.UNIDENTIFIED, next("T").state());
    PrismFinding again = next("T");
    assertTrue(again.prism().isAlarmed());
    assertEquals(-0.6, of(again).shift().height(), 1e-4);
  }

  /** A fresh noisy baseline, and then a settled pillar in other air. */
  private void beginTrial() {
    noise = 1;
    instrument = PILLAR;
    drift = Drift.none(orientation);
    scale = 0;
    refraction = 0;
    takeBaseline();
    instrument = PILLAR.moved(0.001, 0, -0.004);
    scale = 10e-6 * random.nextGaussian();
    refraction = random.nextGaussian();
  }

  @Test
  void regionsHoldTheTruthAndTheDetectableShiftIsDetected() {
    int[] held = new int[5];
    for (int trial = 0; trial < TRIALS; trial++) {
      beginTrial();
      Displacement rest = of(next("T"));
      held[0] += rest.test() < 7.815 ? 1 : 0;
      held[1] += Math.abs(rest.shift().easting()) < 1.96 * rest.sigma().easting() ? 1 : 0;
      held[2] += Math.abs(rest.shift().northing()) < 1.96 * rest.sigma().northing() ? 1 : 0;
      held[3] += Math.abs(rest.shift().height()) < 1.96 * rest.sigma().height() ? 1 : 0;
      // Along the line of sight, which is about the weakest direction.
      move("T", 0.6 * rest.detectable(), 0.8 * rest.detectable(), 0);
      held[4] += of(next("T")).isSignificant() ? 1 : 0;
    }
    for (int count : held) {
      assertEquals(0.95, (double) count / TRIALS, 0.02);
    }
  }

  @Test
  void threeMillimetresRaiseTheAlarmAndRestDoesNot() {
    int atRest = trialsAlarmed(0, 0);
    int along = trialsAlarmed(0.0018, 0.0024);
    int across = trialsAlarmed(0.0024, -0.0018);
    assertTrue(atRest <= TRIALS / 1000, atRest + " false alarms");
    assertTrue(along > 0.9 * TRIALS && across > 0.99 * TRIALS, along + " and " + across);
  }

  /** In how many trials this shift has raised the alarm within six cycles. */
  private int trialsAlarmed(double east, double north) {
    int alarmed = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      beginTrial();
      move("T", east, north, 0);
      alarmed += IntStream.range(0, 6).anyMatch(cycle -> next("T").prism().isAlarmed()) ? 1 : 0;
    }
    return alarmed;
  }
}
