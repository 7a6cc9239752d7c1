package org.alidade.simulator.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.Settings;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.threads.StartedParts;

/** What either kind of demo needs: a broker, and a folder that is removed afterwards. */
final class DemoPlace implements AutoCloseable {
  static final long SEED = 1912;
  static final String JOB = "high-street";
  static final String CRS = "EPSG:25832";

  private final StartedParts parts = new StartedParts();
  private final Path folder;
  private final EmbeddedBroker broker;

  DemoPlace() throws IOException {
    folder = Files.createTempDirectory("alidade-demo");
    try {
      parts.<AutoCloseable>own(this::delete);
      broker = parts.own(new EmbeddedBroker());
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  Path folder() {
    return folder;
  }

  URI broker() {
    return broker.url();
  }

  /** The demo's device at work on a job, with any further {@code tables} of configuration. */
  Settings device(String job, String crs, String tables) {
    if (!crs.matches("[ -~&&[^']]+")) {
      throw new InputException("site.crs names no grid. Give one such as \"" + CRS + "\"");
    }
    try (InputStream in =
        Objects.requireNonNull(DemoPlace.class.getResourceAsStream("device.toml"))) {
      String config =
          new String(in.readAllBytes(), UTF_8)
              + "[job]\ncodes = 'standard'\nname = '"
              + job
              + "'\ncrs = '"
              + crs
              + "'\n"
              + "[mqtt]\nurl = '"
              + broker()
              + "'\n"
              + tables;
      return SettingsFile.read(Files.writeString(folder.resolve("device.toml"), config));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    parts.close();
  }

  private void delete() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
