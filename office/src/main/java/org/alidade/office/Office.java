package org.alidade.office;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.office.collector.Collector;
import org.alidade.office.collector.DeviceView;
import org.alidade.office.collector.LiveTrack;
import org.alidade.office.collector.OfficeChange;
import org.alidade.office.sending.WaitingPoints;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.OfficeReader;
import org.alidade.office.store.OfficeStore;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.link.BrokerEndpoint;

/** A running office. Thread-safe. */
public final class Office implements AutoCloseable {
  /** The silence after which an office tests its link. */
  public static final Duration KEEP_ALIVE = Duration.ofSeconds(20);

  private final OfficeStore store;
  private final Collector collector;

  private final WaitingPoints waiting;

  private Office(OfficeStore store, Collector collector, WaitingPoints waiting) {
    this.waiting = waiting;
    this.store = store;
    this.collector = collector;
  }

  /** Opens or makes the store, and starts to collect. The broker need not be there yet. */
  public static Office start(URI broker, Path file) {
    return start(broker, file, Map.of());
  }

  /** The same, with datum shifts to WGS 84 by CRS, which the store then remembers. */
  public static Office start(URI broker, Path file, Map<String, String> shifts) {
    return start(new BrokerEndpoint(broker, KEEP_ALIVE), file, shifts);
  }

  /** The same, for a broker that may want TLS or a password. */
  public static Office start(BrokerEndpoint broker, Path file, Map<String, String> shifts) {
    OfficeStore store = OfficeStore.open(file, shifts);
    try {
      Collector collector = new Collector(broker, store);
      WaitingPoints waiting =
          new WaitingPoints(Path.of(file + ".waiting"), collector::devices, collector::send);
      collector.start();
      waiting.start();
      return new Office(store, collector, waiting);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** Jobs, points, records, displacements, and what was set aside. */
  public OfficeReader reader() {
    return store.reader();
  }

  /** Every device that was ever heard, by id. */
  public List<DeviceView> devices() {
    return collector.devices();
  }

  /** What someone who takes a job's points away should know of its device. */
  public List<String> notes(OfficeJob job) {
    return devices().stream()
        .filter(device -> device.id().equals(job.device()))
        .flatMap(device -> device.notes().stream())
        .toList();
  }

  /** The points that are kept for devices that cannot take them now. */
  public WaitingPoints waiting() {
    return waiting;
  }

  /** The prisms that were followed in the last ten seconds. */
  public List<LiveTrack> tracks() {
    return collector.tracks();
  }

  /** Whether the office is connected to the broker and subscribed. */
  public boolean isConnected() {
    return collector.isConnected();
  }

  /** Why nothing is being collected, be it the broker or the disk. */
  public Optional<String> problem() {
    return collector.problem();
  }

  /**
   * Tells the listener of each change, at most 20 times a second, on the collector's thread, which
   * it must not keep. Returns what ends that.
   */
  public Runnable listen(Consumer<OfficeChange> listener) {
    return collector.listen(listener);
  }

  /**
   * Sends a command under a fresh id; {@code fields} writes {@code op} and the rest. The result
   * never fails: with no link, or no answer in time, it is a refusal that says so.
   */
  public CompletableFuture<Reply> send(String device, Consumer<JsonOut> fields) {
    return collector.send(device, fields);
  }

  /** Waits until the office is closed, and throws if it has failed instead. */
  public void awaitEnd() {
    collector.awaitEnd();
  }

  /** Commits what has arrived, and lets go of the file. */
  @Override
  public void close() {
    try (store;
        waiting) {
      collector.close();
    }
  }
}
