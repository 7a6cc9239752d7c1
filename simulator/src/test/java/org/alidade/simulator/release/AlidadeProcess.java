package org.alidade.simulator.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.simulator.cli.Desktop;
import org.alidade.testkit.Await;

/** Today's {@code alidade} command as a process, which is all that a user sees of it. */
final class AlidadeProcess implements AutoCloseable {
  private static final Pattern PAGE = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)\\D");

  private final Path out;
  private final Path err;
  private final Process process;

  private AlidadeProcess(Path out, Path err, Process process) {
    this.out = out;
    this.err = err;
    this.process = process;
  }

  /** Starts it in {@code folder}, with the words of {@code arguments}. */
  static AlidadeProcess start(Path folder, String arguments) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Desktop.class.getName()));
    words.addAll(List.of(arguments.strip().split(" +", -1)));
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("BROKER_PASSWORD", "secret");
    return new AlidadeProcess(
        out, err, builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start());
  }

  /** What a successful run prints. */
  static String output(Path folder, String arguments) throws IOException {
    try (AlidadeProcess run = start(folder, arguments)) {
      assertEquals(0, run.exitCode(), () -> "alidade " + arguments + ": " + run.errors());
      return read(run.out);
    }
  }

  /** Waits for its end. */
  int exitCode() {
    Await.until("alidade has ended", () -> !process.isAlive());
    return process.exitValue();
  }

  String errors() {
    return read(err);
  }

  /** Waits until it says where its page is. */
  URI page() {
    Await.until("a page is served", () -> !process.isAlive() || PAGE.matcher(errors()).find());
    Matcher address = PAGE.matcher(errors());
    assertTrue(address.find(), this::errors);
    return URI.create(address.group(1));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
