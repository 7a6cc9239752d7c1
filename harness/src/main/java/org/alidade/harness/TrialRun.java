package org.alidade.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.Consumer;
import org.alidade.simulator.network.Proxy;
import org.alidade.testkit.Mosquitto;

/** What one run of a trial has: a folder, a seed, a size, and all that must be stopped after it. */
final class TrialRun implements AutoCloseable {
  private final Path folder;
  private final long seed;
  private final Random random;
  private final boolean full;
  private final Consumer<String> figures;
  private final Deque<AutoCloseable> owned = new ArrayDeque<>();

  TrialRun(Path folder, long seed, boolean full, Consumer<String> figures) {
    this.folder = folder;
    this.seed = seed;
    this.full = full;
    this.figures = figures;
    random = new Random(seed);
  }

  /** A folder of this run's, made if it is not there. */
  Path folder(String name) throws IOException {
    return Files.createDirectories(folder.resolve(name));
  }

  /** A bench within this one, with its own folder and seed, that can be closed sooner. */
  TrialRun part(String name) throws IOException {
    return own(new TrialRun(folder(name), random.nextLong(), full, figures));
  }

  long seed() {
    return seed;
  }

  Random random() {
    return random;
  }

  /** Whether this is the long run rather than CI's. */
  boolean isFull() {
    return full;
  }

  /** The one of two sizes that holds for this run. */
  int size(int inCi, int inFull) {
    return full ? inFull : inCi;
  }

  /** Reports something measured. */
  void figure(String name, Object value) {
    figures.accept(name + "\t" + value);
  }

  /** Closes {@code thing} when the trial ends, the newest first. */
  synchronized <T extends AutoCloseable> T own(T thing) {
    owned.push(thing);
    return thing;
  }

  /** Starts a broker. */
  Mosquitto broker() throws IOException {
    return own(new Mosquitto(folder("broker")));
  }

  /** Starts a proxy in front of a port of this machine. */
  Proxy proxy(int port) throws IOException {
    return own(new Proxy("127.0.0.1", port));
  }

  @Override
  public synchronized void close() {
    IllegalStateException failure = new IllegalStateException("The trial could not be cleared up");
    while (!owned.isEmpty()) {
      try {
        owned.pop().close();
      } catch (Exception e) {
        failure.addSuppressed(e);
      }
    }
    if (failure.getSuppressed().length > 0) {
      throw failure;
    }
  }
}
