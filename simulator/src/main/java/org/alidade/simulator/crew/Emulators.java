package org.alidade.simulator.crew;

import java.util.function.Function;
import org.alidade.config.DriverSettings;
import org.alidade.config.GeoComSettings;
import org.alidade.config.GsiSettings;
import org.alidade.config.PortSettings;
import org.alidade.config.Settings;
import org.alidade.config.TopconSettings;
import org.alidade.simulator.geocom.GeoComStation;
import org.alidade.simulator.manual.EmulatedGsi;
import org.alidade.simulator.manual.EmulatedTopcon;
import org.alidade.simulator.serial.EmulatedInstrument;
import org.alidade.simulator.serial.Transmitter;
import org.alidade.simulator.site.SimulatedSite;

/** The one list of emulated serial instruments. */
final class Emulators {
  /** An instrument's port, and how to make its emulation. */
  record Emulator(PortSettings port, Function<Transmitter, EmulatedInstrument<?>> maker) {}

  private Emulators() {}

  /** The emulator of the instrument that {@code settings} name, standing on the site's tripod. */
  static Emulator of(Settings settings, SimulatedSite site, long seed) {
    DriverSettings driver = settings.instrument().driver();
    if (driver instanceof GeoComSettings geocom) {
      return new Emulator(
          geocom.port(), out -> new GeoComStation(site.geocom(), site.tripod(), out));
    }
    if (driver instanceof GsiSettings gsi) {
      return new Emulator(gsi.port(), line -> new EmulatedGsi(gsi, site.tripod(), line));
    }
    if (driver instanceof TopconSettings topcon) {
      return new Emulator(topcon.port(), line -> new EmulatedTopcon(topcon, site.tripod(), line));
    }
    throw new IllegalStateException("No emulator is registered for " + driver);
  }
}
