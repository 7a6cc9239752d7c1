package org.alidade.config;

import java.nio.file.Path;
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
   * @throws org.alidade.InputException with one line for each problem
   */
  public static Settings read(Path file) {
    return read(file, warning -> {});
  }

  /** As {@link #read(Path)}, and tells {@code warnings} of what is valid but probably not meant. */
  public static Settings read(Path file, Consumer<String> warnings) {
    ConfigTable top = ConfigTable.read(file);
    Settings settings =
        new Settings(
            DeviceSettings.read(top.table("device")),
            JobTables.read(top),
            InstrumentTables.read(top.table("instrument")),
            MqttSettings.read(top.table("mqtt")),
            top.has("panel") ? PanelSettings.read(top.table("panel")) : null);
    top.finish().forEach(warnings);
    return settings;
  }
}
