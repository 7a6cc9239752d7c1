package org.alidade.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.config.toml.ConfigTable;

/**
 * Who the device is and where it keeps its jobs.
 *
 * @param id one level of each MQTT topic, so never with a slash or a wildcard
 * @param dataDir a folder, which need not exist yet
 */
public record DeviceSettings(String id, Path dataDir) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  /** Refuses an id that is not safe in a topic. */
  public DeviceSettings {
    checked(id);
  }

  static DeviceSettings read(ConfigTable device) {
    String id =
        device.require("id", "\"ts-01\"").parsed("id", DeviceSettings::checked).orElse("unnamed");
    Path folder = device.path("data_dir").orElse(device.beside("data"));
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      device.problem("data_dir", existing + " is a file. Name a folder");
    }
    return new DeviceSettings(id, folder);
  }

  private static String checked(String id) {
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          "is not safe in an MQTT topic. Use up to 64 of A-Z a-z 0-9 . _ -"
              + " and begin with a letter or digit");
    }
    return id;
  }
}
