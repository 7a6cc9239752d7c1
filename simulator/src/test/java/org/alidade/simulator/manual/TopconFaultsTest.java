package org.alidade.simulator.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import org.alidade.config.TopconSettings;
import org.alidade.instruments.Fault.Kind;
import org.alidade.simulator.manual.EmulatedTopcon.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TopconFaultsTest {
  private static final TopconSettings USUAL = TopconSettings.DEFAULT;

  private final Station<EmulatedTopcon> station =
      new Station<>(USUAL, USUAL.port(), (scene, line) -> new EmulatedTopcon(USUAL, scene, line));
  private final EmulatedTopcon topcon = station.cable.instrument();

  @ParameterizedTest
  @CsvSource({
    "LATE_REPLY, in time", "LOST_REPLY, in time", "DAMAGED_FRAME, damaged",
        "TRUNCATED_FRAME, in time",
    "ZERO_DISTANCE, no distance", "FEET, metres and degrees", "GON, metres and degrees",
        "VERTICAL_FROM_HORIZON, zenith"
  })
  void refusesTheShotAndMeasuresTheNext(Fault fault, String words) throws IOException {
    station.open().assertMeasuresTheNextTarget();
    topcon.inject(fault);
    station.assertRefuses(words);
    topcon.mend();
    station.assertMeasuresTheNextTarget();
    station.assertMeasuresTheNextTarget();
  }

  @ParameterizedTest
  @EnumSource(names = {"STALE_REPLY", "LOST_COMMAND", "ANTICLOCKWISE", "COARSE"})
  void measuresRightThrough(Fault fault) throws IOException {
    station.open().assertMeasuresTheNextTarget();
    topcon.inject(fault);
    station.assertMeasuresTheNextTarget();
    assertNull(station.driver.readAngles(station.reading));
    assertEquals(station.horizontal, station.reading.horizontal(), 2.5e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"REFUSES_EXTRAS", "IGNORES_EXTRAS"})
  void measuresWithTheRequestAloneEvenAfterALateOrLostReply(Fault basic) throws IOException {
    topcon.inject(basic);
    station.open().assertMeasuresTheNextTarget();
    for (Fault fault : new Fault[] {Fault.LATE_REPLY, Fault.LOST_REPLY}) {
      topcon.inject(fault);
      station.assertRefuses("in time");
      station.assertMeasuresTheNextTarget();
    }
  }

  @Test
  void keepsItsLinkWhereNothingReflects() throws IOException {
    station.open().distance = Double.NaN;
    assertEquals(Kind.SHOT, station.driver.measure(station.reading).kind());
    station.distance = 10;
    station.assertMeasuresTheNextTarget();
  }

  @Test
  void losesItsLinkInAPowerCycleAndOpensOnceItHasStarted() throws IOException {
    station.open().cable.powerCycle();
    assertEquals(Kind.LINK, station.driver.measure(station.reading).kind());
    assertThrows(IOException.class, station::open);
    station.cable.pause(8_000_000_000L);
    assertNull(station.open().driver.measure(station.reading));
  }
}
