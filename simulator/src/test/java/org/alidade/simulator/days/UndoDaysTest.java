package org.alidade.simulator.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of change is shown first, made and undone, on new stores and on those of 0.1.0. */
class UndoDaysTest extends Day {
  private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onANewStore(boolean adjusted) {
    start();
    setUp(A, RO);
    shoot(moved(T1, 0.012, 0, 0));
    long onT1 = setUp(T1, A).path("seq").asLong();
    shoot(P101);
    done("'op':'remote_height','base':'101','point':'WIRE'");
    done("'op':'intersect','a':'101','a_bearing_deg':0,'b':'RO','b_bearing_deg':90,'point':'X'");
    shoot(T2);
    setUp(T2, T1);
    shoot(P102);
    shoot(Z);
    if (adjusted) {
      done("'op':'adjust','apply':true,'force':true");
    } else {
      tryAndUndo(
          "'op':'adjust','apply':true,'force':true",
          "'op':'traverse','stations':['A','T1','T2','Z'],'store':true,'force':true");
    }
    tryAndUndo(
        "'op':'correct','point':'T1','target_height':1.8",
        "'op':'correct','point':'T1','name':'T9'",
        "'op':'correct','point':'101','name':'102'",
        "'op':'correct','point':'101','code':'KERB'",
        "'op':'correct','point':'101','through':'102','prism_constant_mm':-30",
        "'op':'correct','point':'102','setup':" + onT1,
        "'op':'correct_setup','setup':1,'instrument_height':1.7",
        "'op':'correct_setup','backsight':'T1','prism_constant_mm':34.4",
        "'op':'withdraw','point':'101'",
        "'op':'withdraw','point':'T1','force':true",
        "'op':'withdraw','setup':" + onT1,
        control(T1),
        control(moved(A, 0.01, 0, 0)) + ",'replace':true",
        "'op':'intersect','a':'A','a_bearing_deg':0,'b':'RO','b_bearing_deg':90,'point':'Y'");
  }

  @Test
  void aWholeDayIsUndoneStepByStepOverARestart() {
    start();
    setUp(A, RO);
    shoot(T1);
    List<String> before = state();
    setUp(T1, A);
    shoot(P101);
    done("'op':'correct','point':'T1','target_height':1.51");
    turnCircle(1);
    check(A);
    done("'op':'withdraw','point':'101'");
    restart();
    for (int i = 0; i < 5; i++) {
      done("'op':'undo'");
    }
    assertEquals(before, state());
    refused("'op':'measure_next'", "no setup");
  }

  @Test
  void setsThatWereUndoneCalibrateNothing() {
    start();
    setUp(A, RO);
    sets(0, RO, T1, 1.5);
    assertEquals("the sets", done("'op':'undo'").path("undone").asText());
    refused("'op':'calibrate','force':true", "sets");
  }

  @Test
  void onTheReleasedDay() throws IOException {
    open("day", "bridge");
    refused("'op':'undo'", "no change");
    done("'op':'recompute'");
    tryAndUndo(
        "'op':'correct','point':'1001','target_height':1.9",
        "'op':'correct','point':'1001','name':'1099'",
        "'op':'correct','point':'T1','target_height':1.9",
        "'op':'correct','point':'1008','prism_constant_mm':-30",
        "'op':'withdraw','point':'1001'",
        "'op':'withdraw','point':'T2','force':true",
        "'op':'control','point':'S','easting':691000.01,'northing':5334000,'height':520,'replace':true");
  }

  @Test
  void onTheReleasedAdjustment() throws IOException {
    open("adjusted", "network");
    done("'op':'recompute'");
    tryAndUndo(
        "'op':'correct','point':'2001','target_height':1.9",
        "'op':'correct','point':'2002','name':'2099'",
        "'op':'withdraw','point':'2004'",
        "'op':'correct_setup','setup':1,'instrument_height':1.61");
  }

  @Test
  void whatTheReleaseLeftBehindCatchesUpWithAChangeAndStaysSo() throws IOException {
    open("adjusted", "network");
    double height = point("2001").path("height").asDouble();
    done("'op':'correct','point':'2001','target_height':1.9");
    done("'op':'undo'");
    assertEquals(height, point("2001").path("height").asDouble());
    // The release had left this offset shot on the unadjusted T1, 4 mm away.
    assertTrue(point("2003").has("supersedes"));
    assertEquals(0, done("'op':'recompute'").path("largest_shift").asDouble());
  }

  private void open(String sample, String name) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    for (String file : List.of("control.csv", "data/jobs.sqlite", "data/confirmed")) {
      Files.copy(RELEASED.resolve(sample).resolve(file), folder.resolve(file));
    }
    job = name;
    start();
    done("'op':'points'");
  }

  private void tryAndUndo(String... changes) {
    for (String change : changes) {
      List<String> before = state();
      int stored = records().size();
      JsonNode shown = done(change + ",'preview':true");
      assertEquals(stored, records().size(), change);
      JsonNode made = done(change);
      for (String field : List.of("moves", "points", "followed", "warning")) {
        assertEquals(shown.get(field), made.get(field), change);
      }
      assertNotEquals(before, state(), change);
      done("'op':'undo'");
      List<String> after = state();
      assertEquals(without(before, after), without(after, before), change);
    }
  }

  private static List<String> without(List<String> some, List<String> others) {
    return some.stream().filter(one -> !others.contains(one)).toList();
  }

  private List<String> state() {
    List<String> lines = new ArrayList<>();
    current()
        .forEach(
            (origin, one) ->
                lines.add(
                    origin
                        + " "
                        + Stream.of("point", "station", "code", "easting", "northing", "height")
                            .map(field -> one.path(field).asText())
                            .toList()
                        + flags(one)));
    return lines;
  }
}
