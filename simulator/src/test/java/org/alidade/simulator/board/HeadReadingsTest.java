package org.alidade.simulator.board;

import static org.alidade.config.SensorHeadSettings.DEFAULT;
import static org.alidade.simulator.board.Rig.ARCSECOND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SensorHeadSettings.ChipAxis;
import org.alidade.config.SensorHeadSettings.Encoder;
import org.alidade.config.SensorHeadSettings.TiltAxis;
import org.alidade.config.SensorHeadSettings.TiltSensor;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.geodesy.grid.Grid;
import org.alidade.instruments.Controls;
import org.alidade.instruments.Controls.Light;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.driver.Drivers;
import org.alidade.survey.correction.Atmosphere;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.alidade.survey.station.Station;
import org.alidade.testkit.Allocation;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadReadingsTest {
  private static final double HALF_COUNT = Math.PI / (1 << 26);

  private static SensorHeadSettings head(Encoder vertical, TiltSensor tilt, WeatherSensor air) {
    return new SensorHeadSettings(
        DEFAULT.horizontal(),
        vertical,
        DEFAULT.distance(),
        tilt,
        air,
        OptionalInt.empty(),
        OptionalInt.empty(),
        DEFAULT.maxMovement(),
        DEFAULT.maxTrackingMovement(),
        DEFAULT.levellingSigma());
  }

  private static TiltSensor tilt(TiltAxis along, TiltAxis across, double zeroSigma, int samples) {
    TiltSensor usual = DEFAULT.tilt();
    return new TiltSensor(usual.spi(), along, across, zeroSigma, samples, usual.maxTilt());
  }

  @Test
  void givesBackALevelSceneToItsResolutionWithTheNoiseOff() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    try (Rig rig = new Rig()) {
      rig.board.switchNoiseOff();
      for (int i = 0; i < 200; i++) {
        rig.scene.horizontal = random.nextDouble(2 * Math.PI);
        rig.scene.vertical = random.nextDouble(2 * Math.PI);
        rig.scene.distance = random.nextDouble(0.1, 5000);
        Reading reading = rig.measure();
        assertEquals(rig.scene.horizontal, reading.horizontal(), HALF_COUNT);
        assertEquals(rig.scene.vertical, reading.vertical(), HALF_COUNT);
        assertEquals(rig.scene.distance, reading.slope(), 0.0005);
        assertEquals(0, Math.abs(reading.tiltAlong()) + Math.abs(reading.tiltAcross()));
        assertEquals(12.3, reading.celsius(), 0.001);
        assertEquals(954.2, reading.hectopascals(), 0.002);
        assertEquals(61, reading.humidityPercent(), 0.005);
      }
    }
  }

  @Test
  void averagesAcrossNorth() throws IOException {
    try (Rig rig = new Rig()) {
      rig.scene.horizontal = 0;
      int[] looks = {0};
      rig.scene.onLook =
          () -> rig.scene.horizontal = looks[0]++ < 3 ? 2 * Math.PI - ARCSECOND : 5 * ARCSECOND;
      assertEquals(2 * ARCSECOND, rig.measure().horizontal(), HALF_COUNT);
    }
  }

  // The chips are mounted the usual way and the head is told otherwise, so that a wrong sign
  // cannot cancel between the driver and the emulation.
  @Test
  void appliesTheMountingThatIsConfigured() throws IOException {
    Encoder usual = DEFAULT.vertical();
    SensorHeadSettings told =
        head(
            new Encoder(usual.type(), usual.spi(), usual.bits(), true, Math.toRadians(100)),
            tilt(
                new TiltAxis(ChipAxis.PLUS_Y, 40 * ARCSECOND),
                new TiltAxis(ChipAxis.PLUS_X, 0),
                0,
                8),
            null);
    try (Rig rig = new Rig()) {
      rig.head.close();
      rig.board.switchNoiseOff();
      rig.scene.vertical = Math.toRadians(130);
      rig.scene.tiltAlong = 197.75 * ARCSECOND;
      rig.scene.tiltAcross = 395.5 * ARCSECOND;
      try (Instrument head = Drivers.instrument(told, rig.board)) {
        head.open();
        assertNull(head.measure(rig.reading));
      }
      assertEquals(Math.toRadians(330), rig.reading.vertical(), HALF_COUNT);
      assertEquals(-435.5, rig.reading.tiltAlong() / ARCSECOND, 0.01);
      assertEquals(197.75, rig.reading.tiltAcross() / ARCSECOND, 0.01);
    }
    try (Rig rig = new Rig(told)) {
      rig.scene.tiltAlong = 300 * ARCSECOND;
      assertEquals(rig.scene.vertical, rig.measure().vertical(), HALF_COUNT);
      assertEquals(300, rig.reading.tiltAlong() / ARCSECOND, 30);
    }
  }

  @Test
  void ownsUpToTheLevellingWithoutATiltSensor() throws IOException {
    SensorHeadSettings bare = head(DEFAULT.vertical(), null, null);
    try (Rig rig = new Rig(bare)) {
      assertEquals(45.678, rig.measure().slope());
      assertEquals(30, rig.reading.tiltSigma() / ARCSECOND, 1e-9);
      assertEquals(Double.NaN, rig.reading.celsius());
      assertEquals(Controls.NONE, Drivers.controls(bare, rig.board));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 64", "14, 0, 64", "60, 0, 64", "14, 0, 8", "14, 5, 64"})
  void missesTheTiltByWhatItsSigmaSays(double noise, double drift, int samples) throws IOException {
    Spread spread = tiltSpread(noise, drift, samples);
    assertEquals(1, spread.miss() / spread.sigma(), 0.03, spread.toString());
  }

  // Samples that hardly differ cannot show whether there is noise enough to average the steps out.
  @ParameterizedTest
  @CsvSource({"3", "7"})
  void errsOnTheSafeSideWhenTheNoiseIsFarBelowACount(double noise) throws IOException {
    Spread spread = tiltSpread(noise, 0, 64);
    assertTrue(spread.miss() < spread.sigma(), spread.toString());
    assertTrue(spread.sigma() < 19.8 / Math.sqrt(12), spread.toString());
  }

  /** Root mean squares, in arc seconds. */
  private record Spread(double miss, double sigma) {}

  private static Spread tiltSpread(double noise, double drift, int samples) throws IOException {
    TiltSensor usual = DEFAULT.tilt();
    TiltSensor sensor = tilt(usual.along(), usual.across(), drift * ARCSECOND, samples);
    SplittableRandom random = new SplittableRandom(5);
    int shots = 4000;
    double misses = 0;
    double variances = 0;
    try (Rig rig = new Rig(head(DEFAULT.vertical(), sensor, null))) {
      rig.board.setTiltNoise(noise * ARCSECOND, drift * ARCSECOND);
      for (int i = 0; i < shots; i++) {
        rig.board.pause(60_000_000_000L);
        rig.scene.tiltAlong = random.nextDouble(-200, 200) * ARCSECOND;
        rig.scene.tiltAcross = random.nextDouble(-200, 200) * ARCSECOND;
        Reading reading = rig.measure();
        misses += Math.pow(reading.tiltAlong() - rig.scene.tiltAlong, 2) / 2;
        misses += Math.pow(reading.tiltAcross() - rig.scene.tiltAcross, 2) / 2;
        variances += Math.pow(reading.tiltSigma(), 2);
      }
    }
    return new Spread(
        Math.sqrt(misses / shots) / ARCSECOND, Math.sqrt(variances / shots) / ARCSECOND);
  }

  @Test
  void allocatesNothingFromTheFramesToTheCoordinates() throws IOException {
    Corrections corrections =
        new Corrections(new AxisErrors(1e-5, 2e-5, 3e-5), -0.03, Atmosphere.of(635e-9, 1.00028));
    Station station =
        Station.of(
            new GridFrame(Grid.of("EPSG:25832"), 0.13, 47),
            new Setup(new Mark("S", 691_200, 5_334_800, 519), 1.5, 0.3, SetupSigma.NONE),
            Precision.DEFAULT);
    Sight sight = new Sight();
    Position position = new Position();
    try (Rig rig = new Rig()) {
      Allocation.assertNone(
          i -> {
            rig.scene.horizontal = i * 0.003;
            rig.scene.distance = 10 + i;
            assertNull(i % 8 == 7 ? rig.head.measure(rig.reading) : rig.head.track(rig.reading));
            corrections.apply(rig.reading, sight);
            station.reduce(sight, 1.3, position);
          });
      assertEquals(
          2009, Math.hypot(position.easting() - 691_200, position.northing() - 5_334_800), 2);
      rig.board.inject(HeadPart.VERTICAL, SensorFailure.DAMAGED_FRAME);
      Allocation.assertNone(i -> assertTrue(rig.head.measure(rig.reading) != null));
    }
  }

  @Test
  void firesOnceForEachBouncingPressAndShowsTheLight() throws IOException {
    try (Rig rig = new Rig()) {
      AtomicInteger shots = new AtomicInteger();
      try (Controls controls = Drivers.controls(DEFAULT, rig.board)) {
        controls.onTrigger(shots::incrementAndGet);
        rig.board.pressTrigger();
        rig.board.pressTrigger();
        Await.until("both presses are seen", () -> shots.get() >= 2);
        assertFalse(rig.board.ledIsOn());
        controls.show(Light.REFUSED);
        for (int flash = 0; flash < 2; flash++) {
          Await.until("the light flashes on", rig.board::ledIsOn);
          Await.until("the light flashes off", () -> !rig.board.ledIsOn());
        }
        controls.show(Light.READY);
        Await.until("the light is on", rig.board::ledIsOn);
      }
      assertEquals(2, shots.get());
      assertFalse(rig.board.ledIsOn());
    }
  }
}
