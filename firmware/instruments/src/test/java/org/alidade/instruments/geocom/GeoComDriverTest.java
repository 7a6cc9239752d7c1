package org.alidade.instruments.geocom;

import static org.alidade.instruments.geocom.FramesTest.SHOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.alidade.config.GeoComSettings;
import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Doubt;
import org.alidade.survey.correction.Reading;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against instruments that speak less, or otherwise, than our emulator. */
class GeoComDriverTest {
  private static final String WITH_ID = "%R1P,0,#:";
  private static final String UNKNOWN = "%R1P,3081,#:0";

  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%R1P,0,#: | %R1P,3081,#:0",
        "%R1P,0,#: | %R1P,0,#:3081",
        "%R1P,0,#: | %R1P,3081,#:",
        "%R1P,0,#: | %R1P,3081,#",
        "%R1P,0,#: | %R1P,3081,0:0",
        "%R1P,0,#: | %R1P,0,0:3081",
        "%R1P,0,#: | %R1P,0,#:5",
        "%R1P,0,#: | %R1P,0,#:27",
        "%R1P,0,0: | %R1P,3081,0:3081",
        "%R1P,0:   | %R1P,3081:0",
        "%R1P,0:   | %R1P,0:3081,"
      })
  void twoCallsAreEnough(String head, String unknown) throws IOException {
    GeoComDriver driver = opened(sparse(head, unknown));
    assertNull(driver.readAngles(reading));
    assertEquals(Double.NaN, reading.slope());
    assertMeasures(driver);
    assertNull(driver.track(reading));
    assertNull(driver.endTracking());
    assertMeasures(driver);
  }

  @Test
  void measuresInOneCallWhereThereIsNoOther() throws IOException {
    assertMeasures(opened(new ScriptedGeoCom(UNKNOWN).on(17017, WITH_ID + "0," + SHOT + ",2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1285,1,1.5,20 | no distance",
        "1285          | no distance",
        "1288,1,1.5,20 | no distance",
        "1289,1,1.5,20 | no distance",
        "0,1,1.5,0     | no distance",
        "1291,1,1.5,20 | ppm or mm",
        "1293,1,1.5,20 | busy",
        "27            | licence",
        "4242,1,1.5,20 | code 4242",
        "0             | damaged",
        "0,1,1.5       | damaged",
        "0,1,1.5,      | damaged",
        "0,1,1.5,2x    | damaged",
        "0,1,15,20     | damaged",
        "0,1,1.5,2e9   | damaged"
      })
  void aReplyWithoutAGoodDistanceIsRefusedInWords(String body, String words) throws IOException {
    for (String head : new String[] {WITH_ID, "%R1P,0:"}) {
      ScriptedGeoCom instrument = sparse(head, head + "3081").on(2108, head + body);
      GeoComDriver driver = opened(instrument);
      reading.clear();
      Fault fault = driver.measure(reading);
      assertTrue(String.valueOf(fault).contains(words), String.valueOf(fault));
      assertEquals(Double.NaN, reading.slope());
      instrument.on(2108, head + "0," + SHOT);
      assertMeasures(driver);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "8", "13", "1292", "3081"})
  void noDistanceIsReadUnlessTheClearAndTheStartSucceed(String code) throws IOException {
    GeoComDriver driver = opened(sparse(WITH_ID, UNKNOWN).on(2008, WITH_ID + code));
    assertTrue(String.valueOf(driver.measure(reading)).contains("code " + code));
    assertTrue(String.valueOf(driver.track(reading)).contains("code " + code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"%R1P,0,#: | %R1P,0,-5:", "%R1P,0,#: | %R1P,0,0:", "%R1P,0: | %R1P,0:"})
  void anOldReplyOfTheSameShapeJustBeforeTheTrueOneIsNotTaken(String head, String oldHead)
      throws IOException {
    ScriptedGeoCom instrument = sparse(head, head + "3081");
    GeoComDriver driver = opened(instrument);
    instrument.once(2108, oldHead + "0,1,1.5,20\r\n" + head + "0," + SHOT);
    assertMeasures(driver);
  }

  @Test
  void aDistanceThatCannotBeShownToBeNewIsMarkedEachTime() throws IOException {
    ScriptedGeoCom instrument = sparse(WITH_ID, UNKNOWN);
    GeoComDriver driver = opened(instrument);
    assertMeasures(driver);
    instrument.on(2108, WITH_ID + "0,1,1.5,13.593880965615844");
    for (int shot = 0; shot < 2; shot++) {
      reading.clear();
      assertNull(driver.measure(reading));
      assertTrue(reading.has(Doubt.DISTANCE_REPEATED));
    }
  }

  @Test
  void idsGoRoundWithoutZeroOrASign() throws IOException {
    ScriptedGeoCom instrument = sparse(WITH_ID, UNKNOWN).on(2107, WITH_ID + "0,1,1.5");
    GeoComDriver driver = opened(instrument);
    for (int i = 0; i < 33_000; i++) {
      assertNull(driver.readAngles(reading));
      assertTrue(instrument.lastId() >= 1 && instrument.lastId() <= 32_767);
    }
  }

  @Test
  void somethingElseOnThePortIsNoInstrument() {
    var refusal =
        assertThrows(IOException.class, () -> opened(new ScriptedGeoCom("@W127".repeat(500))));
    assertTrue(String.valueOf(refusal.getMessage()).contains("baud rate"));
  }

  @ParameterizedTest
  @ValueSource(strings = {WITH_ID, "%R1P,0:"})
  void allocatesNothing(String head) throws IOException {
    ScriptedGeoCom instrument =
        sparse(head, head + "3081")
            .on(2167, head + "0,1.25,1.5,0.000005,-1e-05,0.00002,0.000005,20.125,0")
            .on(2003, head + "0,1.25,1.5,0.000005,7,-1e-05,0.00002,0.000005,7,0")
            .on(2126, head + "0,12.5,0.0175")
            .on(2154, head + "0,0,1,0,0,0")
            .on(5039, head + "0,80,2,2");
    GeoComDriver driver = opened(instrument);
    Allocation.assertNone(
        i -> {
          assertNull(driver.readAngles(reading));
          assertNull(driver.measure(reading));
          assertNull(driver.track(reading));
        });
    assertEquals(20.125, reading.slope());
    assertEquals(-1e-5, reading.levelAcross());
    instrument.on(2167, head + "1292");
    Allocation.assertNone(i -> driver.measure(reading));
  }

  private void assertMeasures(GeoComDriver driver) {
    reading.clear();
    assertNull(driver.measure(reading));
    assertEquals(4.913837499905999, reading.horizontal(), 1e-15);
    assertEquals(4.844871857781991, reading.vertical(), 1e-15);
    assertEquals(13.593880965615844, reading.slope(), 1e-14);
  }

  private static ScriptedGeoCom sparse(String head, String unknown) {
    return new ScriptedGeoCom(unknown).on(2008, head + "0").on(2108, head + "0," + SHOT);
  }

  private static GeoComDriver opened(ScriptedGeoCom instrument) throws IOException {
    GeoComDriver driver = new GeoComDriver(GeoComSettings.DEFAULT, instrument);
    driver.open();
    return driver;
  }
}
