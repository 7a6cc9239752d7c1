package org.alidade.simulator.crew;

import java.util.List;
import org.alidade.config.GeoComSettings;
import org.alidade.config.GsiSettings;
import org.alidade.config.SerialSettings;
import org.alidade.config.TopconSettings;
import org.alidade.simulator.geocom.GeoComStation;
import org.alidade.simulator.manual.EmulatedGsi;
import org.alidade.simulator.manual.EmulatedTopcon;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.EmulatedInstrument;
import org.alidade.simulator.serial.Transmitter;
import org.alidade.simulator.site.SimulatedSite;

/** The one list of emulated serial instruments. */
public final class Emulators {
  private static final List<Emulator<?>> ALL =
      List.of(
          new Emulator<>(
              GeoComSettings.class,
              (own, site, line) -> new GeoComStation(site.geocom(), site.tripod(), line)),
          new Emulator<>(
              GsiSettings.class, (own, site, line) -> new EmulatedGsi(own, site.tripod(), line)),
          new Emulator<>(
              TopconSettings.class,
              (own, site, line) -> new EmulatedTopcon(own, site.tripod(), line)));

  private interface Maker<S> {
    EmulatedInstrument<?> make(S settings, SimulatedSite site, Transmitter line);
  }

  private record Emulator<S extends SerialSettings>(Class<S> settingsClass, Maker<S> maker) {
    EmulatedInstrument<?> make(SerialSettings settings, SimulatedSite site, Transmitter line) {
      return maker.make(settingsClass.cast(settings), site, line);
    }
  }

  private Emulators() {}

  /** A cable to the instrument that {@code settings} describe, standing on the site's tripod. */
  public static Cable<EmulatedInstrument<?>> cable(
      SerialSettings settings, SimulatedSite site, boolean realTime) {
    Emulator<?> emulator =
        ALL.stream()
            .filter(listed -> listed.settingsClass().isInstance(settings))
            .findFirst()
            .orElseThrow(
                () -> new IllegalStateException("No emulator is registered for " + settings));
    return new Cable<>(settings.port(), realTime, line -> emulator.make(settings, site, line));
  }
}
