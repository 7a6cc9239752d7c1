package org.alidade.simulator.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import java.util.function.Supplier;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.simulator.scene.Weather;

/** An I²C bus with nothing but a BME280, as it is fitted beside a commercial instrument. */
public final class WeatherBus {
  private WeatherBus() {}

  /** Starts the bus, which the caller shuts down. */
  public static Context of(WeatherSensor fitted, Supplier<Weather> air, BoardClock clock) {
    return Pi4J.newContextBuilder()
        .noAutoDetect()
        .disableShutdownHook()
        .add(new EmulatedI2c(fitted, new Bme280Chip(air, clock, new ChipHealth())))
        .build();
  }
}
