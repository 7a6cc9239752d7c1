package org.alidade.simulator.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;

/** A GeoCOM instrument as an office program meets it. */
class MotorisedCommandsTest extends SerialSession {
  private static final String CHECK = "'op':'check_backsight'";
  private static final String AIR =
      "[instrument.atmosphere]\nwavelength_nm = 658\nreference_index = 1.0002863\n";

  private static double direction(JsonIn reply) {
    return reply.objects("misclosures").get(0).number("direction_arcsec");
  }

  private JsonIn check() {
    site.tripod().aim(B, 1.3, false);
    return done(CHECK);
  }

  @Test
  void turnsToAPointSearchesAndChangesFace() throws IOException {
    start("geocom", "");
    done(SETUP);
    site.tripod().place(P, 2);
    JsonIn aim = done("'op':'turn','point':'P','target_height':2");
    // 22.361 m away, and the prism 0.1 m below the instrument.
    assertEquals(90.256, aim.number("v_deg"), 0.01);
    // The crew do not know a point Q, so nothing but the motors aims.
    String measure = MEASURE.replace("'P'", "'Q'");
    assertAtP(done(measure));
    double aside = (aim.number("hz_deg") + 1) % 360;
    done("'op':'turn','hz_deg':" + aside + ",'v_deg':90");
    assertEquals(aim.number("hz_deg"), done("'op':'search'").number("hz_deg"), 0.02);
    assertEquals(269.744, done("'op':'change_face'").number("v_deg"), 0.02);
    done("'op':'fine_adjust'");
    assertAtP(done(measure));
    JsonIn status = office.await("status", s -> s.numberOrNaN("battery") > 0);
    assertFalse(status.object("instrument").text("name").isBlank());
    office.await("status", s -> Math.abs(s.object("level").numberOrNaN("along_arcsec")) < 300);
  }

  @Test
  void doubtsTheOrientationAfterAPowerCycleAndARestartUntilItIsChecked() throws IOException {
    start("geocom", "");
    done(SETUP);
    done("'op':'target_mode','mode':'reflectorless'");
    cable.powerCycle();
    office.await("status", status -> status.bool("orientation_in_doubt", false));
    assertEquals(DOUBT, done(MEASURE).texts("flags"));
    assertTrue(office.await("point", any -> true).object("raw").bool("reflectorless", false));
    restart("EPSG:25832");
    assertEquals(List.of("setup_resumed", DOUBT.get(0)), done(MEASURE).texts("flags"));
    assertEquals(0, direction(check()), 40);
    assertEquals(List.of(), done(MEASURE).texts("flags"));
    restart("EPSG:25832");
    assertEquals(List.of("setup_resumed"), done(MEASURE).texts("flags"));
  }

  @Test
  void aCircleThatLostItsZeroFailsTheCheckByThatMuch() throws IOException {
    scenario = "[instrument.geocom]\nkeeps_orientation = false";
    start("geocom", "");
    done(SETUP);
    cable.powerCycle();
    office.await("status", status -> status.bool("orientation_in_doubt", false));
    JsonIn reply = refused(CHECK, "the direction of backsight B misses by");
    JsonIn check = office.await("check", any -> true);
    assertFalse(check.bool("passed", true));
    JsonIn backsight = office.await("setup", any -> true).objects("backsights").get(0);
    double slip = check.object("raw").number("hz_deg") - backsight.object("raw").number("hz_deg");
    assertEquals(3600 * Math.IEEEremainder(slip, 360), direction(reply), 1);
    assertEquals(
        List.of("orientation_in_doubt", "differs_from_known", "control_missed"),
        done(MEASURE).texts("flags"));
    done(SETUP);
    JsonIn point = done(MEASURE);
    assertAtP(point);
    assertEquals(List.of(), point.texts("flags"));
  }

  @Test
  void aFailedCheckBeginsTheDoubtAndABearingCanEndIt() throws IOException {
    start("geocom", "");
    done(SETUP);
    site.tripod().aim(new Mark("X", 691_030.04, 5_334_039.97, 521), 1.3, false);
    // 50 mm to the right at 50 m, give or take the crew's centring and pointing.
    assertEquals(206, direction(refused(CHECK + ",'bearing_deg':36.8699", "misses by")), 30);
    assertEquals(DOUBT, done(MEASURE).texts("flags"));
    site.tripod().aim(B, 1.3, true);
    done(CHECK + ",'bearing_deg':36.8699");
    assertEquals(List.of(), done(MEASURE).texts("flags"));
    done(CHECK);
    done(CHECK + ",'backsight':'P','target_height':2");
    refused(CHECK + ",'backsight':'P'", "target_height: missing");
  }

  @Test
  void waitsForAnInstrumentThatIsUnpluggedAtTheStart() throws IOException {
    start("geocom", "");
    done(SETUP);
    startsUnplugged = true;
    restart("EPSG:25832");
    awaitConnected(false);
    refused(MEASURE, "Check its cable");
    done("'op':'resend','from':1,'to':1");
    office.awaitCount("setup", 2);
    cable.plugIn();
    awaitConnected(true);
    assertTrue(done(MEASURE).texts("flags").containsAll(DOUBT));
  }

  @Test
  void trustsAndRecordsWhatTheInstrumentApplied() throws IOException {
    scenario =
        "[instrument]\nprism_constant_mm = 23.1\n"
            + "[instrument.geocom]\nprism_constant_mm = 23.1\natmospheric_ppm = 12\ngeometric_ppm = -30";
    start("geocom", "");
    assertTrue(done(SETUP).text("warning").contains("geometric ppm of -30"));
    assertAtP(done(MEASURE));
    JsonIn point = office.await("point", any -> true);
    assertEquals(-18, point.object("raw").number("ppm"));
    assertEquals(0.0231, point.object("corrected").number("prism_constant_m"));
    assertEquals(
        point.object("raw").number("slope_m"), point.object("corrected").number("slope_m"));
  }

  @Test
  void replacesAWrongPrismAndAWrongPpmWithTheConfiguredOnes() throws IOException {
    scenario =
        "[weather]\ntemperature_c = 30\npressure_hpa = 950\nhumidity_percent = 40\n"
            + "[instrument.geocom]\nprism_constant_mm = 34.4\natmospheric_ppm = 900";
    start("geocom", "prism_constant_mm = 0\n[instrument.weather]\n" + AIR);
    assertEquals(0, done(SETUP).objects("misclosures").get(0).number("distance"), 0.008);
    assertAtP(done(MEASURE));
    JsonIn point = office.await("point", any -> true);
    assertEquals(0.0344, point.object("raw").number("prism_constant_m"));
    assertEquals(0, point.object("corrected").number("prism_constant_m"));
    assertEquals(34.1, point.object("corrected").number("ppm"), 0.1); // IAG 1999
  }

  @Test
  void refusesToCorrectWhatTheInstrumentCannotAccountFor() throws IOException {
    scenario = "[instrument.geocom]\nmodel = 'minimal'";
    start("geocom", "prism_constant_mm = 17.5");
    refused(SETUP, "does not say which prism constant");
  }

  @Test
  void aWeatherSensorAndTheMetersConstantsNeedEachOther() {
    for (String half : List.of(AIR, "[instrument.weather]")) {
      String message = assertThrows(InputException.class, () -> start("geocom", half)).getMessage();
      assertTrue(message.contains("needs"), message);
    }
  }
}
