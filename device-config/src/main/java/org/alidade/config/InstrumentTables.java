package org.alidade.config;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.config.toml.ConfigTable;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/** Reads {@code [instrument]} and the tables below it. */
final class InstrumentTables {
  private InstrumentTables() {}

  static InstrumentSettings read(
      ConfigTable instrument, Map<String, DriverSettings.Reader<?>> types) {
    DriverSettings driver = driver(instrument, types);
    Precision precision =
        AccuracyTables.precision(instrument.table("precision"), Precision.DEFAULT);
    if (driver instanceof SensorHeadSettings head) {
      HeadWiring.checkSteps(head, precision, instrument);
    }
    return new InstrumentSettings(
        driver,
        precision,
        AccuracyTables.axisErrors(instrument.table("calibration"), AxisErrors.NONE),
        prism(instrument, driver),
        instrument.has("atmosphere")
            ? AccuracyTables.atmosphere(instrument.table("atmosphere"))
            : null,
        driver.readsOwnWeather() ? null : weatherBeside(instrument),
        instrument.number("tracking_hz", 5, 0.1, 100));
  }

  private static OptionalDouble prism(ConfigTable instrument, DriverSettings driver) {
    double constant = AccuracyTables.prismConstant(instrument, Double.NaN);
    // On Leica's scale no common prism is below −6 mm, so this is another maker's figure.
    if (constant < -0.010 && driver.usesLeicaPrismScale()) {
      instrument.warning(
          "prism_constant_mm",
          "is taken on Leica's scale, where a −30 mm prism is +4.4. Add 34.4 to another maker's"
              + " figure");
    }
    return Double.isNaN(constant) ? OptionalDouble.empty() : OptionalDouble.of(constant);
  }

  /** The sensor and the meter's constants are each useless without the other. */
  private static @Nullable WeatherSensor weatherBeside(ConfigTable instrument) {
    WeatherSensor sensor =
        instrument.has("weather") ? SensorHeadTables.weather(instrument.table("weather")) : null;
    if (sensor == null && instrument.has("atmosphere")) {
      instrument.problem(
          "atmosphere", "needs a weather sensor. Add [instrument.weather], or remove this table");
    } else if (sensor != null && !instrument.has("atmosphere")) {
      instrument.problem(
          "weather",
          "needs the distance meter's wavelength_nm and reference_index, from its manual. Add them"
              + " in [instrument.atmosphere]");
    }
    return sensor;
  }

  private static DriverSettings driver(
      ConfigTable instrument, Map<String, DriverSettings.Reader<?>> types) {
    Optional<String> type =
        instrument.require("type", "\"sensor-head\"").choice("type", new TreeSet<>(types.keySet()));
    if (type.isEmpty()) {
      instrument.skipRest();
    }
    return type.map(types::get)
        .<DriverSettings>map(reader -> reader.read(instrument))
        .orElse(SensorHeadSettings.DEFAULT);
  }
}
