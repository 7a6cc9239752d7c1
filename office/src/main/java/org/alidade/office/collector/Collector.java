package org.alidade.office.collector;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.alidade.office.store.OfficeBatch;
import org.alidade.office.store.OfficeStore;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.link.BrokerEndpoint;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * The thread that writes the store; its methods are for any other. It works in rounds: take what
 * has arrived, commit it, tell the listeners, ask for what is missing. Nothing is shown before its
 * commit.
 *
 * <p>The broker is trusted with nothing. What it loses, or a crash takes before the commit, is a
 * gap.
 */
public final class Collector implements AutoCloseable {
  private static final long ROUND = MILLISECONDS.toNanos(50);
  private static final long RETRY = MILLISECONDS.toNanos(500);
  private static final Duration TRACK_LIFE = Duration.ofSeconds(10);

  private final OfficeStore store;
  private final Fleet fleet;
  private final Inbox inbox = new Inbox();
  private final Subscription broker;
  private final DeviceCommands commands;
  private final Map<String, DeviceView> devices = new ConcurrentSkipListMap<>();
  private final Map<String, LiveTrack> tracks = new ConcurrentSkipListMap<>();
  private final List<Consumer<OfficeChange>> listeners = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> end = new CompletableFuture<>();
  private volatile boolean closing;
  private volatile @Nullable String storeProblem;

  private Collector(BrokerEndpoint endpoint, OfficeStore store) {
    this.store = store;
    fleet = new Fleet(store);
    broker = new Subscription(endpoint, inbox);
    commands = new DeviceCommands(broker);
    fleet.all().forEach(device -> devices.put(device.id(), device.view()));
  }

  /** Starts the thread, which has the store to itself until {@link #close}. */
  public static Collector start(BrokerEndpoint broker, OfficeStore store) {
    Collector collector = new Collector(broker, store);
    new Thread(collector::run, "alidade-collector").start();
    return collector;
  }

  /** The devices, by id. */
  public List<DeviceView> devices() {
    return List.copyOf(devices.values());
  }

  /** The positions that are still fresh. */
  public List<LiveTrack> tracks() {
    return tracks.values().stream()
        .filter(track -> track.received().age().compareTo(TRACK_LIFE) < 0)
        .toList();
  }

  /** Whether it is subscribed. */
  public boolean isConnected() {
    return broker.isOpen();
  }

  /** What is wrong with the store, or else with the link. */
  public Optional<String> problem() {
    return Optional.ofNullable(storeProblem).or(broker::problem);
  }

  /** Adds a listener, and returns what removes it. */
  public Runnable listen(Consumer<OfficeChange> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Sends a command. Its reply is handed over once the records before it are committed. */
  public CompletableFuture<Reply> send(String device, Consumer<JsonOut> fields) {
    return commands.send(device, fields);
  }

  /** Waits for the thread to end, and throws if it failed. */
  public void awaitEnd() {
    try {
      end.join();
    } catch (CompletionException e) {
      throw new IllegalStateException("The office has failed: " + e.getCause(), e);
    }
  }

  @Override
  public void close() {
    closing = true;
    end.exceptionally(failure -> null).join();
  }

  private void run() {
    try {
      try (broker) {
        while (!closing) {
          long start = System.nanoTime();
          round(start, broker.tend(start));
          LockSupport.parkNanos(start + ROUND - System.nanoTime());
        }
      }
      while (!inbox.isEmpty() && storeProblem == null) {
        round(System.nanoTime(), false);
      }
      end.complete(null);
    } catch (RuntimeException | Error e) {
      storeProblem = "The office has failed: " + e;
      end.completeExceptionally(e);
    } finally {
      commands.abandon();
    }
  }

  private void round(long now, boolean linkChanged) {
    MessageSorter intake = new MessageSorter(fleet, now);
    inbox.take().forEach(intake::take);
    fleet.lapse(broker.exists(), now);
    List<DeviceFollower> changed = fleet.takeChanged();
    changed.forEach(device -> intake.batch.add(device.contact()));
    Optional<OfficeStore.Committed> committed = commit(intake.batch);
    if (committed.isEmpty()) {
      return;
    }
    List<DeviceView> views = changed.stream().map(DeviceFollower::view).toList();
    views.forEach(view -> devices.put(view.id(), view));
    tracks.putAll(intake.tracks);
    if (linkChanged || !intake.batch.isEmpty() || !intake.tracks.isEmpty()) {
      OfficeStore.Committed news = committed.get();
      tell(
          new OfficeChange(
              news.records(),
              news.points(),
              news.removed(),
              views,
              List.copyOf(intake.tracks.values())));
    }
    intake.answers.forEach(commands::answered);
    if (broker.isOpen() && !inbox.isBehind()) {
      fleet.recover(now, commands::resend);
    }
  }

  /** Tries until it succeeds, since the fleet already counts the batch as here; or until closed. */
  private Optional<OfficeStore.Committed> commit(OfficeBatch batch) {
    if (batch.isEmpty()) {
      return Optional.of(new OfficeStore.Committed(List.of(), List.of(), List.of()));
    }
    while (true) {
      try {
        OfficeStore.Committed committed = store.commit(batch);
        storeProblem = null;
        return Optional.of(committed);
      } catch (UncheckedIOException e) {
        boolean news = storeProblem == null;
        storeProblem = e.getMessage() + ". Nothing is lost; trying again";
        if (news) {
          Logger.warn(storeProblem);
          tell(new OfficeChange(List.of(), List.of(), List.of(), List.of(), List.of()));
        }
        if (closing) {
          return Optional.empty();
        }
        LockSupport.parkNanos(RETRY);
      }
    }
  }

  private void tell(OfficeChange change) {
    for (Consumer<OfficeChange> listener : listeners) {
      try {
        listener.accept(change);
      } catch (RuntimeException e) {
        Logger.error(e, "A listener failed; collecting goes on");
      }
    }
  }
}
