package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Days on which the pole, the prism or the mode changes. */
class TargetDaysTest extends Day {
  private static final double ALL_ROUND = 0.0231;

  @ParameterizedTest
  @EnumSource(Ground.class)
  void eachModeKeepsItsOwnHeight(Ground on) {
    start(on);
    setUp(A, RO);
    shoot(P101);
    done("'op':'target_mode','mode':'reflectorless'");
    aim(P102, 0, false);
    done("'op':'measure_next'");
    restart();
    done("'op':'target','mode':'prism'");
    check(RO);
    aim(P103);
    done("'op':'measure_next'");
    assertRight(P101, P102, P103);
  }

  @Test
  void aModeChosenOnTheKeypadHasItsHeightToo() {
    start();
    setUp(A, RO);
    shoot(P101);
    chooseOnKeypad("17021:1");
    aim(P102, 0, false);
    done("'op':'measure_next'");
    assertRight(P102);
  }

  @Test
  void aPrismChangedOnTheKeypadIsNotUndoneInSilence() {
    start(GEOCOM + "prism_constant_mm = 0");
    setUp(A, RO);
    shoot(P101);
    chooseOnKeypad("17008:3");
    JsonNode shot = shoot(throughAllRoundPrism(P102));
    assertFlags(shot, "prism_constant_changed");
    assertWarns(shot, "prism");
    assertEquals(ALL_ROUND, miss(shot, P102), EXACT);

    done("'op':'correct','point':'102','prism_constant_mm':23.1");
    done("'op':'target','prism':'360','prism_constant_mm':23.1");
    restart();
    aim(throughAllRoundPrism(RO));
    done("'op':'check_backsight'");
    shoot(throughAllRoundPrism(P103));
    assertRight(P101, P102, P103);
    assertEquals("360", point("103").path("prism").asText());
  }

  @Test
  void aRunOfPoleShotsIsCorrectedWithoutTheWallBetweenThem() {
    start();
    setUp(A, RO);
    aim(throughAllRoundPrism(P101));
    done("'op':'measure','point':'101','target_height':1.3");
    done("'op':'target','mode':'reflectorless'");
    aim(P102, 0, false);
    done("'op':'measure_next'");
    done("'op':'target','mode':'prism'");
    aim(throughAllRoundPrism(P103));
    done("'op':'measure_next'");
    done("'op':'correct','point':'101','through':'103','prism_constant_mm':23.1," + pole());
    assertRight(P101, P102, P103);
  }

  @Test
  void theTriggerFollowsACorrectedHeightAndItsUndoing() {
    start();
    setUp(A, RO);
    shoot(P101);
    done("'op':'correct','point':'101','target_height':2");
    assertEquals(2, status().target().height());
    done("'op':'undo'");
    aim(P102);
    done("'op':'measure_next'");
    assertRight(P101, P102);
  }

  @Test
  void theKeypadAndTheTriggerShareTheTarget() {
    start("type = 'gsi'");
    setUp(A, RO);
    shoot(P101);
    record(P102, 2.15);
    aim(P103, 2.15, false);
    done("'op':'measure_next'");
    assertRight(P101, P102, P103);

    turnCircle(0.25);
    record(RO, 1.5);
    assertFlags(point("101"), DOUBT);
  }

  private void record(Mark mark, double height) {
    int before = records().size();
    aim(mark, height, false);
    cable.operate(instrument -> instrument.record(mark.name(), "", height));
    cable.skipDelays();
    Await.until("the keypad's record is stored", () -> records().size() > before);
  }

  /** The emulator has no keys, but takes the same setting as a call. */
  private void chooseOnKeypad(String call) {
    cable.operate(instrument -> ("\n%R1Q," + call + "\r\n").chars().forEach(instrument::receive));
  }

  /** Where a round prism would give the same readings from A. */
  private static Mark throughAllRoundPrism(Mark mark) {
    double share = -ALL_ROUND / Math.hypot(mark.easting(), mark.northing());
    return moved(mark, share * mark.easting(), share * mark.northing(), 0);
  }
}
