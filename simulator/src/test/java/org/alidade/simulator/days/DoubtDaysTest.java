package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Days on which the orientation is lost, and the device has the evidence. */
class DoubtDaysTest extends Day {
  @Test
  void aFlagIsHandedOnToTheNextStationAndAllThatIsComputed() {
    start();
    setUp(A, RO);
    changeBattery(0.5);
    assertFlags(shoot(T1), DOUBT);
    JsonNode setup = setUp(T1, A);
    assertFlags(setup, DOUBT);
    assertWarns(setup, DOUBT);
    assertFlags(shoot(P102), DOUBT);
    assertTrue(miss(point("102"), P102) > 1.5);

    assertTrue(check(A).path("ok").asBoolean());
    assertFlags(shoot(P103), DOUBT);
    assertFlags(done("'op':'inverse','from':'A','to':'102'"), DOUBT);
    assertFlags(done("'op':'area','points':['A','102','103']"), DOUBT);
    assertFlags(done("'op':'stake','point':'Z','turn':false," + pole()), DOUBT);
    aim(P101);
    assertFlags(done("'op':'stake_check'"), DOUBT);
    assertFlags(done("'op':'remote_height','base':'103'"), DOUBT);

    done(control(T1) + ",'replace':true");
    assertRight(P102, P103);
  }

  @Test
  void aForcedSetupIsHandedOn() {
    start();
    standOn(A);
    aim(moved(RO, 0, 0.2, 0));
    done(setup("A", "RO") + ",'force':true");
    shoot(T1);
    setUp(T1, A);
    assertFlags(shoot(P102), "setup_out_of_tolerance");
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void aFailedCheckFlagsAllSinceTheLastGoodOne(Ground on) {
    start(on);
    setUp(A, RO);
    shoot(P101);
    check(RO);
    turnCircle(0.25);
    shoot(P102);
    done("'op':'intersect','a':'102','a_bearing_deg':0,'b':'RO','b_bearing_deg':90,'point':'X'");
    shoot(P103);
    JsonNode failed = check(RO);
    assertFails(failed);
    assertWarns(failed, "102");
    assertRight(P101);
    Stream.of("102", "103", "X").forEach(name -> assertFlags(point(name), DOUBT));
    restart();
    assertTrue(flags(shoot(T1)).contains(DOUBT));
  }

  @Test
  void aFailedCheckReachesBackOverAHeightTransfer() {
    start();
    setUp(A, RO);
    turnCircle(0.25);
    shoot(P102);
    done("'op':'setup_begin','method':'height'");
    aim(RO);
    done("'op':'setup_sight','point':'RO','use':'height'," + pole());
    done("'op':'setup_accept'");
    shoot(P103);
    assertFails(check(RO));
    assertFlags(point("102"), DOUBT);
    assertFlags(point("103"), DOUBT);
  }

  @Test
  void aHeightTransferEndsNoDoubt() {
    start();
    setUp(A, RO);
    changeBattery(0.5);
    refused("'op':'setup_begin','method':'height'", "in doubt");
    assertFlags(shoot(P103), DOUBT);
  }

  @Test
  void aCheckOnTheWrongPrismIsWithdrawn() {
    start();
    setUp(A, RO);
    shoot(P101);
    aim(T1);
    assertFails(ask("'op':'check_backsight'"));
    shoot(P102);
    assertFlags(point("101"), DOUBT);
    done("'op':'withdraw','seq':3");
    shoot(P103);
    assertRight(P101, P102, P103);
  }

  @Test
  void aDoubtReturnsWhenTheCheckThatEndedItIsUndone() {
    start();
    setUp(A, RO);
    changeBattery(0);
    check(RO);
    assertFlags(shoot(P101));
    done("'op':'withdraw','seq':2");
    assertFlags(point("101"), DOUBT);
    assertFlags(shoot(P102), DOUBT);
    done("'op':'undo'");
    done("'op':'undo'");
    assertRight(P101);
  }

  @Test
  void aShotThatMissesTheBacksightOfATraverseFlagsTheDetails() {
    start();
    setUp(A, RO);
    shoot(T1);
    shoot(T2);
    setUp(T2, T1);
    shoot(P101);
    check(T1);
    turnCircle(3);
    shoot(P102);
    assertWarns(shoot(T1), "102");
    assertFlags(shoot(P103), "control_missed");
    assertFlags(point("102"), "control_missed");
    assertRight(P101);
  }

  @Test
  void aCheckThatFailedForATypedHeightIsCorrected() {
    start();
    setUp(A, RO);
    shoot(P101);
    aim(RO, 1.8, false);
    JsonNode failed = ask("'op':'check_backsight'");
    assertFlags(point("101"), DOUBT);
    done("'op':'correct','target_height':1.8,'seq':" + failed.path("seq"));
    shoot(P102);
    assertRight(P101, P102);
  }

  @Test
  void aTraverseThroughADoubtfulShotIsFlagged() {
    start();
    setUp(A, RO);
    changeBattery(0);
    shoot(T1);
    setUp(T1, A);
    shoot(P101);
    shoot(Z);
    done("'op':'traverse','stations':['A','T1','Z'],'store':true,'force':true");
    assertFlags(point("T1"), DOUBT);
    assertFlags(point("101"), DOUBT);
  }

  @Test
  void aJumpOfTheLevelPutsTheOrientationInDoubt() {
    start();
    setUp(A, RO);
    shoot(P101);
    aim(P103, 1.5, true);
    done("'op':'measure','point':'103'");
    tripod.knock(Math.toRadians(3.0 / 60), Math.toRadians(190.0 / 3600));
    JsonNode shot = shoot(P102);
    assertFlags(shot, DOUBT);
    assertTrue(miss(shot, P102) > 0.1);
    assertRight(P101, P103);
  }

  @Test
  void aCircleTurnedBetweenSetsPutsItInDoubt() {
    start();
    setUp(A, RO);
    sets(90, RO, T1, 1.5);
    assertFlags(shoot(P102), DOUBT);
    aim(RO);
    long again = done(setup("A", "RO")).path("seq").asLong();
    done("'op':'correct','point':'102','setup':" + again);
    assertRight(P102);
  }

  @Test
  void setsOnAnUntouchedCircleDoNot() {
    start();
    setUp(A, RO);
    sets(0, RO, T1, 1.5);
    shoot(P102);
    assertRight(P102);
  }

  @Test
  void aCheckOnADoubtfulPointProvesNothing() {
    start();
    setUp(A, RO);
    changeBattery(8);
    Mark nail = called("NAIL", P101);
    shoot(nail);
    assertTrue(check(nail).path("error").asText().contains("proves nothing"));
    assertFlags(shoot(P102), DOUBT);
    assertFlags(
        done("'op':'intersect','a':'NAIL','a_bearing_deg':0,'b':'RZ','b_bearing_deg':270"), DOUBT);
  }

  @Test
  void aCheckThatEndedADoubtFallsWithThePointThatItWasMadeOn() {
    start();
    Mark nail = called("NAIL", P101);
    setUp(A, RO);
    turnCircle(0.25);
    shoot(nail);
    restart();
    assertTrue(check(nail).path("ok").asBoolean());
    shoot(P102);
    assertFails(check(RO));
    assertFlags(point("102"), DOUBT);
    assertFails(check(nail));
  }

  @Test
  void aShotThatWaitedIsRefusedIfTheAimHasChanged() {
    JsonNode reply = measureWhileBusy(() -> aim(P103));
    assertTrue(reply.path("error").asText().contains("moved"), reply::toString);
    assertEquals(List.of(), points("102"));
  }

  @Test
  void oneThatWaitedOnAStillTelescopeIsTaken() {
    JsonNode reply = measureWhileBusy(() -> {});
    assertTrue(reply.path("ok").asBoolean(), reply::toString);
    assertRight(P102);
  }

  private JsonNode measureWhileBusy(Runnable meanwhile) {
    start();
    setUp(A, RO);
    // The device has seen this aim, as it does within a second by itself.
    shoot(called("100", P102));
    CompletableFuture<JsonNode> waiting = new CompletableFuture<>();
    whileBusy.set(
        () -> {
          waiting.completeAsync(() -> ask("'op':'measure','point':'102'," + pole()));
          long sent = System.nanoTime();
          Await.until(
              "it has waited", () -> System.nanoTime() - sent > Duration.ofMillis(800).toNanos());
          meanwhile.run();
        });
    ask("'op':'measure','point':'101'," + pole());
    return waiting.join();
  }
}
