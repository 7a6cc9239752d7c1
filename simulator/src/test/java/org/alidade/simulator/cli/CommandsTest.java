package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.alidade.instruments.ClockState;
import org.alidade.protocol.json.JsonIn;
import org.alidade.simulator.board.HeadPart;
import org.alidade.simulator.board.SensorFailure;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The firmware as an office program meets it, through Mosquitto. */
class CommandsTest extends OfficeSession {
  @BeforeEach
  void startHead() throws IOException {
    startDevice("EPSG:25832");
  }

  @Test
  void warnsOfAStationOutsideTheGridsAreaAndFlagsItsRecords() {
    JsonIn reply =
        done(
            "'op':'setup','station':'X','easting':5334000,'northing':691000,'height':520,"
                + "'instrument_height':1.6,'bearing_deg':0");
    assertTrue(reply.text("warning").contains("swapped axes"), reply.text("warning"));
    office.await("setup", setup -> setup.has("seq"));
    assertTrue(office.texts("setup").get(0).contains("\"outside_grid_area\""));
  }

  @Test
  void setsUpMeasuresAndPublishes() {
    refused(MEASURE, "there is no setup");
    assertEquals(0, done(SETUP).objects("misclosures").get(0).number("distance"), 0.01);
    assertEquals(2, done(MEASURE).integer("seq"));
    JsonIn point = office.await("point", any -> true);
    assertAtP(point);
    assertEquals(
        List.of("bridge", "P", "PEG", "EPSG:25832", "m"),
        List.of("job", "point", "code", "crs", "unit").stream().map(point::text).toList());
    assertEquals(
        List.of(1L, 2L, 1L), List.of("v", "seq", "setup").stream().map(point::integer).toList());
    assertEquals(2, point.object("raw").number("target_height_m"));
    assertEquals(List.of(), point.texts("flags"));
    assertEquals(point.text("store"), office.await("setup", any -> true).text("store"));
    office.await("status", status -> status.integer("seq") == 2 && status.integer("backlog") == 0);
  }

  @Test
  void aSetupOverItsToleranceEndsTheOldOneUnlessForced() throws IOException {
    done(SETUP);
    // The crew do not know a station Q, so the instrument stays over S: half a metre from Q.
    String wrong = SETUP.replace("'S'", "'Q','easting':691000,'northing':5334000.5,'height':520");
    JsonIn reply = refused(wrong, "the distance of backsight B misses by 0.");
    assertEquals(0.4, reply.objects("misclosures").get(0).number("distance"), 0.01);
    refused(MEASURE, "there is no setup");
    restart("EPSG:25832");
    refused(MEASURE, "there is no setup");
    done(wrong + ",'force':true");
    assertEquals(
        List.of("setup_out_of_tolerance", "differs_from_known", "control_missed"),
        done(MEASURE).texts("flags"));
  }

  @Test
  void aMisspeltNameLeavesTheSetupAlone() {
    done(SETUP);
    refused(SETUP.replace("'B'", "'b'"), "backsight: \"b\" is not among");
    assertAtP(done(MEASURE));
  }

  @Test
  void aRestartResumesTheSetupAndRemembersIds() throws IOException {
    done(SETUP);
    office.ask("{'id':'once'," + MEASURE + "}");
    restart("EPSG:25832");
    office.ask("{'id':'once'," + MEASURE + "}");
    assertEquals(office.texts("reply").get(1), office.texts("reply").get(2));
    JsonIn reply = done(MEASURE);
    assertAtP(reply);
    assertEquals(List.of(3L, 1L), List.of(reply.integer("seq"), reply.integer("setup")));
    assertEquals(List.of("setup_resumed"), reply.texts("flags"));
  }

  @Test
  void aSetupIsNotResumedInAnotherGrid() throws IOException {
    done(SETUP);
    restart("EPSG:25833");
    refused(MEASURE, "there is no setup");
  }

  @Test
  void aSetupIsNotResumedOnChangedControl() throws IOException {
    done(SETUP);
    Device.write(folder.resolve("control.csv"), CONTROL.replace("691030", "691030.002"));
    restart("EPSG:25832");
    refused(MEASURE, "there is no setup");
  }

  @ParameterizedTest
  @ValueSource(strings = {"refraction = 0.2", "geoid_separation = 47.5"})
  void aSetupIsNotResumedUnderAnotherReduction(String setting) throws IOException {
    done(SETUP);
    moreTables = "\n[reduction]\n" + setting;
    restart("EPSG:25832");
    refused(MEASURE, "there is no setup");
  }

  @Test
  void resendsTheSameBytes() {
    done(SETUP);
    done(MEASURE);
    assertEquals(2, done("'op':'resend','from':1,'to':99").integer("to"));
    office.awaitCount("point", 2);
    assertEquals(office.texts("point").get(0), office.texts("point").get(1));
    assertEquals(office.texts("setup").get(0), office.texts("setup").get(1));
    refused("'op':'resend','from':3,'to':3", "the newest record is 2");
  }

  @Test
  void neverCarriesOutAStaleOrRetainedCommand() throws IOException {
    done(SETUP);
    refused(MEASURE + ",'time':'2020-01-01T00:00:00Z'", "stale");
    crew.close();
    office.send("{'id':'kept'," + MEASURE + "}", true);
    restart("EPSG:25832");
    JsonIn reply = office.await("reply", r -> r.text("id").equals("kept"));
    assertTrue(reply.text("error").contains("retained"));
    assertEquals(1, crew.firmware().status().seq());
  }

  @Test
  void theIdOfAStaleCommandKeepsItsRefusal() {
    done(SETUP);
    office.ask("{'id':'late','time':'2020-01-01T00:00:00Z'," + MEASURE + "}");
    office.ask("{'id':'late'," + MEASURE + "}");
    assertEquals(office.texts("reply").get(1), office.texts("reply").get(2));
    assertEquals(1, crew.firmware().status().seq());
  }

  @Test
  void aRetainedCopyOfAnAnsweredCommandGetsTheFirstReply() throws IOException {
    done(SETUP);
    String command = "{'id':'once'," + MEASURE + "}";
    office.ask(command);
    crew.close();
    office.send(command, true);
    restart("EPSG:25832");
    office.awaitCount("reply", 3);
    assertEquals(office.texts("reply").get(1), office.texts("reply").get(2));
  }

  @Test
  void tracksWithoutStoring() {
    done(SETUP);
    site.tripod().aim(new Mark("P", 690_980, 5_334_010, 519.5), 2, false);
    done("'op':'track','target_height':2");
    office.awaitCount("track", 3);
    assertAtP(office.messages("track").get(2));
    done("'op':'stop'");
    assertFalse(crew.firmware().status().tracking());
    assertEquals(1, crew.firmware().status().seq());
  }

  @Test
  void aDamagedFrameIsRefusedAndShowsInTheStatus() {
    done(SETUP);
    crew.board().inject(HeadPart.HORIZONTAL, SensorFailure.DAMAGED_FRAME);
    refused(MEASURE, "horizontal");
    office.await("status", status -> !status.object("sensors").bool("ok", true));
    crew.board().mend(HeadPart.HORIZONTAL);
    assertEquals(2, done(MEASURE).integer("seq"));
  }

  @Test
  void flagsOnlyTheRecordsMadeBeforeTheClockWasSet() throws IOException {
    List<String> early = List.of("clock_unsynchronised");
    crew.board().setClockState(ClockState.UNSYNCHRONISED);
    assertEquals(early, done(SETUP).texts("flags"));
    done(MEASURE);
    assertEquals(early, office.await("point", any -> true).texts("flags"));
    office.await("status", status -> status.bool("clock_unsynchronised", false));
    crew.board().setClockState(ClockState.SYNCHRONISED);
    assertEquals(List.of(), done(MEASURE).texts("flags"));
    restart("EPSG:25832");
    assertEquals(List.of("setup_resumed"), done(MEASURE).texts("flags"));
  }

  @Test
  void aHeadSaysWhatItCannotDo() {
    refused("'op':'change_face'", "it has no motor");
    done("'op':'target_mode','mode':'prism'");
  }

  @Test
  void theTriggerMeasuresTheNextName() {
    assertFalse(crew.board().ledIsOn());
    done(SETUP);
    done(MEASURE);
    Await.until("the light shows ready", crew.board()::ledIsOn);
    crew.board().pressTrigger();
    JsonIn point = office.await("point", p -> p.integer("seq") == 3);
    assertEquals(List.of("P1", "PEG"), List.of(point.text("point"), point.text("code")));
    assertAtP(point);
  }
}
