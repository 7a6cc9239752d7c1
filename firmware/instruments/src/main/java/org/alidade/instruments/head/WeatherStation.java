package org.alidade.instruments.head;

import java.io.IOException;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.instruments.AirSensor;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/** The head's BME280 on its own, beside a commercial instrument. */
public final class WeatherStation implements AirSensor {
  private final WeatherSensor settings;
  private final Board board;
  private final ClaimedBuses buses;
  private @Nullable Bme280 chip;

  /** A sensor that is not yet open. */
  public WeatherStation(WeatherSensor settings, Board board) {
    this.settings = settings;
    this.board = board;
    buses = new ClaimedBuses(board);
  }

  @Override
  public void open() throws IOException {
    chip = start();
  }

  @Override
  public @Nullable Fault read(Reading out) {
    try {
      if (chip == null) {
        chip = start();
      }
    } catch (IOException e) {
      String words = String.valueOf(e.getMessage()).replace(Bme280.SENSOR + ": ", "");
      return new Fault(Bme280.SENSOR, Fault.Kind.SENSOR, words);
    }
    Fault fault = chip.read(out);
    if (fault != null && fault.kind() == Fault.Kind.LINK) {
      close();
    }
    return fault;
  }

  @Override
  public void close() {
    chip = null;
    buses.close();
  }

  private Bme280 start() throws IOException {
    close();
    return new Bme280(buses.i2c(Bme280.SENSOR, settings.bus(), settings.address()), board);
  }
}
