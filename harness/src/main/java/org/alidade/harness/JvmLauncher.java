package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Starts a main class of the harness's class path in a JVM of its own, as often as is asked. */
final class JvmLauncher {
  private final TrialRun bench;
  private final Path folder;
  private final String main;
  private final List<String> flags = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private List<String> wrapper = List.of();
  private int lives;

  /** The logs and temporary files go into {@code folder}. The flags are a device's. */
  JvmLauncher(TrialRun bench, Path folder, String main) throws IOException {
    this.bench = bench;
    this.folder = folder;
    this.main = main;
    flags(
        "-XX:+UseSerialGC",
        "-Xmx32m",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-XX:+ExitOnOutOfMemoryError",
        "-Djava.io.tmpdir=" + Files.createDirectories(temporaryFolder()));
  }

  Path temporaryFolder() {
    return folder.resolve("tmp");
  }

  /** Adds JVM flags. The last of a kind holds. */
  JvmLauncher flags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  JvmLauncher environment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** From now on runs the JVM through this command, or with none directly. */
  JvmLauncher under(String... command) {
    wrapper = List.of(command);
    return this;
  }

  /** Returns at once, with the process still starting. */
  ChildProcess start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    return bench.own(new ChildProcess(builder, folder.resolve("life-" + ++lives + ".log")));
  }
}
