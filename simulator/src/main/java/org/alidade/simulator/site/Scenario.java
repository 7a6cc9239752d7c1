package org.alidade.simulator.site;

import java.nio.file.Path;
import java.util.Optional;
import org.alidade.config.toml.ConfigTable;
import org.alidade.fieldbook.text.TextFile;
import org.tinylog.Logger;

/**
 * A scenario file. Its defaults and its coordinates depend on the device, so it is {@link
 * SimulatedSite#of} that checks it.
 */
public final class Scenario {
  private static final int VERSION = 1;

  private final Path file;
  private final String text;

  Scenario(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Loads a file. */
  public static Scenario read(Path file) {
    return new Scenario(
        file,
        TextFile.read(file, ConfigTable.MAX_BYTES, guess -> Logger.warn("{}: {}", file, guess)));
  }

  /** Every default: a street inside the job's grid, and an instrument just as configured. */
  public static Scenario standard() {
    return new Scenario(Path.of("standard scenario"), "version = " + VERSION);
  }

  /** The grid that it names for its coordinates, if any. */
  public Optional<String> crs() {
    return Optional.of(open().table("site").text("crs", "")).filter(crs -> !crs.isEmpty());
  }

  /** The top level of the file, for one reading. */
  ConfigTable open() {
    ConfigTable top = ConfigTable.parse(file, text).require("version", String.valueOf(VERSION));
    if (top.integer("version", VERSION, 1, Integer.MAX_VALUE) > VERSION) {
      top.problem("version", "this Alidade reads version " + VERSION + ". Use a newer one");
      top.skipRest();
      top.finish();
    }
    return top;
  }
}
