package org.alidade.instruments.driver;

import static org.alidade.instruments.driver.InstrumentKind.serial;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.alidade.config.DriverSettings;
import org.alidade.config.GeoComSettings;
import org.alidade.config.GsiSettings;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.TopconSettings;
import org.alidade.instruments.AirSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.Controls;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.SensorProbe;
import org.alidade.instruments.geocom.GeoComDriver;
import org.alidade.instruments.gsi.GsiDriver;
import org.alidade.instruments.head.ButtonAndLight;
import org.alidade.instruments.head.HeadProbes;
import org.alidade.instruments.head.SensorHead;
import org.alidade.instruments.head.WeatherStation;
import org.alidade.instruments.topcon.GtsDriver;

/** The one list of the kinds of instrument. */
public final class Drivers {
  private static final List<InstrumentKind<?>> KINDS =
      List.of(
          serial("geocom", GeoComSettings.class, GeoComSettings::read, GeoComDriver::new),
          serial("gsi", GsiSettings.class, GsiSettings::read, GsiDriver::new),
          serial("topcon", TopconSettings.class, TopconSettings::read, GtsDriver::new),
          new InstrumentKind<>(
              "sensor-head",
              SensorHeadSettings.class,
              SensorHeadSettings::read,
              SensorHead::new,
              ButtonAndLight::open,
              HeadProbes::of));

  private Drivers() {}

  /** The instrument that {@code settings} describe, not yet opened. */
  public static Instrument instrument(DriverSettings settings, Board board) {
    return kindOf(settings).newDriver(settings, board);
  }

  /** The weather sensor beside the instrument, not yet opened. */
  public static AirSensor air(InstrumentSettings settings, Board board) {
    return settings.weather() == null
        ? AirSensor.NONE
        : new WeatherStation(settings.weather(), board);
  }

  /** Claims the instrument's button and light, if it has any. */
  public static Controls controls(DriverSettings settings, Board board) throws IOException {
    return kindOf(settings).openControls(settings, board);
  }

  /** A probe for each part that can be tried on its own, by its name. */
  public static Map<String, SensorProbe> probes(InstrumentSettings settings, Board board) {
    Map<String, SensorProbe> probes =
        new LinkedHashMap<>(kindOf(settings.driver()).newProbes(settings.driver(), board));
    if (settings.weather() != null) {
      probes.put("weather", HeadProbes.weather(settings.weather(), board));
    }
    return probes;
  }

  static Map<String, DriverSettings.Reader<?>> readers() {
    return KINDS.stream().collect(Collectors.toMap(InstrumentKind::type, InstrumentKind::reader));
  }

  private static InstrumentKind<?> kindOf(DriverSettings settings) {
    return KINDS.stream()
        .filter(kind -> kind.settingsClass().isInstance(settings))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No driver is registered for " + settings));
  }
}
