package org.alidade.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Reads configurations with the instruments that these tests use. */
final class SampleTypes {
  static final Map<String, DriverSettings.Reader<?>> ALL =
      Map.of(
          "geocom",
          GeoComSettings::read,
          "gsi",
          GsiSettings::read,
          "sensor-head",
          SensorHeadSettings::read,
          "topcon",
          TopconSettings::read);

  private SampleTypes() {}

  static Settings read(Path file) {
    return read(file, warning -> {});
  }

  static Settings read(Path file, Consumer<String> warnings) {
    return Settings.read(file, ALL, warnings);
  }
}
