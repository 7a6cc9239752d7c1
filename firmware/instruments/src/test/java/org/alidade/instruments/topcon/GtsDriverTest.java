package org.alidade.instruments.topcon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.alidade.config.TopconSettings;
import org.alidade.instruments.Parrot;
import org.alidade.survey.correction.Reading;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and frames are published ones. */
class GtsDriverTest {
  private static final String END = "\u0003\r\n";
  private static final String ACK = "\u0006006" + END;
  private static final String FRAME = "?+00001060m0905356+3545105d+00001060t60+00+00096";
  private static final String OTHER = "?+00003157m2675319+0320026d+00003156*00+00+00062";
  private static final String ANGLES = "<0905356+3545105-0032d080";

  private final Parrot wire = new Parrot().on("Z12089" + END, ACK).on("Z34093" + END, ACK);
  private final GtsDriver gts = new GtsDriver(TopconSettings.DEFAULT, wire);
  private final Reading reading = new Reading();

  @BeforeEach
  void open() throws IOException {
    gts.open();
  }

  private void answer(String frames) {
    wire.on("C067" + END, ACK + frames + "\u0003");
  }

  private static double radians(String dms) {
    String[] part = dms.split(" ", -1);
    return Math.toRadians(
        Double.parseDouble(part[0])
            + Double.parseDouble(part[1]) / 60
            + Double.parseDouble(part[2]) / 3600);
  }

  @ParameterizedTest
  @CsvSource({
    FRAME + ", 1.060, 90 53 56, 354 51 05",
    OTHER + ", 3.157, 267 53 19, 32 00 26",
    "(+000021760m26822425+34706355d+000021751t00+0000+000**070, 2.1760, 268 22 42.5, 347 06 35.5"
  })
  void readsADistanceAndAcknowledgesIt(String frame, double slope, String v, String hz) {
    answer(frame);
    wire.on(ACK, "heard");
    assertNull(gts.measure(reading));
    assertEquals(slope, reading.slope());
    assertEquals(radians(v), reading.vertical(), 1e-12);
    assertEquals(radians(hz), reading.horizontal(), 1e-12);
    assertEquals(Double.NaN, reading.appliedPrismConstant());
    assertEquals(5, wire.read(new byte[9], 0, 9, 0));
  }

  @Test
  void readsAnglesAlone() {
    answer(ANGLES);
    assertNull(gts.readAngles(reading));
    assertEquals(radians("90 53 56"), reading.vertical(), 1e-12);
    assertEquals(radians("354 51 05"), reading.horizontal(), 1e-12);
    assertEquals(Double.NaN, reading.slope());
    assertTrue(gts.measure(reading).words().contains("no slope distance"));
  }

  @Test
  void refusesEveryFlippedBitAndEveryCut() {
    for (int bit = 0; bit < 8 * FRAME.length(); bit++) {
      char[] frame = FRAME.toCharArray();
      frame[bit / 8] ^= (char) (1 << (bit % 8));
      answer(new String(frame));
      assertNotNull(gts.measure(reading), new String(frame));
      answer(FRAME.substring(0, bit / 8));
      assertNotNull(gts.measure(reading));
    }
    answer(FRAME);
    assertNull(gts.measure(reading));
  }

  @Test
  void takesTheRepetitionOfADamagedFrame() {
    answer(FRAME.replace("1060m", "1061m") + END + FRAME);
    assertNull(gts.measure(reading));
    assertEquals(1.060, reading.slope());
  }

  @Test
  void dropsALateDistanceThatPointsElsewhere() {
    wire.on("C067" + END, ACK);
    assertTrue(gts.measure(reading).words().contains("in time"));
    wire.after("Z12089" + END, () -> answer(ANGLES));
    wire.after("Z34093" + END, () -> answer(OTHER + END + FRAME));
    assertNull(gts.measure(reading));
    assertEquals(1.060, reading.slope());
  }

  @Test
  void doesNotOpenOnASilentLine() {
    GtsDriver absent = new GtsDriver(TopconSettings.DEFAULT, new Parrot());
    assertTrue(assertThrows(IOException.class, absent::open).getMessage().contains("baud rate"));
  }

  @Test
  void allocatesNothing() {
    answer(FRAME);
    Allocation.assertNone(
        i -> {
          assertNull(gts.measure(reading));
          assertNull(gts.track(reading));
          assertNull(gts.readAngles(reading));
        });
  }
}
