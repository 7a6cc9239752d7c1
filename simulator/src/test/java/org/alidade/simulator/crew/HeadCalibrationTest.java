package org.alidade.simulator.crew;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import org.alidade.cli.Alidade;
import org.alidade.cli.doctor.GuidedCommissioning;
import org.alidade.config.Settings;
import org.alidade.controller.program.head.HeadKeeper;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoredRecords;
import org.alidade.controller.store.Transaction;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.HeadSolution;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.survey.station.Mark;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Home-built heads on the real firmware, with nothing typed from their truth. */
class HeadCalibrationTest {
  private static final ShotPace AT_ONCE = new ShotPace(Double.POSITIVE_INFINITY);
  private static final String UNCALIBRATED = "head_not_calibrated";
  private static final String EXACT =
      """
      [instrument.precision]
      direction_arcsec = 0
      zenith_arcsec = 0
      distance_mm = 0
      distance_ppm = 0
      instrument_centring_mm = 0
      target_centring_mm = 0
      instrument_height_mm = 0
      target_height_mm = 0
      """;

  @TempDir Path folder;
  private String device = "one";
  private SimulatedSite site;

  private static String amateur() throws IOException {
    return Files.readString(Outside.root().resolve("simulator/scenarios/amateur-head.toml"));
  }

  /** Errors up to those of the amateur's head, and any wiring. */
  private static String seeded(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("version = 1\n[crew]\nshots_per_setup = 4\n");
    String sizes =
        """
        calibration.collimation_arcsec 600 calibration.index_arcsec 600 calibration.tilting_axis_arcsec 600
        head.horizontal_sin_arcsec 104 head.horizontal_cos_arcsec 104 head.horizontal_sin2_arcsec 30
        head.horizontal_cos2_arcsec 30 head.vertical_sin_arcsec 104 head.vertical_cos_arcsec 104
        head.beam_right_mm 30 head.beam_up_mm 30 head.axis_ahead_mm 3 head.meter_zero_mm 60
        head.meter_scale_ppm 10 head.along_zero_arcsec 4140 head.across_zero_arcsec 4140
        head.along_drift_per_kelvin_arcsec 20 head.across_drift_per_kelvin_arcsec 20
        head.vertical_zero_deg 180""";
    String[] words = sizes.split("\\s+", -1);
    text.append("[instrument]\n");
    for (int i = 0; i < words.length; i += 2) {
      text.append(
          words[i] + " = " + Double.parseDouble(words[i + 1]) * random.nextDouble(-1, 1) + "\n");
    }
    for (String key :
        List.of(
            "horizontal_backwards",
            "vertical_backwards",
            "along_backwards",
            "across_backwards",
            "tilt_axes_swapped")) {
      text.append("head." + key + " = " + random.nextBoolean() + "\n");
    }
    return text.toString();
  }

  private Crew start(String scenario, String keys, long seed) throws IOException {
    String text =
        """
        device = { id = "ts-01", data_dir = "%s" }
        job = { name = "yard", crs = "EPSG:25832" }
        mqtt.url = "tcp://127.0.0.1:%d"
        [instrument]
        type = "sensor-head"
        %s
        """
            .formatted(device, Loopback.freePort(), keys);
    Settings settings = SettingsFile.read(Files.writeString(folder.resolve("device.toml"), text));
    site =
        SimulatedSite.of(
            Scenario.read(Files.writeString(folder.resolve("head.toml"), scenario)),
            settings,
            seed);
    return new Crew(settings, site, seed, false);
  }

  private JsonIn makeReady(Crew crew) {
    HeadRoutine.commission(crew, site);
    HeadRoutine.calibrate(crew, site, Set.of());
    return crew.order("The calibration", new HeadCommands.Finish());
  }

  private static JsonIn send(Crew crew, String fields) {
    String json = "{'id':'" + UUID.randomUUID() + "'," + fields + "}";
    return crew.firmware()
        .execute(Request.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)))
        .fields();
  }

  private JsonIn shoot(Crew crew, Mark mark, boolean faceTwo) {
    return crew.order("The shot", new Command.Measure(mark.name(), "", 1.5), mark, 1.5, faceTwo);
  }

  private Mark around(String name, double degrees, double away, double up) {
    Mark from = site.stand(0).station();
    return new Mark(
        name,
        from.easting() + away * Math.sin(Math.toRadians(degrees)),
        from.northing() + away * Math.cos(Math.toRadians(degrees)),
        from.height() + up);
  }

  private static String readiness(Crew crew) {
    return crew.firmware().status().instrument().head();
  }

  @Test
  void theAmateursHeadMissesByUnderTwoMillimetresFromThreeToFiftyMetres() throws IOException {
    JsonIn early;
    try (Crew crew = start(amateur(), "", 2)) {
      HeadRoutine.commission(crew, site);
      site.tripod().setUp(site.stand(0).station(), 1.5);
      site.tripod().aim(site.stand(0).backsight(), 1.5, false);
      assertFalse(setUp(crew).has("error"));
      early = shoot(crew, around("early", 70, 10, 1), false);
    }
    try (Crew crew = start(amateur(), "", 1)) {
      HeadSolution head = HeadSolution.read(makeReady(crew).object("head"));
      for (String refused :
          List.of("'op':'measure','point':'P','target_height':1.5", "'op':'check_backsight'")) {
        assertTrue(send(crew, refused).text("error").contains("no setup"), refused);
      }
      assertTrue(head.horizontalReversed() && head.alongReversed() && head.acrossReversed());
      assertFalse(head.verticalReversed() || head.tiltSwapped());
      // The air is at 21 °C, two kelvin below where the scenario gives the zeros.
      assertEquals(4000 - 24, head.alongZeroArcsec(), 10);
      assertEquals(-2500 + 16, head.acrossZeroArcsec(), 10);
      double[] truth = {300, 150, -200, 80, -66, 12, -9, 74, 74, 20, 15, 2, 35};
      for (int i = 0; i < truth.length; i++) {
        HeadSolution.Term term = head.terms().get(i);
        System.out.println(term);
        assertEquals(truth[i], term.value(), 3.5 * term.sigma(), term.name());
      }
    }
    // The same device and head after a restart, with no random error left to hide the others.
    try (Crew crew =
        start(amateur() + EXACT, "tilt = { samples = 1024, zero_sigma_arcsec = 0 }", 2)) {
      crew.setUp(site.stand(0));
      double plan = 0;
      double height = 0;
      for (int i = 0; i < 36; i++) {
        double away = new double[] {3, 10, 25, 50}[i % 4];
        Mark mark = around("P" + i, 37 * i, away, Math.min(away / 2, 8) * (i % 3 - 1));
        JsonIn point = shoot(crew, mark, i % 5 == 0);
        assertEquals(List.of(), point.texts("flags"));
        plan =
            Math.max(
                plan,
                Math.hypot(
                    point.number("easting") - mark.easting(),
                    point.number("northing") - mark.northing()));
        height = Math.max(height, Math.abs(point.number("height") - mark.height()));
      }
      System.out.printf(
          "largest miss: %.1f mm in plan, %.1f mm in height%n", 1000 * plan, 1000 * height);
      assertEquals(0, plan, 0.002);
      assertEquals(0, height, 0.002);

      assertStakesTheTruePeg(crew, around("near", 200, 3, -1));
      assertStakesTheTruePeg(crew, around("far", 310, 40, 6));
      JsonIn late = shoot(crew, around("late", 70, 10, 1), false);
      assertOnlyThePoleIsCorrected(crew, early, List.of(UNCALIBRATED));
      assertOnlyThePoleIsCorrected(crew, late, List.of());

      // Neither shot passes for a calibrated one under the other's setup.
      done(crew, "'op':'correct','point':'early','setup':" + stored(crew, "late").integer("setup"));
      assertTrue(stored(crew, "early").texts("flags").contains(UNCALIBRATED));
      done(crew, "'op':'correct','point':'late','setup':" + (early.integer("seq") - 1));
      assertTrue(stored(crew, "late").texts("flags").contains(UNCALIBRATED));
    }
    for (String command : List.of("report", "export")) {
      ByteArrayOutputStream said = new ByteArrayOutputStream();
      String store = folder.resolve(device).toString();
      assertEquals(
          0,
          Alidade.run(
              List.of(), InputStream.nullInputStream(), said, said, command, store, "--job=yard"));
      assertTrue(
          said.toString(StandardCharsets.UTF_8)
              .contains("head had not been commissioned and calibrated"),
          command);
    }
  }

  private static JsonIn done(Crew crew, String fields) {
    JsonIn reply = send(crew, fields);
    assertFalse(reply.has("error"), () -> reply.text("error"));
    return reply;
  }

  /** The current record of a point, from the store. */
  private static JsonIn stored(Crew crew, String name) {
    try (StoredRecords records = crew.firmware().openRecords()) {
      return records.between(1, Long.MAX_VALUE).stream()
          .filter(record -> record.topic() == Topic.POINT)
          .map(StoredRecord::fields)
          .filter(point -> point.text("point").equals(name))
          .reduce((older, newer) -> newer)
          .orElseThrow();
    }
  }

  /** What the device says to turn to is what the head reads on the true peg. */
  private void assertStakesTheTruePeg(Crew crew, Mark peg) {
    JsonIn told =
        done(
            crew,
            "'op':'stake','point':'%s','easting':%s,'northing':%s,'height':%s,'target_height':1.5"
                .formatted(peg.name(), peg.easting(), peg.northing(), peg.height()));
    JsonIn move =
        crew.order(
                "The peg",
                new StakeCommands.Store(new Command.Measure(peg.name(), "", 1.5)),
                peg,
                1.5,
                false)
            .object("stake");
    for (String way : List.of("forward", "right", "fill")) {
      assertEquals(0, move.number(way), 0.002, way);
    }
    JsonIn raw = stored(crew, peg.name()).object("raw");
    for (String circle : List.of("hz_deg", "v_deg")) {
      double miss = Math.toRadians(raw.number(circle) - told.number(circle));
      assertEquals(0, miss * told.number("slope_distance"), 0.002, circle);
    }
    assertEquals(raw.number("slope_m"), told.number("slope_reading"), 0.002);
  }

  private void assertOnlyThePoleIsCorrected(Crew crew, JsonIn shot, List<String> flags) {
    String name = shot.text("point");
    for (String command :
        List.of("'op':'correct','point':'" + name + "','target_height':1.8", "'op':'recompute'")) {
      done(crew, command);
      JsonIn now = stored(crew, name);
      assertEquals(shot.number("easting"), now.number("easting"), 0.00015);
      assertEquals(shot.number("northing"), now.number("northing"), 0.00015);
      assertEquals(shot.number("height") - 0.3, now.number("height"), 0.00015);
      assertEquals(flags, now.texts("flags").stream().filter(UNCALIBRATED::equals).toList());
    }
  }

  @Test
  void aSetupThatWasBegunDoesNotOutliveAProcedure() throws IOException {
    try (Crew crew = start(amateur(), "", 14)) {
      HeadRoutine.commission(crew, site);
      SiteStation stand = site.stand(0);
      site.tripod().setUp(stand.station(), 1.5);
      site.tripod().aim(stand.backsight(), 1.5, false);
      String begin =
          "'op':'setup_begin','method':'known','station':'%s','instrument_height':1.5"
              .formatted(stand.station().name());
      String sight =
          "'op':'setup_sight','point':'%s','target_height':1.5".formatted(stand.backsight().name());
      String accept = "'op':'setup_accept','force':true";
      done(crew, begin);
      done(crew, sight);
      HeadRoutine.commission(crew, site);
      assertTrue(send(crew, accept).text("error", "").contains("Send setup_begin again"));
      site.tripod().setUp(stand.station(), 1.5);
      site.tripod().aim(stand.backsight(), 1.5, false);
      List.of(begin, sight, accept).forEach(command -> done(crew, command));
    }
  }

  @Test
  void sigmasHoldTheTruthOverManyHeads() throws IOException {
    int heads = 20;
    int shots = 80;
    int[] inside = new int[3];
    for (int seed = 0; seed < heads; seed++) {
      device = "head" + seed;
      try (Crew crew = start(seeded(seed), "", seed)) {
        makeReady(crew);
        crew.survey(
            shots,
            AT_ONCE,
            point -> {
              inside[0] +=
                  Math.abs(point.miss().easting()) < 1.96 * point.sigma().easting() ? 1 : 0;
              inside[1] +=
                  Math.abs(point.miss().northing()) < 1.96 * point.sigma().northing() ? 1 : 0;
              inside[2] += Math.abs(point.miss().height()) < 1.96 * point.sigma().height() ? 1 : 0;
            });
      }
    }
    System.out.println("within 1.96 sigma, of " + heads * shots + ": " + Arrays.toString(inside));
    for (int each : inside) {
      assertEquals(95, 100.0 * each / (heads * shots), 2);
    }
  }

  @Test
  void saysWhatItLacksAndFlagsPointsUntilItIsCalibrated() throws IOException {
    try (Crew crew = start(amateur(), "", 3)) {
      assertEquals("not_commissioned", readiness(crew));
      assertTrue(
          send(crew, "'op':'head_begin','procedure':'calibrate'")
              .text("error")
              .contains("not been commissioned"));
      assertTrue(setUp(crew).text("error").contains("tilt zeros are not known"));
      StringWriter said = new StringWriter();
      assertFalse(
          GuidedCommissioning.run(
              crew.firmware(),
              new BufferedReader(new StringReader("\n\n")),
              new PrintWriter(said)));
      assertTrue(
          said.toString().contains("Not taken: the horizontal circle has moved by 0°"),
          said::toString);

      HeadRoutine.commission(crew, site);
      assertEquals("not_calibrated", readiness(crew));
      assertTrue(setUp(crew).text("warning").contains("not been calibrated"));
      assertTrue(
          shoot(crew, around("P", 10, 20, 0), false)
              .texts("flags")
              .contains("head_not_calibrated"));

      JsonIn pegless = HeadRoutine.calibrate(crew, site, Set.of("A"));
      assertTrue(
          pegless.text("warning").contains("zero of the distance meter"), pegless.text("warning"));
      assertTrue(send(crew, "'op':'head_finish'").text("error").contains("both pegs"));
      HeadRoutine.calibrate(crew, site, Set.of("D", "E", "G", "H"));
      assertTrue(send(crew, "'op':'head_finish'").text("error").contains("steep targets"));
      assertEquals("not_calibrated", readiness(crew));
    }
    try (Crew crew = start(amateur(), "", 3)) {
      assertEquals("calibrate", send(crew, "'op':'head_show'").text("procedure"));
      assertTrue(send(crew, "'op':'head_undo'").texts("needed").get(0).contains("1 sight to B"));
    }
    try (Crew crew = start(amateur(), "horizontal.reversed = true", 3)) {
      assertEquals("not_commissioned", readiness(crew));
      assertFalse(send(crew, "'op':'head_show'").has("procedure"));
    }
  }

  private JsonIn setUp(Crew crew) {
    SiteStation stand = site.stand(0);
    return send(
        crew,
        "'op':'setup','station':'%s','instrument_height':1.5,'backsight':'%s','target_height':1.5,'force':true"
            .formatted(stand.station().name(), stand.backsight().name()));
  }

  @Test
  void theSigmaGrowsWithTheChipsTemperatureUntilTheZerosAreFoundAgain() throws IOException {
    try (Crew crew = start(amateur(), "", 4)) {
      makeReady(crew);
      crew.setUp(site.stand(0));
      site.tripod().setWeather(new Weather(31, 998, 55));
      Mark far = around("far", 0, 50, 0);
      // 10 K at 20″/√3 is 115″, or 28 mm at 50 m.
      assertEquals(0.028, shoot(crew, far, false).object("sigma").number("height"), 0.001);
      crew.order("The zeros", new HeadCommands.Begin(HeadCommands.Procedure.TILT));
      for (int i = 0; i < 4; i++) {
        crew.order("The zeros", new HeadCommands.Take(), () -> site.tripod().turnBy(1.5, 0));
      }
      assertEquals(
          4000 + 96,
          crew.order("The zeros", new HeadCommands.Finish())
              .object("head")
              .number("along_zero_arcsec"),
          15);
      assertEquals("calibrated", readiness(crew));
      crew.setUp(site.stand(0));
      JsonIn again = shoot(crew, around("again", 0, 50, 0), false);
      assertTrue(again.object("sigma").number("height") < 0.004);
      assertEquals(far.height(), again.number("height"), 0.01);
      send(crew, "'op':'calibrate','reset':true");
      assertEquals("not_calibrated", readiness(crew));
    }
  }

  @Test
  void aWallGetsTheMetersZeroAndNoPrismConstantEvenAfterARestart() throws IOException {
    String keys = "prism_constant_mm = -30\ndistance.zero_mm = 35";
    String wall = "version = 1\n[instrument]\nprism_constant_mm = 0\n" + EXACT;
    try (Crew crew = start(wall, keys, 5)) {
      assertFalse(send(crew, "'op':'target','mode':'reflectorless'").has("error"));
    }
    try (Crew crew = start(wall, keys, 5)) {
      crew.setUp(site.stand(0));
      Mark mark = around("wall", 0, 10, 0);
      assertEquals(mark.northing(), shoot(crew, mark, false).number("northing"), 0.001);
    }
  }

  @Test
  void refusesALeanThatNeitherAxisAloneWouldShow() throws IOException {
    try (Crew crew = start("version = 1\n[instrument]\nlevelling_arcsec = 0", "", 6)) {
      crew.setUp(site.stand(0));
      String measure = "'op':'measure','point':'P','target_height':1.5";
      site.tripod().tip(Math.toRadians(450.0 / 3600), 0);
      site.tripod().aim(around("P", 0, 10, 0), 1.5, false);
      assertFalse(send(crew, measure).has("error"));
      crew.setUp(site.stand(0));
      site.tripod().aim(around("P", 0, 10, 0), 1.5, false);
      site.tripod().tip(Math.toRadians(450.0 / 3600), 0);
      site.tripod().tip(Math.toRadians(450.0 / 3600), Math.PI / 2);
      site.tripod().aim(around("P", 0, 10, 0), 1.5, false);
      assertTrue(send(crew, measure).text("error").contains("out of level"));
    }
  }

  @Test
  void coarseEncodersWidenTheSigmas() throws IOException {
    try (Crew crew = start("version = 1", "vertical.bits = 14", 7)) {
      crew.setUp(site.stand(0));
      // A step of 79″ has a sigma of 23″, which is 5.5 mm at 50 m.
      assertEquals(
          0.006,
          shoot(crew, around("P", 0, 50, 0), false).object("sigma").number("height"),
          0.0005);
    }
  }

  @Test
  void refusesTheWrongFaceAndLeavesOutASightBesideItsMark() throws IOException {
    try (Crew crew = start(amateur(), "", 8)) {
      HeadRoutine.commission(crew, site);
      HeadRoutine.calibrate(crew, site, Set.of());
      send(crew, "'op':'head_undo'");
      site.tripod().aimAtPlaced("B", false);
      assertTrue(send(crew, "'op':'head_sight'").text("error").contains("other face"));
      site.tripod().aimAtPlaced("B", true);
      site.tripod().turnBy(0, 0.001);
      send(crew, "'op':'head_sight'");
      assertEquals(
          "sight 82, to B, agrees with no others and is left out",
          send(crew, "'op':'head_finish'").text("warning"));
    }
  }

  @Test
  void takesUpTheFirstVersionOfItsStoredState() throws IOException {
    try (JobStore store = JobStore.open(folder.resolve(device))) {
      Transaction transaction = store.begin();
      transaction.put(
          "head",
          Files.readString(
              Outside.root().resolve("simulator/src/test/resources/head-state-v1.json")));
      store.commit(transaction);
    }
    String flaws =
        "[instrument.head]\nhorizontal_backwards = true\nalong_zero_arcsec = 4000\nmeter_zero_mm = 35\n";
    try (Crew crew = start("version = 1\n" + flaws + EXACT, "", 9)) {
      crew.setUp(site.stand(0));
      Mark mark = around("P", 70, 10, 0);
      JsonIn point = shoot(crew, mark, false);
      assertEquals(mark.easting(), point.number("easting"), 0.001);
      assertEquals(mark.northing(), point.number("northing"), 0.001);
    }
  }

  @Test
  void theDoctorLeadsThroughTheCommissioning() throws IOException {
    try (Crew crew = start(amateur(), "", 10)) {
      Iterator<Runnable> moves = HeadRoutine.commissioningMoves(site).iterator();
      BufferedReader operator =
          new BufferedReader(new StringReader("")) {
            @Override
            public String readLine() {
              moves.next().run();
              return "";
            }
          };
      StringWriter said = new StringWriter();
      assertTrue(GuidedCommissioning.run(crew.firmware(), operator, new PrintWriter(said)));
      assertTrue(said.toString().contains("horizontal circle: the other way"), said::toString);
      assertEquals("not_calibrated", readiness(crew));
    }
    assertEquals(
        "not_calibrated",
        HeadKeeper.readiness(
                SettingsFile.read(folder.resolve("device.toml")).instrument(),
                folder.resolve(device))
            .text());
  }

  @ParameterizedTest
  @CsvSource({
    "-85, 0, 90, turned or tipped to the left",
    "85, 0, -90, turned or tipped to the left",
    "85, 180, 90, tipped away from the mark",
    "85, 180, -90, tipped away from the mark"
  })
  void catchesAMovementThatWentTheWrongWay(double turn, double ahead, double right, String words)
      throws IOException {
    try (Crew crew = start(amateur(), "", 11)) {
      List<Runnable> moves = new ArrayList<>(HeadRoutine.commissioningMoves(site));
      moves.set(1, () -> site.tripod().turnBy(Math.toRadians(turn), 0));
      moves.set(4, () -> site.tripod().tip(0.003, Math.toRadians(ahead)));
      moves.set(5, () -> site.tripod().tip(0.003, Math.toRadians(right)));
      moves.set(7, moves.get(1));
      JsonIn reply = send(crew, "'op':'head_begin','procedure':'commission'");
      for (int step = 0; reply.has("step"); step++) {
        moves.get(step).run();
        reply = send(crew, "'op':'head_sight'");
      }
      assertTrue(reply.text("error").contains(words), reply.text("error"));
      assertTrue(send(crew, "'op':'head_finish'").has("error"));
    }
  }

  @Test
  void refusesTiltZerosFromAHeadThatWasLevelledMeanwhile() throws IOException {
    try (Crew crew = start(amateur(), "", 12)) {
      HeadRoutine.commission(crew, site);
      send(crew, "'op':'head_begin','procedure':'tilt'");
      for (int i = 0; i < 4; i++) {
        site.tripod().turnBy(1.5, 0);
        site.tripod().tip(i == 2 ? Math.toRadians(120.0 / 3600) : 0, 0);
        send(crew, "'op':'head_sight'");
      }
      assertTrue(send(crew, "'op':'head_finish'").text("error").contains("lean changed"));
    }
  }

  @Test
  void warnsOfAPrismConstantInTheSightsOfACalibration() throws IOException {
    try (Crew crew = start(amateur(), "prism_constant_mm = -30", 13)) {
      HeadRoutine.commission(crew, site);
      site.tripod().setUp(site.stand(0).station(), 1.5);
      site.tripod().aimAtPlaced("A", false);
      send(crew, "'op':'head_begin','procedure':'calibrate'");
      assertTrue(send(crew, "'op':'head_sight'").text("warning").contains("prism constant"));
      send(crew, "'op':'target','mode':'reflectorless'");
      send(crew, "'op':'head_begin','procedure':'calibrate'");
      assertEquals("", send(crew, "'op':'head_sight'").text("warning", ""));
    }
  }
}
