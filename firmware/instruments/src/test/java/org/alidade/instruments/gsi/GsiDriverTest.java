package org.alidade.instruments.gsi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.config.GsiSettings;
import org.alidade.config.GsiSettings.Circle;
import org.alidade.geodesy.LengthUnit;
import org.alidade.instruments.Fault;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.Parrot;
import org.alidade.survey.correction.Reading;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records are published ones, from Leica's guide and from Total Open Station's samples. */
class GsiDriverTest {
  private static final String MEASURE = "GET/M/WI21/WI22/WI31\r\n";
  private static final String ANGLES = "GET/I/WI21/WI22\r\n";
  private static final String SHOT = "21.322+03496940 22.322+09364360 31..00+00030485";
  private static final String ELSEWHERE = "21.322+10000000 22.322+09364360 ";
  private static final String RECORD =
      "110001+00000001 " + SHOT + " 51..1.+0000+000 87..10+00001500";
  private static final String IN_FEET =
      "11....+00000061 32..11+00009805 21.324+34716230 22.324+09538240 31..01+00009853 58..16+00000231\r\n";

  private final Parrot wire = new Parrot();
  private final Reading reading = new Reading();
  private final List<KeypadRecord> records = new ArrayList<>();
  private GsiDriver gsi;

  @BeforeEach
  void open() throws IOException {
    open(true, null, Circle.ASK);
  }

  private void open(boolean poll, LengthUnit foot, Circle circle) throws IOException {
    gsi =
        new GsiDriver(
            new GsiSettings(
                GsiSettings.DEFAULT.port(), poll, foot, circle, GsiSettings.DEFAULT.timeout()),
            wire);
    gsi.open();
  }

  private void answerEverything() {
    wire.on(MEASURE, SHOT + " \r\n")
        .on(ANGLES, SHOT.substring(0, 32) + "\r\n")
        .on("GET/I/WI51\r\n", "51..1.-0012+018 \r\n")
        .on("GET/I/WI58/WI59\r\n", "58..16+00000175 59..16-00123000 \r\n")
        .on("CONF/171\r\n", "0171/0000\r\n");
  }

  private Fault hear(String text) {
    wire.say(text);
    return gsi.listen(records::add);
  }

  private static void assertReads(double hzDegrees, double vDegrees, double slope, Reading found) {
    assertEquals(hzDegrees, Math.toDegrees(found.horizontal()), 1e-9);
    assertEquals(vDegrees, Math.toDegrees(found.vertical()), 1e-9);
    assertEquals(slope, found.slope(), 1e-9);
  }

  private static void assertIsTheShot(Reading found) {
    assertReads(34.96940 * 0.9, 93.64360 * 0.9, 30.485, found);
  }

  @Test
  void readsThePublishedRecords() {
    assertNull(
        hear(
            RECORD
                + "\r\r\n*110002+00000000GDEM5415 21.024+0000000003545100 22.024+0000000009117510"
                + " 31...0+0000000000013825 51....+000000000017+000 87..10+0000000000001300 71....+000000000000KERB \r"));
    assertEquals(new KeypadRecord("1", "", 1.5, records.get(0).reading()), records.get(0));
    assertIsTheShot(records.get(0).reading());
    Reading second = records.get(1).reading();
    assertEquals(new KeypadRecord("GDEM5415", "KERB", 1.3, second), records.get(1));
    assertReads(35 + 45 / 60.0 + 10 / 3600.0, 91 + 17 / 60.0 + 51 / 3600.0, 13.825, second);
    assertEquals(17, second.appliedPpm());
    assertEquals(0, second.appliedPrismConstant());
  }

  @Test
  void takesFeetOnlyWhenToldWhich() throws IOException {
    assertEquals(GsiFaults.WHICH_FOOT, hear(IN_FEET));
    assertEquals(List.of(), records);
    open(true, LengthUnit.US_SURVEY_FOOT, Circle.ASK);
    assertNull(hear(IN_FEET));
    Reading found = records.get(0).reading();
    assertReads(347 + 16 / 60.0 + 23 / 3600.0, 95.64, 9.853 * 1200 / 3937, found);
    assertEquals(0.0231, found.appliedPrismConstant(), 1e-12);
    assertEquals(Double.NaN, found.appliedPpm());
  }

  @Test
  void reportsTheFinerOfTheCorrectionsAndLeavesTheDistanceAlone() {
    answerEverything();
    assertNull(gsi.measure(reading));
    assertIsTheShot(reading);
    assertEquals(-12.3, reading.appliedPpm(), 1e-12);
    assertEquals(0.0175, reading.appliedPrismConstant(), 1e-12);
    wire.on("GET/I/WI58/WI59\r\n", "58..16+00000000 59..16+00000000 \r\n");
    assertNull(gsi.measure(reading));
    assertEquals(-12, reading.appliedPpm());
    assertEquals(0.018, reading.appliedPrismConstant());
  }

  @Test
  void measuresWithAnInstrumentThatKnowsOneCommandAndSoonStopsAskingMore() {
    wire.on(MEASURE, SHOT + "\r");
    for (int shot = 0; shot < 4; shot++) {
      assertNull(gsi.measure(reading));
    }
    long start = wire.nanoTime();
    assertNull(gsi.measure(reading));
    assertTrue(wire.nanoTime() - start < 1_200_000_000);
    assertIsTheShot(reading);
    assertEquals(Double.NaN, reading.appliedPpm());
    assertEquals(Fault.Kind.SHOT, gsi.readAngles(reading).kind());
    assertFalse(gsi.hasRestarted());
  }

  @Test
  void measuresWithAnInstrumentThatGivesOneAnswerToEverything() {
    for (String command : List.of(MEASURE, ANGLES, "GET/I/WI51\r\n", "GET/I/WI58/WI59\r\n")) {
      wire.on(command, SHOT + "\r\n");
    }
    for (int shot = 0; shot < 4; shot++) {
      assertNull(gsi.measure(reading));
      assertIsTheShot(reading);
    }
  }

  @Test
  void neverMisreadsAReplyThatIsCutOrLostAByte() {
    answerEverything();
    for (int at = 0; at < SHOT.length(); at++) {
      String head = SHOT.substring(0, at);
      for (String reply :
          List.of(
              head,
              head + "\r\n",
              head + SHOT.substring(at + 1) + "\r\n",
              SHOT.substring(at + 1) + "\r\n")) {
        wire.on(MEASURE, reply);
        assertNotNull(gsi.measure(reading), reply);
        assertEquals(Double.NaN, reading.slope());
        wire.on(MEASURE, SHOT + "\r\n");
        assertNull(gsi.measure(reading), reply);
        assertIsTheShot(reading);
      }
    }
  }

  @Test
  void neverMisreadsARecordThatIsCutAndTakesTheNext() {
    for (int at = 1; at < RECORD.length(); at++) {
      for (String end : List.of("", "\r\n")) {
        assertNull(hear(RECORD + "\r\n"));
        Fault fault = hear(RECORD.substring(0, at) + end);
        wire.pause(2 * GsiLink.SECOND);
        boolean told = fault != null || hear("") != null;
        assertEquals(told ? 1 : 2, records.size(), RECORD.substring(0, at));
        if (!told) {
          // Cut between two words: what is left is right, and the height is known to be missing.
          KeypadRecord cut = records.get(1);
          assertEquals(Double.NaN, cut.targetHeight());
          assertReads(34.96940 * 0.9, 93.64360 * 0.9, at < 60 ? Double.NaN : 30.485, cut.reading());
        }
        records.clear();
      }
    }
  }

  @Test
  void neverGluesAReplyToTheBeginningOfARecord() {
    answerEverything();
    wire.say("110001+00000001 ");
    assertNull(gsi.measure(reading));
    assertEquals(GsiFaults.RECORD_DAMAGED, hear(""));
    assertEquals(List.of(), records);
  }

  @Test
  void dropsALateReplyThatComesOutOfOrder() {
    answerEverything();
    wire.on(MEASURE, "");
    assertEquals(GsiFaults.OVERDUE, gsi.measure(reading));
    wire.on(MEASURE, ELSEWHERE + "31..00+00099999\r\n" + SHOT + "\r\n");
    assertNull(gsi.measure(reading));
    assertIsTheShot(reading);
  }

  @ParameterizedTest
  @CsvSource({
    "@W100, busy",
    "@E139, could not measure",
    "@W139, could not measure",
    "@E158, out of level",
    "@E777, error 777",
    "21.322+03496940 22.322+09364360 31..00+00000000, no distance",
    "21.322+03496940 22.322+09364360 31..00+000-----, no distance",
    "21.322+03496940 22.322+09364360 31....+00030485, damaged",
    "21.322+03496940 22.322+09364360 31..00-00030485, damaged",
    "21.324+03466000 22.322+09364360 31..00+00030485, damaged",
    "21.322+43496940 22.322+09364360 31..00+00030485, full circle",
    "21.322+03496940 22.322-00364360 31..00+00030485, zenith"
  })
  void saysInWordsWhyAReplyIsNoReading(String reply, String words) {
    answerEverything();
    wire.on(MEASURE, reply + "\r\n");
    Fault fault = gsi.measure(reading);
    assertTrue(fault.words().contains(words), fault.words());
  }

  @Test
  void takesAnAnticlockwiseCircleOnlyWhenToldWhatIsSent() throws IOException {
    answerEverything();
    assertNull(gsi.measure(reading));
    wire.on("CONF/171\r\n", "0171/0001\r\n");
    assertEquals(GsiFaults.ANTICLOCKWISE, hear(RECORD + "\r\n"));
    assertEquals(List.of(), records);
    assertEquals(GsiFaults.ANTICLOCKWISE, gsi.measure(reading));
    open(true, null, Circle.CLOCKWISE);
    assertNull(gsi.measure(reading));
    assertIsTheShot(reading);
    open(true, null, Circle.ANTICLOCKWISE);
    assertNull(gsi.measure(reading));
    assertEquals((400 - 34.96940) * 0.9, Math.toDegrees(reading.horizontal()), 1e-9);
  }

  @Test
  void doubtsTheOrientationAfterAStationRecord() {
    assertNull(hear("110001+000000S1 84..10+00100000 85..10+00200000 86..10+00010000\r\n"));
    assertTrue(gsi.hasRestarted());
    assertFalse(gsi.hasRestarted());
    assertEquals(List.of(), records);
  }

  @Test
  void sendsNothingWhenItOnlyListens() throws IOException {
    open(false, null, Circle.ASK);
    assertFalse(gsi.canBePolled());
    assertNull(hear(SHOT + "\r\n" + RECORD + "\r\n"));
    assertEquals(List.of("", "1"), records.stream().map(KeypadRecord::name).toList());
    assertEquals(0, wire.commands());
  }

  @Test
  void ridesOutAnEndlessLine() {
    assertEquals(GsiFaults.RECORD_DAMAGED, hear("1".repeat(50_000) + "\r\n" + RECORD + "\r\n"));
    for (int call = 0; call < 200; call++) {
      assertNull(hear(""));
    }
    assertEquals(1, records.size());
  }

  @Test
  void takesABurstOfRecordsAtOnce() {
    assertNull(hear((RECORD + "\r\n").repeat(300)));
    assertEquals(300, records.size());
  }

  @Test
  void allocatesNothing() {
    answerEverything();
    Consumer<KeypadRecord> sink = records::add;
    Allocation.assertNone(
        i -> {
          assertNull(gsi.measure(reading));
          assertNull(gsi.track(reading));
          assertNull(gsi.track(reading));
          assertNull(gsi.readAngles(reading));
          assertNull(gsi.listen(sink));
        });
  }
}
