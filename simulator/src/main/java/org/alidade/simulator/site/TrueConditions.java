package org.alidade.simulator.site;

import org.alidade.config.AccuracyTables;
import org.alidade.config.InstrumentSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.Settings;
import org.alidade.config.toml.ConfigTable;
import org.alidade.config.toml.KeyUnit;
import org.alidade.simulator.scene.Weather;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.Precision;

/**
 * What the air and the instrument are really like. Where a scenario is silent they are as the
 * device believes.
 *
 * @param levelling the standard deviation of the standing axis's lean, along each horizontal axis
 */
record TrueConditions(
    Weather weather,
    double refraction,
    Precision precision,
    AxisErrors axisErrors,
    TrueDistanceMeter meter,
    double levelling,
    HeadFlaws head,
    boolean headIsAsConfigured) {

  static TrueConditions read(ConfigTable scenario, Settings settings) {
    ConfigTable air = scenario.table("weather");
    ConfigTable instrument = scenario.table("instrument");
    InstrumentSettings believed = settings.instrument();
    if (instrument.has("head") && !(believed.driver() instanceof SensorHeadSettings)) {
      instrument.problem("head", "is for a sensor head, and the device has another instrument");
    }
    SensorHeadSettings head =
        believed.driver() instanceof SensorHeadSettings own ? own : SensorHeadSettings.DEFAULT;
    return new TrueConditions(
        new Weather(
            air.number("temperature_c", 21, -40, 60),
            air.number("pressure_hpa", 998, 500, 1100),
            air.number("humidity_percent", 55, 0, 100)),
        air.number("refraction", settings.job().frame().refraction(), -20, 20),
        AccuracyTables.precision(instrument.table("precision"), believed.precision()),
        AccuracyTables.axisErrors(instrument.table("calibration"), believed.axisErrors()),
        new TrueDistanceMeter(
            instrument.has("atmosphere")
                ? AccuracyTables.atmosphere(instrument.table("atmosphere"))
                : believed.atmosphere(),
            AccuracyTables.prismConstant(instrument, believed.prismConstant())),
        instrument.measure("levelling", KeyUnit.ARCSECOND, usualLevelling(believed), 0, 7200),
        HeadFlaws.read(instrument.table("head"), head.distance()),
        !instrument.has("head"));
  }

  /** Well inside the tilt sensor's range. Without one the device takes the levelling as exact. */
  private static double usualLevelling(InstrumentSettings instrument) {
    return instrument.driver() instanceof SensorHeadSettings head && head.tilt() != null
        ? head.tilt().maxTilt() / 10
        : 0;
  }
}
