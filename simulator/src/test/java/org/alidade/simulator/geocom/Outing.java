package org.alidade.simulator.geocom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.config.GeoComSettings;
import org.alidade.config.Settings;
import org.alidade.instruments.Fault;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.instruments.geocom.GeoComDriver;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The driver on the emulated instrument, in virtual time, on a site where nobody errs. */
final class Outing {
  private static final String DEVICE =
      """
      [device]
      id = "ts"
      data_dir = "data"
      [job]
      name = "job"
      crs = "local"
      [reduction]
      curvature = false
      [mqtt]
      url = "tcp://127.0.0.1:1883"
      [instrument]
      type = "geocom"
      port = "/dev/ttyUSB0"
      """;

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

  final Settings settings;
  final SimulatedSite site;
  final Tripod tripod;
  final Cable<GeoComStation> cable;
  final GeoComDriver driver;
  final Reading reading = new Reading();
  private int shots;

  /**
   * Sets up over the origin and opens the driver.
   *
   * @param device more of the device's {@code [instrument]}
   * @param build the scenario's {@code [instrument.geocom]}, and whatever tables follow it
   */
  Outing(Path folder, String device, String build) throws IOException {
    settings = SettingsFile.read(Files.writeString(folder.resolve("device.toml"), DEVICE + device));
    String scenario = "version = 1\n[instrument.geocom]\n" + build + EXACT;
    site =
        SimulatedSite.of(
            Scenario.read(Files.writeString(folder.resolve("s.toml"), scenario)), settings, 1);
    tripod = site.tripod();
    site.control().forEach(mark -> tripod.remove(mark.name()));
    tripod.setUp(new Mark("ST", 0, 0, 0), 1.5);
    GeoComSettings geocom = (GeoComSettings) settings.instrument().driver();
    cable = new Cable<>(geocom.port(), false, out -> new GeoComStation(site.geocom(), tripod, out));
    driver = new GeoComDriver(geocom, cable);
    driver.open();
  }

  /** Aims somewhere new, and returns how far away that is. */
  double aim() {
    shots++;
    tripod.aim(new Mark("P", 3 * shots, 40, shots), 1.5, false);
    return Math.sqrt(10 * shots * shots + 1600);
  }

  /** Measures as the firmware does: a link that has failed is opened again for the next shot. */
  @Nullable Fault measure() throws IOException {
    reading.clear();
    Fault fault = driver.measure(reading);
    if (fault != null && fault.kind() == Fault.Kind.LINK) {
      driver.close();
      driver.open();
    }
    return fault;
  }

  void assertMeasuresANewTarget() throws IOException {
    double truth = aim();
    assertNull(measure());
    assertReads(truth);
  }

  void assertReads(double truth) {
    assertEquals(truth, sight().slope(), 1e-5);
    assertEquals(tripod.horizontal(), reading.horizontal(), 1e-12);
    assertEquals(tripod.vertical(), reading.vertical(), 1e-12);
  }

  Sight sight() {
    Sight sight = new Sight();
    settings.instrument().corrections().apply(reading, sight);
    return sight;
  }

  static void assertSays(String words, @Nullable Fault fault) {
    assertNotNull(fault);
    assertTrue(String.valueOf(fault).contains(words), String.valueOf(fault));
  }
}
