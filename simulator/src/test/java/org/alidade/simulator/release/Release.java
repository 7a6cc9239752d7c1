package org.alidade.simulator.release;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.alidade.testkit.Outside;

/** The lists and files that release 0.1.0 left behind. Their README says what each holds. */
final class Release {
  static final Path FOLDER = Outside.root().resolve("simulator/src/test/resources/release-0.1.0");

  private Release() {}

  /** The lines of a list, without its comments. */
  static List<String> list(String name) throws IOException {
    List<String> lines =
        Files.readAllLines(FOLDER.resolve(name)).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    assertFalse(lines.isEmpty(), name + " is empty");
    return lines;
  }

  /** Copies one of the folders into {@code parent}, since even reading a store may change it. */
  static Path copy(String name, Path parent) throws IOException {
    Path source = FOLDER.resolve(name);
    Path copy = Files.createTempDirectory(parent, "copy").resolve(source.getFileName());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    return copy;
  }
}
