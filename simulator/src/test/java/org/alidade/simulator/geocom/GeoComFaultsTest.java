package org.alidade.simulator.geocom;

import static org.alidade.simulator.geocom.Outing.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Doubt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No fault yields a wrong reading or a stuck link. */
class GeoComFaultsTest {
  private static final List<String> BUILDS =
      List.of(
          "",
          "ids = false",
          "model = 'tps1100'",
          "model = 'minimal'\nunknown_as_return_code = true",
          "model = 'minimal'\nids = false");

  @TempDir Path folder;

  static List<String> builds() {
    return BUILDS;
  }

  static Stream<Arguments> everyFaultOnEveryBuild() {
    return Stream.of(GeoComFault.values())
        .flatMap(fault -> BUILDS.stream().map(build -> Arguments.of(fault, build)));
  }

  @ParameterizedTest
  @MethodSource("everyFaultOnEveryBuild")
  void theShotIsRightOrRefusedAndTheNextIsRight(GeoComFault fault, String build)
      throws IOException {
    Outing outing = new Outing(folder, "", build);
    outing.assertMeasuresANewTarget();
    outing.cable.instrument().inject(fault);
    double truth = outing.aim();
    Fault refusal = outing.measure();
    if (refusal != null) {
      assertNotEquals(Fault.Kind.LINK, refusal.kind(), "one bad reply is no outage");
    } else if (fault == GeoComFault.STUCK_DISTANCE) {
      assertTrue(outing.reading.has(Doubt.DISTANCE_REPEATED), "there is no time stamp to go by");
    } else {
      outing.assertReads(truth);
    }
    outing.assertMeasuresANewTarget();
    assertFalse(outing.reading.has(Doubt.DISTANCE_REPEATED));
  }

  @ParameterizedTest
  @CsvSource({
    "LATE_REPLY, did not reply in time",
    "LOST_REPLY, did not reply in time",
    "CLEAR_LOST, did not reply in time",
    "START_LOST, did not reply in time",
    "ANGLES_ONLY, no distance",
    "OUT_OF_LEVEL, Level it",
    "STUCK_DISTANCE, last shot's distance",
    "BARE_SUCCESS,",
    "EMPTY_SUCCESS,",
    "LOST_FIRST_BYTE,",
    "STALE_DISTANCE,",
    "CLEAR_REFUSED,",
    "START_REFUSED,",
    "MISSING_RPC,",
    "NO_LICENCE,"
  })
  void refusesInWordsOrRidesItOut(GeoComFault fault, String words) throws IOException {
    Outing outing = new Outing(folder, "checksum = true", "");
    outing.assertMeasuresANewTarget();
    outing.cable.instrument().inject(fault);
    if (words == null) {
      outing.assertMeasuresANewTarget();
    } else {
      outing.aim();
      assertSays(words, outing.measure());
    }
  }

  @ParameterizedTest
  @CsvSource({"CORRECTION_MISSING,CORRECTION_MISSING", "ACCURACY_NOT_ASSURED,ACCURACY_NOT_ASSURED"})
  void aWarningMarksItsOwnShotAlone(GeoComFault fault, Doubt doubt) throws IOException {
    Outing outing = new Outing(folder, "", "");
    outing.cable.instrument().inject(fault);
    outing.assertMeasuresANewTarget();
    assertTrue(outing.reading.has(doubt));
    outing.assertMeasuresANewTarget();
    assertFalse(outing.reading.has(doubt));
  }

  @ParameterizedTest
  @MethodSource("builds")
  void aReplyThatOutlivesItsConnectionIsNotTakenForTheNext(String build) throws IOException {
    Outing outing = new Outing(folder, "distance_wait_s = 2\nreply_timeout_s = 1", build);
    outing.cable.instrument().inject(GeoComFault.LATE_REPLY);
    outing.aim();
    assertSays("does not answer", outing.driver.measure(outing.reading));
    int refusals = 0;
    while (!opens(outing)) {
      assertTrue(++refusals < 30);
    }
    assertTrue(refusals > 5, "the reply was owed over several connections");
    outing.assertMeasuresANewTarget();
  }

  @ParameterizedTest
  @MethodSource("builds")
  void faultsInAnyCompanyYieldNoWrongReading(String build) throws IOException {
    Outing outing = new Outing(folder, "", build);
    List<GeoComFault> honest =
        Stream.of(GeoComFault.values()).filter(f -> !f.name().endsWith("_DISTANCE")).toList();
    SplittableRandom random = new SplittableRandom(7);
    int good = 0;
    for (int shot = 0; shot < 200; shot++) {
      random
          .ints(3, 0, honest.size())
          .forEach(i -> outing.cable.instrument().inject(honest.get(i)));
      double truth = outing.aim();
      if (outing.measure() == null) {
        outing.assertReads(truth);
        good++;
      }
      outing.cable.instrument().mend();
    }
    assertTrue(good > 30 && good < 170, good + " of 200");
    outing.assertMeasuresANewTarget();
  }

  @ParameterizedTest
  @MethodSource("builds")
  void twoTargetsMayBeEquallyFarAway(String build) throws IOException {
    Outing outing = new Outing(folder, "", build);
    for (double direction : new double[] {1, 1, 2}) {
      outing.tripod.aimAt(direction, 1.5, 100);
      assertNull(outing.measure());
      outing.assertReads(100);
      assertFalse(outing.reading.has(Doubt.DISTANCE_REPEATED));
    }
  }

  @Test
  void nothingToReflectGivesNoDistance() throws IOException {
    Outing outing = new Outing(folder, "", "");
    outing.assertMeasuresANewTarget();
    outing.tripod.turnTo(1, 1);
    assertSays("no target", outing.measure());
  }

  @Test
  void aPulledCableIsALinkFaultAndMendsWhenPluggedIn() throws IOException {
    Outing outing = new Outing(folder, "", "");
    outing.cable.pull();
    Fault fault = outing.driver.readAngles(outing.reading);
    assertNotNull(fault);
    assertEquals(Fault.Kind.LINK, fault.kind());
    assertThrows(IOException.class, outing.driver::open);
    outing.cable.plugIn();
    outing.driver.open();
    outing.assertMeasuresANewTarget();
  }

  @ParameterizedTest
  @MethodSource("builds")
  void aPowerCycleIsNoticedOnce(String build) throws IOException {
    Outing outing = new Outing(folder, "", build);
    assertNull(outing.driver.readAngles(outing.reading));
    assertFalse(outing.driver.hasRestarted());
    outing.cable.powerCycle();
    assertNull(outing.driver.readAngles(outing.reading));
    assertTrue(outing.driver.hasRestarted());
    outing.assertMeasuresANewTarget();
    assertNull(outing.driver.readAngles(outing.reading));
    assertFalse(outing.driver.hasRestarted());
  }

  @Test
  void aPowerCycleWhoseSignOnWasMissedShowsInTheClock() throws IOException {
    Outing outing = new Outing(folder, "", "");
    assertNull(outing.driver.readAngles(outing.reading));
    outing.driver.close();
    outing.cable.powerCycle();
    outing.cable.pause(5_000_000_000L);
    outing.driver.open();
    assertFalse(outing.driver.hasRestarted());
    assertNull(outing.driver.readAngles(outing.reading));
    assertTrue(outing.driver.hasRestarted());
  }

  @Test
  void saysSoIfTheInstrumentTakesNoChecksum() throws IOException {
    Outing outing = new Outing(folder, "checksum = true", "checksums = false");
    outing.aim();
    assertSays("checksum = false", outing.measure());
  }

  private static boolean opens(Outing outing) {
    try {
      outing.driver.open();
      return true;
    } catch (IOException stillSilent) {
      return false;
    }
  }
}
