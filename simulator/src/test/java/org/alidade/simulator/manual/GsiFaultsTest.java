package org.alidade.simulator.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alidade.config.GsiSettings;
import org.alidade.geodesy.LengthUnit;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.Keypad;
import org.alidade.instruments.KeypadRecord;
import org.alidade.instruments.RestartDetector;
import org.alidade.simulator.manual.EmulatedGsi.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GsiFaultsTest {
  private static final GsiSettings USUAL = GsiSettings.DEFAULT;

  private final List<KeypadRecord> records = new ArrayList<>();
  private Station<EmulatedGsi> station;
  private EmulatedGsi leica;

  @BeforeEach
  void open() throws IOException {
    open(USUAL);
  }

  private void open(GsiSettings settings) throws IOException {
    station =
        new Station<>(
                settings, settings.port(), (scene, line) -> new EmulatedGsi(settings, scene, line))
            .open();
    leica = station.cable.instrument();
  }

  @ParameterizedTest
  @CsvSource({
    "LATE_REPLY, in time", "LOST_REPLY, in time", "STALE_REPLY, two answers", "LOST_BYTE, damaged",
    "TRUNCATED_LINE, cut short", "ZERO_DISTANCE, no distance", "BUSY, busy",
        "OUT_OF_LEVEL, out of level",
    "LOW_BATTERY, battery", "FEET, does not say which", "ANTICLOCKWISE, anticlockwise",
        "MUTE, in time"
  })
  void refusesTheShotAndMeasuresTheNext(Fault fault, String words) {
    station.assertMeasuresTheNextTarget();
    leica.inject(fault);
    station.assertRefuses(words);
    leica.mend();
    station.assertMeasuresTheNextTarget();
    station.assertMeasuresTheNextTarget();
    assertEquals(
        fault == Fault.LOST_REPLY || fault == Fault.MUTE,
        RestartDetector.of(station.driver).hasRestarted());
  }

  @ParameterizedTest
  @EnumSource(names = {"FEET", "DEGREES", "SEXAGESIMAL", "MILS", "GSI_8"})
  void followsAChangeOfUnitBetweenShots(Fault change) throws IOException {
    open(new GsiSettings(USUAL.port(), true, LengthUnit.FOOT, USUAL.circle(), USUAL.timeout()));
    station.distance = 3000;
    station.assertMeasuresTheNextTarget();
    leica.inject(change);
    station.assertMeasuresTheNextTarget();
  }

  @ParameterizedTest
  @EnumSource(names = {"REFUSES_EXTRAS", "IGNORES_EXTRAS"})
  void measuresWithTheBasicCommandsEvenAfterALateReply(Fault basic) {
    leica.inject(basic);
    station.assertMeasuresTheNextTarget();
    leica.inject(Fault.LATE_REPLY);
    station.assertRefuses("in time");
    station.assertMeasuresTheNextTarget();
    assertEquals(Double.NaN, station.reading.appliedPpm());
    assertNull(station.driver.readAngles(station.reading));
    assertFalse(RestartDetector.of(station.driver).hasRestarted());
  }

  @Test
  void dropsALateReplyThatComesAfterThePortWasOpenedAgain() throws IOException {
    leica.inject(Fault.LATE_REPLY);
    station.assertRefuses("in time");
    station.cable.pull();
    assertEquals(
        Kind.LINK,
        station.driver.capability(Keypad.class).orElseThrow().listen(records::add).kind());
    station.cable.plugIn();
    station.open().assertMeasuresTheNextTarget();
  }

  @Test
  void saysWhatTheInstrumentAppliedToThisVeryShot() {
    station.assertMeasuresTheNextTarget();
    assertEquals(0, station.reading.appliedPpm());
    leica.inject(Fault.OTHER_CORRECTIONS);
    assertNull(station.driver.measure(station.reading));
    assertEquals(station.distance * 1.000025 + 0.0175, station.reading.slope(), 0.00005);
    assertEquals(25, station.reading.appliedPpm());
    assertEquals(0.0175, station.reading.appliedPrismConstant());
  }

  @Test
  void keepsARecordApartFromTheReplyThatFollowsIt() {
    leica.inject(Fault.RECORD_DURING_SHOT);
    station.assertMeasuresTheNextTarget();
    assertNull(station.driver.capability(Keypad.class).orElseThrow().listen(records::add));
    assertEquals(List.of("K1"), records.stream().map(KeypadRecord::name).toList());
    station.assertIsTheTarget(records.get(0).reading());
  }

  @Test
  void streamsTheRecordsOfAnInstrumentThatAnswersNothing() {
    leica.inject(Fault.MUTE);
    assertEquals(Kind.SENSOR, station.driver.readAngles(station.reading).kind());
    for (int point = 0; point < 5; point++) {
      station.aimElsewhere();
      leica.record("P" + point, "KERB", 1.3);
      station.cable.pause(3_000_000_000L);
      assertNull(station.driver.capability(Keypad.class).orElseThrow().listen(records::add));
      assertEquals(Kind.SHOT, station.driver.readAngles(station.reading).kind());
      KeypadRecord record = records.get(point);
      assertEquals(new KeypadRecord("P" + point, "KERB", 1.3, record.reading()), record);
      station.assertIsTheTarget(record.reading());
    }
    assertFalse(RestartDetector.of(station.driver).hasRestarted());
  }

  @Test
  void noticesAPowerCycleWhileIdleOrMeasuring() {
    for (boolean idle : new boolean[] {true, false}) {
      assertNull(station.driver.measure(station.reading));
      station.cable.powerCycle();
      int refusals = 0;
      while ((idle
              ? station.driver.readAngles(station.reading)
              : station.driver.measure(station.reading))
          != null) {
        assertTrue(++refusals < 10);
      }
      assertTrue(RestartDetector.of(station.driver).hasRestarted());
    }
  }
}
