package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Days on which something changes that other points rest on. */
class FollowingDaysTest extends Day {
  private static final Mark BY_T2 = new Mark("117", 385, -10, 523.2);
  private static final Mark NEXT_TO_IT = new Mark("118", 384, -19, 523.1);
  private static final String TRAVERSE =
      "'op':'traverse','stations':['A','T1','T2','Z'],'store':true,'force':true";
  private static final String ADJUST = "'op':'adjust','apply':true,'force':true";

  /** Ends on T2. The pole leans on T1 and T2, so that closing the traverse moves them. */
  private void runTheStreet() {
    setUp(A, RO);
    shoot(moved(T1, 0.012, 0, 0));
    setUp(T1, A);
    shoot(P101);
    shoot(P103);
    shoot(moved(T2, 0.012, 0, 0));
    setUp(T2, T1);
    shoot(BY_T2);
    shoot(Z);
  }

  @ParameterizedTest
  @ValueSource(strings = {TRAVERSE, ADJUST})
  void detailsAndTheSetupInForceFollowTheAdjustedStation(String closing) {
    start();
    runTheStreet();
    assertEquals(0.024, miss(point("117"), BY_T2), EXACT);
    done(closing);
    double left = miss(point("T2"), T2);
    assertTrue(left < 0.012, () -> "T2 is out by " + left);
    assertEquals(left, miss(points("117").get(0), BY_T2), EXACT);
    assertEquals(left, miss(shoot(NEXT_TO_IT), NEXT_TO_IT), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {TRAVERSE, ADJUST})
  void aWithdrawnAdjustmentLetsTheDetailsGoBack(String closing) {
    start();
    runTheStreet();
    JsonNode before = point("117");
    long seq = done(closing).path("seq").asLong();
    shoot(NEXT_TO_IT);
    restart();
    done("'op':'withdraw','seq':" + seq);
    assertEquals(miss(before, BY_T2), miss(point("117"), BY_T2), 1e-5);
    assertEquals(0.024, miss(point("118"), NEXT_TO_IT), EXACT);
    assertFlags(point("118"));
  }

  @Test
  void aFreeStationAndATransferredHeightFollowTheirControl() {
    start(Ground.LOCAL_FEET);
    Mark bench = called("BM", P103);
    done(control(moved(Z, 0.015, 0, 0)) + ",'replace':true");
    done(control(moved(bench, 0, 0, 0.02)));
    freeStation(T1, A, RO, Z);
    shoot(P101);
    done("'op':'setup_begin','method':'height'");
    aim(bench);
    done("'op':'setup_sight','point':'BM','use':'height'," + pole());
    done("'op':'setup_accept'");
    assertTrue(miss(shoot(P102), P102) > 0.02);
    done(control(Z) + ",'replace':true");
    done(control(bench) + ",'replace':true");
    assertRight(P101, P102);
  }

  @Test
  void aNameReachesTheShotAndItsAdjustedPosition() {
    start();
    runTheStreet();
    done(ADJUST);
    double height = point("101").path("height").asDouble();
    done("'op':'withdraw','point':'103'");
    done("'op':'correct','point':'117','name':'217'");
    done("'op':'correct','point':'101','target_height':1.8");
    assertEquals(List.of(), points("103"));
    assertEquals(List.of(), points("117"));
    assertTrue(point("217").has("computed"));
    points("101").forEach(one -> assertEquals(height - 0.3, one.path("height").asDouble(), EXACT));
  }

  @ParameterizedTest
  @EnumSource(Ground.class)
  void finalControlMovesAllThatStoodOnIt(Ground on) {
    start(on);
    runTheStreet();
    done(control(T1) + ",'replace':true");
    done(control(T2) + ",'replace':true");
    shoot(NEXT_TO_IT);
    assertRight(P101, P103, BY_T2, NEXT_TO_IT);
  }

  @Test
  void finalControlMovesATypedStation() {
    start();
    standOn(T1);
    aim(A);
    done(setup("T1", "A") + "," + at(moved(T1, 0, 0.026, 0)));
    assertTrue(miss(shoot(P101), P101) > 0.015);
    done(control(T1) + ",'replace':true");
    assertRight(P101);
  }

  @Test
  void anEditedControlFileMovesNothingUntilItIsRecomputed() {
    start();
    setUp(A, RO);
    shoot(P101);
    writeControl(moved(A, 0, 0, 0.1), moved(RO, 0, 0, 0.1), Z, RZ);
    restart();
    assertWarns(setUp(A, RO), "recompute");
    shoot(P102);
    assertEquals(0, miss(point("101"), P101), EXACT);
    assertFlags(point("101"), "outdated");
    assertTrue(status().outdated().toString().contains("control point A"));

    done("'op':'recompute'");
    assertRight(moved(P101, 0, 0, 0.1), moved(P102, 0, 0, 0.1));
    assertTrue(status().outdated().isEmpty());
    done("'op':'undo'");
    assertEquals(0, miss(point("101"), P101), EXACT);
    assertFlags(point("101"), "outdated");
    assertFalse(status().outdated().isEmpty());
  }

  @Test
  void anEditedSettingOfTheReductionDoesLikewise() throws IOException {
    start();
    setUp(A, RO);
    shoot(P101);
    Path config = folder.resolve("device.toml");
    String sound = Files.readString(config);
    Files.writeString(config, sound + "[reduction]\nrefraction = 1\n");
    restart();
    assertWarns(setUp(A, RO), "refraction");
    assertFlags(point("101"), "outdated");
    Files.writeString(config, sound);
    restart();
    done("'op':'points'");
    assertRight(P101);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'op':'correct','point':'T1','target_height':1.5", "'op':'withdraw'"})
  void aBlunderInSetsIsMended(String mending) {
    start();
    setUp(A, RO);
    shoot(T1);
    long sets = sets(0, RO, T1, 1.7).path("seq").asLong();
    setUp(T1, A);
    shoot(Z);
    assertTrue(ask("'op':'adjust'").path("suspects").asInt() > 0);
    done(mending + ",'seq':" + sets);
    done("'op':'adjust','apply':true");
    assertRight(T1);
  }

  @Test
  void offsetsAndIntersectionsFollowACorrectedBacksight() {
    start();
    done(control(moved(RO, 0.088, 0.048, 0)) + ",'replace':true");
    setUp(A, RO);
    Mark east = new Mark("E", 100, 0, 520);
    shoot(east);
    done("'op':'measure_offset','point':'WALL','forward':2,'right':1,'up':0.5");
    done(
        "'op':'intersect','a':'E','a_bearing_deg':0,'b':'RZ','b_bearing_deg':270,'point':'X','height':520");
    done(control(RO) + ",'replace':true");
    assertRight(east, new Mark("WALL", 102, -1, 520.5), new Mark("X", 100, 130, 520));
  }

  @Test
  void anAdjustedPointIsFlaggedWhenALaterCheckFails() {
    start();
    runTheStreet();
    check(T1);
    turnCircle(0.25);
    shoot(NEXT_TO_IT);
    done(ADJUST);
    assertFails(check(T1));
    points("118").forEach(one -> assertTrue(flags(one).contains(DOUBT), one::toString));
  }
}
