package org.alidade.instruments.driver;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.alidade.config.Settings;

/** Reads a device's configuration, which may name any instrument that {@link Drivers} lists. */
public final class SettingsFile {
  private SettingsFile() {}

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
    return Settings.read(file, Drivers.readers(), warnings);
  }
}
