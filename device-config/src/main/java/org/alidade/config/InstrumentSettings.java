package org.alidade.config;

import java.util.OptionalDouble;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.survey.correction.Atmosphere;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.correction.Corrections;
import org.alidade.survey.correction.HeadErrors;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The instrument: how to reach it, how good it is and how its readings are corrected.
 *
 * @param prism the constant that replaces the instrument's own; empty where that is trusted
 * @param atmosphere null where the distance meter's own value is trusted
 * @param weather the sensor beside a commercial instrument, or null; a head reads its own
 * @param trackingHertz the most positions a second while tracking
 */
public record InstrumentSettings(
    DriverSettings driver,
    Precision precision,
    AxisErrors axisErrors,
    OptionalDouble prism,
    @Nullable Atmosphere atmosphere,
    @Nullable WeatherSensor weather,
    double trackingHertz) {

  /** The configured prism constant, or 0 if there is none. */
  public double prismConstant() {
    return prism.orElse(0);
  }

  /** What turns this instrument's readings into sights. */
  public Corrections corrections() {
    return new Corrections(
        axisErrors,
        prism.orElse(Double.NaN),
        atmosphere,
        driver instanceof SensorHeadSettings head
            ? HeadErrors.ofMeter(head.distance().zero(), head.distance().scale())
            : HeadErrors.NONE);
  }

  /** The same, as if a sensor head had {@code calibrated_elsewhere = true}. */
  public InstrumentSettings calibratedElsewhere() {
    return driver instanceof SensorHeadSettings head
        ? new InstrumentSettings(
            head.vouchedFor(), precision, axisErrors, prism, atmosphere, weather, trackingHertz)
        : this;
  }
}
