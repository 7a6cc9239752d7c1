package org.alidade.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Programs and data from outside the project. A missing one skips the test. In CI it fails the
 * test, unless it is of the {@code shared} folder, which no package installs.
 */
public final class Outside {
  private Outside() {}

  /** The project's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("alidade.root", ".")).toAbsolutePath().normalize();
  }

  /**
   * One of other people's files, in the {@code shared} folder beside the project. A plain clone has
   * none, so its absence skips the test, in CI too. Call it in the test itself: in a static
   * initialiser the skip would become an error.
   */
  public static Path shared(String name) {
    Path file = root().resolveSibling("shared").resolve(name);
    return Files.exists(file) ? file : abort(file + " is not part of the project, and is absent");
  }

  /** A file that some other package installs. */
  public static Path file(Path path) {
    return Files.exists(path) ? path : missing(path.toString());
  }

  /** An installed program. */
  public static Path program(String name) {
    String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    return Arrays.stream(folders.split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder).resolve(name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(name));
  }

  /** Runs an installed program on {@code input} and returns the lines that it printed. */
  public static List<String> run(String input, String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program(program).toString()));
    command.addAll(List.of(arguments));
    try {
      Path in = Files.writeString(Files.createTempFile("alidade", ".in"), input);
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectInput(in.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), () -> command + " printed " + output);
        return output.lines().toList();
      } finally {
        Files.delete(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path missing(String what) {
    String reason = what + " is not on this machine";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }
}
