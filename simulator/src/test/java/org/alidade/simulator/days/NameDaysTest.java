package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Days on which a name is used twice. */
class NameDaysTest extends Day {
  @Test
  void aShotToAKnownNameRepliesWithTheDifference() {
    start();
    setUp(A, RO);
    assertTrue(shoot(Z).at("/differences/passed").asBoolean());
    shoot(P101);
    standOn(T1);
    JsonNode control = shoot(Z);
    assertEquals(miss(control, Z), control.at("/differences/distance").asDouble(), 0.1);
    assertWarns(control, "from the control point");
    assertTrue(flags(shoot(P102)).contains("control_missed"));
    JsonNode again = shoot(called("101", P103));
    assertWarns(again, "101 is");
    assertTrue(flags(again).contains(DIFFERS));
    assertEquals(
        560.357,
        done("'op':'inverse','from':'A','to':'Z'").path("grid_distance").asDouble(),
        EXACT);
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void aNameMeansTheMeanOfBothFaces(Ground on) {
    start(on);
    setUp(A, RO);
    shoot(moved(T1, 0, 0.02, 0));
    aim(moved(T1, 0, -0.02, 0), 1.5, true);
    assertFlags(done("'op':'measure','point':'T1'"));
    assertEquals(0, miss(setUp(T1, A), T1), EXACT);
    shoot(P101);
    assertRight(P101);

    JsonNode withdrawn = done("'op':'withdraw','point':'T1'");
    assertEquals(1, withdrawn.path("other_shots").size());
    assertTrue(miss(point("101"), P101) > 0.015);
  }

  @Test
  void theWrongOneOfTwoIsRenamed() {
    start();
    setUp(A, RO);
    shoot(P101);
    Mark beside = moved(P101, 0.5, 0, 0);
    shoot(beside);
    JsonNode listed = done("'op':'points','match':'101'").get("points");
    assertFlags(listed.get(0), DIFFERS);
    assertFlags(listed.get(1), DIFFERS);
    done("'op':'correct','point':'101','name':'104'");
    assertRight(P101, called("104", beside));
  }

  @Test
  void aRemotePointAndATreeStayOverTheirBase() {
    start();
    standOn(A);
    aim(RO);
    done(setup("A", "RO").replace("1.6", "1.61"));
    Mark base = called("10", P101);
    Mark wire = called("WIRE", moved(base, 0, 0, 8));
    long shot = shoot(base).path("seq").asLong();
    aim(wire, 0, false);
    done("'op':'remote_height','base':'10','point':'WIRE'");
    aim(base);
    done("'op':'measure_offset','base':'10','point':'TREE'," + pole());
    done(control(called("10", P103)) + ",'kind':'design'");
    shoot(called("10", P102));
    done("'op':'correct_setup','instrument_height':1.6");
    assertRight(wire, called("TREE", base));

    done("'op':'correct','seq':" + shot + ",'name':'11'");
    assertRight(wire, called("TREE", base));
    done("'op':'withdraw','point':'11'");
    assertFlags(point("WIRE"), STALE);
    assertFlags(point("TREE"), STALE);
    assertEquals(0, miss(point("WIRE"), wire), EXACT);
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void aPegFarFromItsDesignIsFlagged(Ground on) {
    start(on);
    setUp(A, RO);
    done(control(called("D", P101)) + ",'kind':'design'");
    done("'op':'stake','point':'D','turn':false," + pole());
    assertFlags(sight("stake_store", moved(called("NEAR", P101), 0.025, 0, 0)));
    JsonNode far = sight("stake_store", moved(called("FAR", P101), 1.8, 0, 0));
    assertFlags(far, "stake_out_of_tolerance");
    assertWarns(far, "too far");
  }

  @Test
  void theGoalOfStakeOutStaysWithItsShot() {
    start();
    setUp(A, RO);
    aim(P101);
    done("'op':'measure','point':'101','target_height':1.3");
    done("'op':'stake','point':'101','turn':false," + pole());
    done("'op':'correct','point':'101','target_height':1.5");
    done(control(called("101", P103)) + ",'kind':'design'");
    assertEquals(0, miss(done("'op':'stake_show'").get("design"), P101), EXACT);
  }
}
