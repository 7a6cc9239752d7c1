package org.alidade.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.alidade.config.SensorHeadSettings.WeatherSensor;
import org.alidade.config.toml.ConfigTable;
import org.alidade.survey.correction.AxisErrors;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/** Reads {@code [instrument]} and the tables below it. */
final class InstrumentTables {
  /** For each {@code type}, the reader of its own keys and tables in {@code [instrument]}. */
  private static final Map<String, Function<ConfigTable, DriverSettings>> DRIVERS =
      Map.of(
          "geocom",
          GeoComSettings::read,
          "sensor-head",
          InstrumentTables::sensorHead,
          "gsi",
          GsiSettings::read,
          "topcon",
          InstrumentTables::topcon);

  private static final Set<String> LEICA = Set.of("geocom", "gsi");

  private InstrumentTables() {}

  static InstrumentSettings read(ConfigTable instrument) {
    DriverSettings driver = driver(instrument);
    return new InstrumentSettings(
        driver,
        ErrorTables.precision(instrument.table("precision"), Precision.DEFAULT),
        ErrorTables.axisErrors(instrument.table("calibration"), AxisErrors.NONE),
        prism(instrument),
        instrument.has("atmosphere")
            ? ErrorTables.atmosphere(instrument.table("atmosphere"))
            : null,
        driver instanceof SensorHeadSettings ? null : weatherBeside(instrument),
        instrument.number("tracking_hz", 5, 0.1, 100));
  }

  private static OptionalDouble prism(ConfigTable instrument) {
    double constant = ErrorTables.prismConstant(instrument, Double.NaN);
    // On Leica's scale no common prism is below −6 mm, so this is another maker's figure.
    if (constant < -0.010 && LEICA.contains(instrument.text("type", ""))) {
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

  private static DriverSettings driver(ConfigTable instrument) {
    Optional<String> type =
        instrument
            .require("type", "\"sensor-head\"")
            .choice("type", new TreeSet<>(DRIVERS.keySet()));
    if (type.isEmpty()) {
      instrument.skipRest();
    }
    return type.map(DRIVERS::get)
        .map(reader -> reader.apply(instrument))
        .orElse(SensorHeadSettings.DEFAULT);
  }

  private static DriverSettings topcon(ConfigTable instrument) {
    for (String key : List.of("prism_constant_mm", "atmosphere")) {
      if (instrument.has(key)) {
        instrument.problem(
            key,
            "would correct twice: a Topcon does not say what it has applied. Set this on the instrument, and remove it here");
      }
    }
    return TopconSettings.read(instrument);
  }

  private static DriverSettings sensorHead(ConfigTable instrument) {
    SensorHeadSettings head = SensorHeadTables.read(instrument);
    if (instrument.has("port")) {
      instrument.warning("port", "is not used: each part of a sensor head has its own table");
    }
    if (head.weather() == null && instrument.has("atmosphere")) {
      instrument.problem("atmosphere", "needs a weather sensor. Fit one, or remove this table");
    }
    return head;
  }
}
