package org.alidade.instruments.driver;

import java.io.IOException;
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
import org.alidade.instruments.geocom.GeoComDriver;
import org.alidade.instruments.gsi.GsiDriver;
import org.alidade.instruments.head.ButtonAndLight;
import org.alidade.instruments.head.SensorHead;
import org.alidade.instruments.head.WeatherStation;
import org.alidade.instruments.topcon.GtsDriver;

/** The one list of instrument drivers. */
public final class Drivers {
  private Drivers() {}

  /** The instrument that {@code settings} describe, not yet opened. */
  public static Instrument instrument(DriverSettings settings, Board board) {
    if (settings instanceof SensorHeadSettings head) {
      return new SensorHead(head, board);
    }
    if (settings instanceof GeoComSettings geocom) {
      return new GeoComDriver(geocom, board);
    }
    if (settings instanceof GsiSettings gsi) {
      return new GsiDriver(gsi, board);
    }
    if (settings instanceof TopconSettings topcon) {
      return new GtsDriver(topcon, board);
    }
    throw new IllegalStateException("No driver is registered for " + settings);
  }

  /** The weather sensor beside the instrument, not yet opened. */
  public static AirSensor air(InstrumentSettings settings, Board board) {
    return settings.weather() == null
        ? AirSensor.NONE
        : new WeatherStation(settings.weather(), board);
  }

  /** Claims the instrument's button and light, if it has any. */
  public static Controls controls(DriverSettings settings, Board board) throws IOException {
    return settings instanceof SensorHeadSettings head
        ? ButtonAndLight.open(head, board)
        : Controls.NONE;
  }
}
