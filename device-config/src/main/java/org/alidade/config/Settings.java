package org.alidade.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.alidade.config.toml.ConfigTable;
import org.jspecify.annotations.Nullable;

/** All that a device is told before it starts. Without {@code panel} there is no field panel. */
public record Settings(
    DeviceSettings device,
    JobSettings job,
    InstrumentSettings instrument,
    MqttSettings mqtt,
    @Nullable PanelSettings panel) {

  /** A device that serves no field panel. */
  public Settings(
      DeviceSettings device, JobSettings job, InstrumentSettings instrument, MqttSettings mqtt) {
    this(device, job, instrument, mqtt, null);
  }

  /**
   * Reads a configuration file and the control file that it names.
   *
   * @param types for each {@code instrument.type}, the reader of its settings
   * @param warnings is told of what is valid but probably not meant
   * @throws org.alidade.InputException with one line for each problem
   */
  public static Settings read(
      Path file, Map<String, DriverSettings.Reader<?>> types, Consumer<String> warnings) {
    ConfigTable top = ConfigTable.read(file);
    Settings settings =
        new Settings(
            DeviceSettings.read(top.table("device")),
            JobTables.read(top),
            InstrumentTables.read(top.table("instrument"), types),
            MqttSettings.read(top.table("mqtt")),
            top.has("panel") ? PanelSettings.read(top.table("panel")) : null);
    top.finish().forEach(warnings);
    return settings;
  }
}
