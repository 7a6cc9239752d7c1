package org.alidade.simulator.live;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.alidade.config.MqttSettings;
import org.alidade.config.Settings;
import org.alidade.instruments.Board;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.network.Proxy;

/**
 * One shift after another, each reaching the broker over a network that can be cut. Thread-safe.
 */
public final class CrewRunner implements AutoCloseable {
  private static final int MQTT_PORT = 1883;

  private final CrewPlan.Terms terms;
  private final UnaryOperator<Board> tap;
  private final Consumer<String> lines;
  private final Proxy network;
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private volatile WorkingCrew shift;

  /**
   * Begins the first outing, whose broker all later ones share.
   *
   * @param tap goes between each firmware and its emulated board
   * @param lines takes the report of a field program
   */
  public CrewRunner(
      CrewPlan first, CrewPlan.Terms terms, UnaryOperator<Board> tap, Consumer<String> lines)
      throws IOException {
    this.terms = terms;
    this.tap = tap;
    this.lines = lines;
    URI broker = first.settings().mqtt().url();
    network = new Proxy(broker.getHost(), broker.getPort() < 0 ? MQTT_PORT : broker.getPort());
    try {
      shift = begin(1, first);
    } catch (IOException | RuntimeException e) {
      network.close();
      throw e;
    }
  }

  /** What holds for every outing. */
  public CrewPlan.Terms terms() {
    return terms;
  }

  /** The way from the device to the broker. */
  public Proxy network() {
    return network;
  }

  /** The present shift. */
  public WorkingCrew shift() {
    return shift;
  }

  /** Restarts the device for another outing. If that will not start, the last one begins again. */
  public synchronized void change(CrewPlan next) throws IOException {
    if (closed.isDone()) {
      throw new IOException("The simulator is stopping");
    }
    WorkingCrew last = shift;
    last.crew().visitor().blockBeam(false);
    last.close();
    try {
      shift = begin(last.number() + 1, next);
    } catch (IOException | RuntimeException e) {
      shift = begin(last.number() + 1, last.outing());
      throw e;
    }
  }

  /**
   * With a number of shots in the terms, waits until a crew have taken and delivered them, and
   * throws if they give up. Without, waits until it is closed.
   */
  public void awaitEnd() {
    try {
      (terms.shots() == Long.MAX_VALUE ? closed : CompletableFuture.anyOf(done, closed)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public synchronized void close() {
    if (closed.complete(null)) {
      try (network) {
        shift.close();
      }
    }
  }

  private WorkingCrew begin(int number, CrewPlan outing) throws IOException {
    Settings own = outing.settings();
    MqttSettings mqtt =
        new MqttSettings(network.url(), own.mqtt().keepAlive(), own.mqtt().commandMaxAge());
    Settings routed = new Settings(own.device(), own.job(), own.instrument(), mqtt, own.panel());
    Crew crew = new Crew(routed, outing.site(), terms.seed(), terms.realTime(), tap);
    try {
      WorkingCrew begun = new WorkingCrew(number, outing, crew);
      begun.begin(lines, done);
      return begun;
    } catch (RuntimeException e) {
      crew.close();
      throw e;
    }
  }
}
