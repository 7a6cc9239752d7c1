package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Days on which the crew and the device differ about where the instrument stands. */
class SetupDaysTest extends Day {
  @ParameterizedTest
  @ValueSource(strings = {"'backsight':'a','target_height':1.5", "'backsihgt':'A'"})
  void aRefusedSetupElsewhereEndsTheOldOne(String mistyped) {
    start();
    setUp(A, RO);
    shoot(T1);
    standOn(T1);
    aim(A);
    assertFails(ask("'op':'setup','station':'T1','instrument_height':1.6," + mistyped));
    aim(P101);
    refused("'op':'measure','point':'101'", "no setup");
    restart();
    refused("'op':'measure_next'", "no setup");
  }

  @Test
  void aKnownIdWithAnotherCommandIsRefused() {
    start();
    standOn(A);
    aim(RO);
    ask("c1", setup("A", "RO"));
    aim(T1);
    JsonNode first = ask("c2", "'op':'measure','point':'T1'," + pole());
    restart();
    assertEquals(first, ask("c2", pole() + ", 'point':'T1', 'op':'measure'"));
    standOn(T1);
    aim(A);
    assertFails(ask("c1", setup("T1", "A")));
    assertFails(ask("c2", "'op':'measure','point':'101'," + pole()));
    aim(P102);
    refused("'op':'measure','point':'102'", "no setup");
    assertEquals(2, records().size());
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void aTypedStationIsCheckedAgainstItsControl(Ground on) {
    start(on);
    standOn(A);
    aim(RO);
    JsonNode setup = done(setup("A", "RO") + "," + at(moved(A, 0.255, 0.139, 0)));
    assertEquals(inUnit(0.290), setup.at("/differences/distance").asDouble(), inUnit(EXACT));
    assertWarns(setup, "control");
    assertFlags(shoot(P101), DIFFERS);
    done("'op':'correct_setup','station':'A'");
    assertRight(P101);
  }

  @Test
  void twoFreeStationsOfOneNameAreToldApart() {
    start();
    freeStation(called("FS", T1), A, RO, Z);
    shoot(P101);
    JsonNode second = freeStation(called("FS", T2), A, Z, RZ);
    assertWarns(second, "FS");
    shoot(P102);
    assertEquals(0, done("'op':'adjust'").path("suspects").asInt());
    done("'op':'correct_setup','name':'FS2'");
    done("'op':'adjust','apply':true");
    assertRight(P101, P102, called("FS", T1), called("FS2", T2));
  }

  @Test
  void aBotchedSetupIsWithdrawnAndItsShotsSaySo() {
    start();
    long botched = setUp(A, RO).path("seq").asLong();
    shoot(P101);
    done("'op':'withdraw','setup':" + botched);
    assertFlags(point("101"), STALE);
    refused("'op':'measure_next'", "no setup");
    aim(RO);
    done("'op':'correct','point':'101','setup':" + done(setup("A", "RO")).path("seq"));
    assertRight(P101);
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void shotsAreGivenToTheSetupThatWasForgotten(Ground on) {
    start(on);
    setUp(A, RO);
    shoot(T1);
    standOn(T1);
    shoot(P101);
    aim(P102, 1.5, true);
    done("'op':'measure','point':'102'");
    aim(moved(P102, 0, 0, 7), 0, false);
    done("'op':'remote_height','base':'102','point':'WIRE'");
    shoot(P103);
    aim(A);
    long seq = done(setup("T1", "A")).path("seq").asLong();
    done("'op':'correct','point':'101','through':'103','setup':" + seq);
    assertRight(T1, P101, P102, P103, called("WIRE", moved(P102, 0, 0, 7)));
    refused("'op':'correct','point':'T1','setup':" + seq, "rests on T1");
  }

  @Test
  void aMissOfControlEndsWhenItsShotIsGivenToTheRightSetup() {
    start();
    setUp(A, RO);
    shoot(T1);
    standOn(T1);
    shoot(P101);
    shoot(Z);
    aim(A);
    long seq = done(setup("T1", "A")).path("seq").asLong();
    done("'op':'correct','point':'101','through':'Z','setup':" + seq);
    shoot(P102);
    assertRight(T1, P101, Z, P102);
  }

  @Test
  void shotsFromBeforeALostZeroStayInDoubtInTheNextSetup() {
    start();
    setUp(A, RO);
    shoot(P101);
    changeBattery(0.5);
    shoot(P102);
    aim(RO);
    long seq = done(setup("A", "RO")).path("seq").asLong();
    done("'op':'correct','point':'101','through':'102','setup':" + seq);
    assertRight(P102);
    assertTrue(miss(point("101"), P101) > 1);
    assertFlags(point("101"), DOUBT);
    done("'op':'correct','point':'101','setup':1");
    assertRight(P101);
  }

  @Test
  void aPreviewLeavesTheSetupInForce() {
    start();
    setUp(A, RO);
    done(setup("A", "RO") + ",'preview':true");
    aim(T1);
    assertFails(ask("'op':'check_backsight','preview':true"));
    done("'op':'create_job','job':'yard','crs':'EPSG:25832','preview':true");
    shoot(P101);
    assertRight(P101);
  }

  @Test
  void aCancelledSetupIsTakenUpAgainByACheck() {
    start();
    setUp(A, RO);
    done("'op':'setup_begin','method':'known','station':'A','instrument_height':1.6");
    done("'op':'setup_cancel'");
    refused("'op':'measure','point':'101'," + pole(), "check_backsight");
    aim(T1);
    refused("'op':'check_backsight'", "does not hold");
    restart();
    assertTrue(check(RO).path("ok").asBoolean());
    shoot(P101);
    assertRight(P101);
  }

  @Test
  void anUndoneSetupOffersNoCheckThatCannotWork() {
    start();
    setUp(A, RO);
    done("'op':'undo'");
    String error = ask("'op':'check_backsight'").path("error").asText();
    assertTrue(error.endsWith("send setup first"), error);
  }

  @Test
  void anInstrumentHeightIsCorrectedForTheWholeOccupation() {
    start();
    standOn(A);
    aim(RO);
    done(setup("A", "RO").replace("1.6", "1.62"));
    shoot(P101);
    done("'op':'setup_begin','method':'height'");
    aim(Z);
    done("'op':'setup_sight','point':'Z','use':'height'," + pole());
    done("'op':'setup_accept'");
    shoot(P102);
    done("'op':'correct_setup','instrument_height':1.6");
    shoot(P103);
    assertRight(P101, P102, P103);
  }

  @Test
  void anEccentricStationFollowsItsCentre() {
    start();
    done(control(moved(T1, 0.01, 0, 0.02)));
    standOn(called("E", moved(T1, 3, -4, 0)));
    done(
        "'op':'setup_begin','method':'eccentric','station':'E','centre':'T1','instrument_height':1.6");
    sight("setup_sight", T1);
    sight("setup_sight", RO);
    done("'op':'setup_accept','force':true");
    assertTrue(miss(shoot(P101), P101) > 0.005);
    done(control(T1) + ",'replace':true");
    assertRight(P101);
  }
}
