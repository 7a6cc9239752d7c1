package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;

/** The marks here are the simulator's truth; the device is told of them by commands. */
class MendingTest extends OfficeSession {
  private static final String UTM = "EPSG:25832";
  private static final Mark A = new Mark("A", 691_100, 5_334_100, 520);
  private static final Mark R = new Mark("R", 691_140, 5_334_130, 521);
  private static final Mark Q = new Mark("Q", 691_070, 5_334_135, 519);
  private static final Mark T = new Mark("T", 691_110, 5_334_070, 522);
  private static final Mark U = new Mark("U", 691_090, 5_334_060, 518);

  private static String at(Mark mark) {
    return "'easting':%s,'northing':%s,'height':%s"
        .formatted(mark.easting(), mark.northing(), mark.height());
  }

  private static String control(Mark... marks) {
    return Stream.of(marks)
        .map(mark -> "{'point':'" + mark.name() + "'," + at(mark) + "}")
        .collect(Collectors.joining(",", "'op':'control','points':[", "]"));
  }

  private static Mark east(Mark mark, double by) {
    return new Mark(mark.name(), mark.easting() + by, mark.northing(), mark.height());
  }

  private JsonIn setUp(Mark station, String name, Mark backsight, String more) {
    site.tripod().setUp(station, 1.6);
    site.tripod().aim(backsight, 1.3, false);
    return done(
        "'op':'setup','station':'%s','instrument_height':1.6,'target_height':1.3,%s"
            .formatted(name, more));
  }

  private JsonIn measure(Mark mark, double typedHeight) {
    site.tripod().aim(mark, 2, false);
    return done(
        "'op':'measure','point':'%s','target_height':%s".formatted(mark.name(), typedHeight));
  }

  private JsonIn stored(String name) {
    return done("'op':'points','match':'" + name + "'").objects("points").get(0);
  }

  private static void assertAt(Mark truth, JsonIn point) {
    assertEquals(truth.easting(), point.number("easting"), 0.01);
    assertEquals(truth.northing(), point.number("northing"), 0.01);
    assertEquals(truth.height(), point.number("height"), 0.01);
  }

  private List<String> export(String format) {
    return Run.lines("export", folder.resolve("data"), "--job=bridge", "--format", format);
  }

  @Test
  void theScenarioRecoversTheTruth() {
    Path config = Device.config(folder, broker.port(), "crs = 'EPSG:2263'");
    List<String[]> rows =
        Run.rows("simulate", "--config", config, "--scenario", "scenarios/mending.toml");
    assertEquals(4, rows.size());
    for (String[] row : rows) {
      double[] feet = Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      assertTrue(feet[0] > 0.1 && feet[1] > 0.2, String.join(",", row));
      assertTrue(feet[2] < 0.04 && Math.abs(feet[3]) < 0.04, String.join(",", row));
    }
  }

  @Test
  void correctedControlReachesAFreeStationAndTheSetupBeyondIt() throws IOException {
    startDevice(UTM);
    done(control(A, east(R, 0.4), Q));
    site.tripod().setUp(new Mark("F", 691_105, 5_334_115, 520.4), 1.6);
    done("'op':'setup_begin','method':'free','station':'F','instrument_height':1.6");
    for (Mark mark : List.of(A, R, Q)) {
      site.tripod().aim(mark, 1.3, false);
      done("'op':'setup_sight','point':'" + mark.name() + "','target_height':1.3");
    }
    refused(control(R) + ",'replace':true", "setup_accept");
    done("'op':'setup_accept','force':true");
    JsonIn first = measure(T, 2);
    assertTrue(
        Math.hypot(first.number("easting") - T.easting(), first.number("northing") - T.northing())
            > 0.03);
    setUp(T, "T", A, "'backsight':'A','force':true");
    restart(UTM);
    measure(U, 2);

    refused(control(R), "replace");
    JsonIn reply = done(control(R) + ",'replace':true");
    assertEquals(List.of(2L, 2L), List.of(reply.integer("setups"), reply.integer("points")));
    assertAt(T, stored("T"));
    assertAt(U, stored("U"));
    assertEquals(List.of(), stored("T").texts("flags"));
    assertEquals(List.of("setup_resumed"), stored("U").texts("flags"));
    JsonIn heard = office.await("point", point -> point.has("supersedes"));
    assertEquals(first.integer("seq"), heard.integer("supersedes"));
    assertAt(Q, measure(Q, 2));
    restart(UTM);
    assertAt(Q, measure(Q, 2));
    assertTrue(export("gama").stream().anyMatch(line -> line.matches(".*id=\"F\".*adj=.*")));
    refused("'op':'withdraw','point':'T'", "rests on T");
    assertAt(T, stored("T"));
  }

  @Test
  void correctsRenamesAndWithdrawsPoints() throws IOException {
    startDevice(UTM);
    done(control(A, R));
    setUp(A, "A", R, "'backsight':'R'");
    JsonIn first = measure(T, 1.3);
    measure(U, 1.3);
    site.tripod().aim(U, 6, false);
    done("'op':'remote_height','base':'U','point':'WIRE'");
    measure(Q, 2);
    JsonIn reply = done("'op':'correct','point':'T','through':'Q','target_height':2");
    assertAt(U.withHeight(U.height() + 6), stored("WIRE"));
    done("'op':'withdraw','point':'WIRE'");
    assertEquals(0.7, reply.number("largest_height_shift"), 1e-4);
    assertEquals(2, reply.integer("points"));
    assertAt(U, stored("U"));
    JsonIn heard = office.await("point", point -> point.has("supersedes"));
    assertEquals(
        first.object("sigma").number("height"), heard.object("sigma").number("height"), 1e-5);
    assertEquals(0, done("'op':'correct','point':'U','target_height':2").integer("points"));

    setUp(T, "T", A, "'backsight':'A'");
    done("'op':'correct','seq':" + first.integer("seq") + ",'name':'T2','code':'NAIL'");
    office.await("setup", setup -> setup.text("station").equals("T2"));
    done("'op':'withdraw','point':'U','reason':'pole slipped'");
    office.await("withdrawal", record -> record.text("point").equals("U"));
    refused("'op':'correct','point':'U','code':'X'", "no stored point");
    assertEquals(
        List.of("T2 NAIL", "Q "),
        export("csv").stream()
            .skip(1)
            .map(row -> row.split(","))
            .map(c -> c[0] + " " + c[4])
            .toList());
  }

  @Test
  void mendsASetupOnTheWrongPointsAndChangesNothingIfItCannot() throws IOException {
    startDevice(UTM);
    done(control(A, R, Q, U));
    setUp(A, "U", R, "'backsight':'Q','angles_only':true");
    measure(T, 2);
    done("'op':'correct_setup','station':'A','backsight':'Q','sighted':'R'");
    assertAt(T, stored("T"));

    long newest = crew.firmware().status().seq();
    Mark onA = new Mark("R", A.easting(), A.northing(), A.height());
    refused(control(onA) + ",'replace':true", "nothing was changed");
    assertEquals(newest, crew.firmware().status().seq());
    assertAt(R, done("'op':'points','match':'R'").objects("control").get(0));
    assertEquals(newest + 1, measure(U, 2).integer("seq"));
  }

  @Test
  void worksOutAgainWhatWasComputedFromACorrectedPoint() throws IOException {
    startDevice(UTM);
    done(control(east(A, 0.1), R, Q));
    done(
        "'op':'intersect','a':'A','a_bearing_deg':0,'b':'Q','b_bearing_deg':135,'point':'X','height':520");
    Mark x = new Mark("X", A.easting(), 5_334_105, 520);
    setUp(x, "X", R, "'backsight':'R','angles_only':true");
    measure(T, 2);
    done(control(A) + ",'replace':true");
    assertAt(x, stored("X"));
    assertAt(T, stored("T"));
    assertEquals(List.of(), stored("T").texts("flags"));
  }

  @Test
  void keepsEachJobsSettingsAndPointsOverARestart() throws IOException {
    startDevice(UTM);
    done(SETUP);
    done("'op':'create_job','job':'yard','crs':'local','unit':'ft','scale':1.05");
    refused(MEASURE, "no setup");
    refused(SETUP, "not among");
    refused("'op':'create_job','job':'yard','crs':'local'", "exists");
    refused(control(A) + ",'job':'bridge'", "open_job");
    done("'op':'control','kind':'design','point':'D','easting':30,'northing':40");
    restart(UTM);
    assertEquals("ft", crew.firmware().status().job().unit());
    done("'op':'control','point':'O','easting':0,'northing':0,'height':0");
    assertEquals(
        50 / 1.05, done("'op':'inverse','from':'O','to':'D'").number("ground_distance"), 1e-3);
    assertEquals(
        List.of("bridge", "yard"),
        done("'op':'jobs'").objects("jobs").stream().map(job -> job.text("job")).toList());
    done("'op':'open_job','job':'bridge'");
    JsonIn listed = done("'op':'points','limit':2");
    assertEquals(
        List.of("B", "P"), listed.objects("control").stream().map(p -> p.text("point")).toList());
    assertTrue(listed.bool("more_control", false) && listed.objects("design").isEmpty());
  }

  @Test
  void resumesOnTypedCoordinatesButNotOnAnotherScale() throws IOException {
    startDevice("local");
    done(SETUP + ",'easting':691000.005,'northing':5334000,'height':520");
    restart("local");
    assertAtP(done(MEASURE));
    moreTables = "\n[reduction]\nscale = 1.01";
    restart("local");
    refused(MEASURE, "no setup");
    // The setup is solved again with the scale that it was made with.
    done("'op':'correct_setup','setup':1,'instrument_height':1.601");
    assertAtP(stored("P"));
  }
}
