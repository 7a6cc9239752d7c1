package org.alidade.harness.noise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.alidade.config.DriverSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.SerialSettings;
import org.alidade.config.Settings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.driver.Drivers;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.board.EmulatedBoard;
import org.alidade.simulator.crew.Emulators;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.Reading;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** A production driver on a flawless emulated instrument, in virtual time. For one thread. */
final class DriverBench implements AutoCloseable {
  private static final String DEVICE =
      """
      [device]
      id = "ts"
      data_dir = "data"
      [job]
      name = "job"
      crs = "local"
      [mqtt]
      url = "tcp://127.0.0.1:1883"
      [instrument]
      """;
  private static final String FLAWLESS =
      """
      version = 1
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

  private final SimulatedSite site;
  private final NoisyBoard board;
  private final Instrument driver;
  private final Corrections corrections;
  private final Reading reading = new Reading();
  private boolean open = true;

  DriverBench(WireKind wire, Path folder, Random random) throws IOException {
    Settings settings =
        SettingsFile.read(Files.writeString(folder.resolve("device.toml"), DEVICE + wire.table()));
    Path scenario = Files.writeString(folder.resolve("scenario.toml"), FLAWLESS);
    site = SimulatedSite.of(Scenario.read(scenario), settings, 1);
    site.control().forEach(mark -> site.tripod().remove(mark.name()));
    site.tripod().setUp(new Mark("ST", 0, 0, 0), 1.5);
    DriverSettings fitted = settings.instrument().driver();
    board = new NoisyBoard(emulate(fitted, site), wire.nameOn(fitted), random);
    corrections = settings.instrument().corrections();
    driver = Drivers.instrument(fitted, board);
    driver.open();
  }

  private static Board emulate(DriverSettings fitted, SimulatedSite site) {
    if (fitted instanceof SerialSettings serial) {
      return Emulators.cable(serial, site, false);
    }
    EmulatedBoard head = new EmulatedBoard((SensorHeadSettings) fitted, site.tripod(), 1, false);
    head.switchNoiseOff();
    return head;
  }

  NoisyBoard board() {
    return board;
  }

  /** Measures as the firmware does: a link that has failed is opened again for the next shot. */
  @Nullable Fault measure(Mark target) {
    if (!open) {
      try {
        driver.open();
      } catch (IOException e) {
        driver.close();
        return new Fault("instrument", Fault.Kind.LINK, String.valueOf(e.getMessage()));
      }
      open = true;
    }
    site.tripod().aim(target, 1.5, false);
    reading.clear();
    Fault fault = driver.measure(reading);
    if (fault != null && fault.kind() == Fault.Kind.LINK) {
      driver.close();
      open = false;
    }
    return fault;
  }

  /** How far apart the two benches' last shots put the target, in metres. */
  double distanceFrom(DriverBench other) {
    double[] here = target();
    double[] there = other.target();
    return Math.hypot(Math.hypot(here[0] - there[0], here[1] - there[1]), here[2] - there[2]);
  }

  private double[] target() {
    Sight sight = new Sight();
    corrections.apply(reading, sight);
    double level = sight.slope() * Math.sin(sight.zenith());
    return new double[] {
      level * Math.sin(sight.direction()),
      level * Math.cos(sight.direction()),
      sight.slope() * Math.cos(sight.zenith())
    };
  }

  @Override
  public void close() {
    driver.close();
    board.close();
  }
}
