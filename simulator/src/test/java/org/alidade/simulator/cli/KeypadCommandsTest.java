package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;

/** A manual instrument whose operator sends GSI records. */
class KeypadCommandsTest extends SerialSession {
  private void record(Mark aim, String name, double targetHeight) {
    site.tripod().aim(aim, targetHeight, false);
    cable.operate(instrument -> instrument.record(name, "PEG", targetHeight));
    cable.skipDelays();
  }

  /** The crew do not know a station Q, so they leave the keypad to the test. */
  private void beginSetup() {
    String setup = SETUP.replace("'S'", "'Q','easting':691000,'northing':5334000,'height':520");
    office.send("{'id':'s'," + setup + "}", false);
    Await.until("the command thread waits for a record", KeypadCommandsTest::isWaiting);
  }

  private void setUpFromTheKeypad() {
    beginSetup();
    record(B, "RO", 1.3);
    assertTrue(office.await("reply", any -> true).bool("ok", false));
  }

  private static boolean isWaiting() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            at -> at.getClassName().endsWith(".KeypadQueue") && at.getMethodName().equals("await"));
  }

  @Test
  void streamsADaysWorkWithoutBeingAsked() throws IOException {
    start("gsi", "poll = false");
    site.tripod().setUp(S, 1.6);
    record(P, "EARLY", 2);
    JsonIn kept = office.await("observation", any -> true);
    assertEquals("EARLY", kept.text("point"));
    assertTrue(kept.text("reason").contains("there is no setup"));
    assertEquals(22.361, kept.object("raw").number("slope_m"), 0.02);

    setUpFromTheKeypad();
    record(P, "1001", 2);
    JsonIn point = office.await("point", any -> true);
    assertAtP(point);
    assertEquals(List.of("1001", "PEG"), List.of(point.text("point"), point.text("code")));
    assertEquals(List.of(), point.texts("flags"));
    refused("'op':'track','target_height':2", "cannot track");

    cable.pull();
    awaitConnected(false);
    cable.plugIn();
    awaitConnected(true);
    record(P, "1002", 2);
    assertEquals(DOUBT, office.await("point", p -> p.text("point").equals("1002")).texts("flags"));
    record(B, "B", 1.3);
    assertTrue(office.await("check", any -> true).bool("passed", false));
    record(P, "1003", 2);
    assertEquals(
        List.of(), office.await("point", p -> p.text("point").equals("1003")).texts("flags"));
  }

  @Test
  void aPolledInstrumentIsListenedToAsWell() throws IOException {
    start("gsi", "");
    done(SETUP);
    record(P, "1001", 2);
    assertAtP(office.await("point", any -> true));
    assertEquals(3, done(MEASURE).integer("seq"));
  }

  @Test
  void stoppingDoesNotWaitForTheOperator() throws IOException {
    start("gsi", "poll = false");
    beginSetup();
    crew.close();
    assertFalse(isWaiting());
  }
}
