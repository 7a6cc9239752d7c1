package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.alidade.testkit.Await;

/** One life of a process. */
final class ChildProcess implements AutoCloseable {
  private final Process process;
  private final Path log;

  ChildProcess(ProcessBuilder builder, Path log) throws IOException {
    this.log = log;
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** All that it has written to stdout and stderr. */
  String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until it has written {@code text}, and fails at once if it ends without. */
  void awaitLog(String text) {
    Await.until(log + " says " + text, () -> !isAlive() || log().contains(text));
    if (!log().contains(text)) {
      throw new AssertionError("It ended without saying " + text + ":\n" + log());
    }
  }

  /** Waits for it to end by itself, and gives its exit status. */
  int awaitExit() {
    Await.until("the writer of " + log + " ends", () -> !isAlive());
    return process.exitValue();
  }

  /** Likewise, for one that works longer than a test waits. */
  int awaitExit(Duration patience) throws InterruptedException {
    if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
      throw new AssertionError("It has not ended after " + patience + ":\n" + log());
    }
    return process.exitValue();
  }

  /** Sends SIGTERM, and gives its exit status. */
  int stop() {
    process.destroy();
    return awaitExit();
  }

  /** Sends SIGKILL, and fails if it had already ended by itself. */
  void kill() {
    if (!isAlive()) {
      throw new AssertionError("It had ended with " + process.exitValue() + ":\n" + log());
    }
    process.destroyForcibly().onExit().join();
  }

  /** Leaves nothing running, not even what a wrapper such as strace has started. */
  @Override
  public void close() {
    if (isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      descendants.forEach(ProcessHandle::destroyForcibly);
      if (descendants.isEmpty()) {
        process.destroyForcibly();
      } else {
        process.destroy();
      }
      awaitExit();
    }
  }
}
