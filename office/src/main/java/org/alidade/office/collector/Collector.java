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
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.office.store.OfficeBatch;
import org.alidade.office.store.OfficeStore;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.threads.DutyCycle;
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
  private static final long LEAST_REST = Duration.ofSeconds(1).toNanos();
  private static final Duration LAST_DRAWING = Duration.ofSeconds(2);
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
  private final DutyCycle cycle;
  private volatile @Nullable String storeProblem;

  /** A round that waits for the store. The fleet already counts its batch as here. */
  private record Round(
      MessageSorter sorter, List<DeviceFollower> changed, long start, boolean linkChanged) {}

  private @Nullable Round uncommitted;

  /** Prepares a collector, which does nothing until {@link #start}. */
  public Collector(BrokerEndpoint endpoint, OfficeStore store) {
    this.store = store;
    fleet = new Fleet(store);
    broker = new Subscription(endpoint, inbox);
    commands = new DeviceCommands(broker, devices);
    cycle = new DutyCycle("collector", new Rounds(), this::fail);
  }

  /** Starts the thread, which has the store to itself until {@link #close}. */
  public void start() {
    fleet.all().forEach(device -> devices.put(device.id(), device.view()));
    cycle.start();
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
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw new IllegalStateException("The office has failed: " + e.getCause(), e);
    }
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofNanos(ROUND));
    // However long the last commits take, the store must not be closed under them.
    end.exceptionally(failure -> null).join();
  }

  private final class Rounds implements DutyCycle.Duty {
    /** Stays true if a round throws, after which nothing more may be stored. */
    private boolean inRound;

    private long nextDrawing = System.nanoTime();

    @Override
    public long work() {
      inRound = true;
      store.requireInPlace();
      long start = System.nanoTime();
      boolean stored =
          complete(uncommitted == null ? gather(start, broker.tend(start)) : uncommitted);
      if (stored && !inbox.isBehind() && start - nextDrawing >= 0) {
        // Lines get at most a tenth of the thread's time.
        long began = System.nanoTime();
        redrawLines(Duration.ofNanos(ROUND));
        long now = System.nanoTime();
        nextDrawing = now + Math.max(LEAST_REST, 9 * (now - began));
      }
      inRound = false;
      return stored ? Math.max(0, start + ROUND - System.nanoTime()) : RETRY;
    }

    @Override
    public void finish() {
      try {
        broker.close();
        if (!inRound) {
          boolean stored = uncommitted == null || complete(uncommitted);
          while (stored && !inbox.isEmpty()) {
            stored = complete(gather(System.nanoTime(), false));
          }
          if (stored) {
            redrawLines(LAST_DRAWING);
          }
          end.complete(null);
        }
      } finally {
        commands.abandon();
      }
    }
  }

  private void redrawLines(Duration time) {
    try {
      store.redrawLines(time);
    } catch (UncheckedIOException e) {
      // The jobs stay listed as stale, and the next commit reports the disk.
      Logger.debug(e, "The lines wait");
    }
  }

  private void fail(Throwable cause) {
    storeProblem =
        cause instanceof InputException ? cause.getMessage() : "The office has failed: " + cause;
    Logger.error(storeProblem);
    tell(new OfficeChange(List.of(), List.of(), List.of(), List.of(), List.of()));
    end.completeExceptionally(cause);
  }

  private Round gather(long now, boolean linkChanged) {
    MessageSorter sorter = new MessageSorter(fleet, now);
    inbox.take().forEach(sorter::take);
    fleet.lapse(broker.exists(), now);
    List<DeviceFollower> changed = fleet.takeChanged();
    changed.forEach(device -> sorter.batch.add(device.contact()));
    return new Round(sorter, changed, now, linkChanged);
  }

  /** Commits the round and shows it; or keeps it to be tried again, and returns false. */
  private boolean complete(Round round) {
    Optional<OfficeStore.Committed> committed = commit(round.sorter().batch);
    uncommitted = committed.isEmpty() ? round : null;
    committed.ifPresent(news -> show(round, news));
    return committed.isPresent();
  }

  private void show(Round round, OfficeStore.Committed news) {
    MessageSorter sorter = round.sorter();
    round.changed().forEach(device -> device.prove(store));
    List<DeviceView> views = round.changed().stream().map(DeviceFollower::view).toList();
    views.forEach(view -> devices.put(view.id(), view));
    tracks.putAll(sorter.tracks);
    if (round.linkChanged() || !sorter.batch.isEmpty() || !sorter.tracks.isEmpty()) {
      tell(
          new OfficeChange(
              news.records(),
              news.points(),
              news.removed(),
              views,
              List.copyOf(sorter.tracks.values())));
    }
    sorter.answers.forEach(commands::answered);
    if (broker.isOpen() && !inbox.isBehind()) {
      fleet.recover(round.start(), commands::resend);
    }
  }

  private Optional<OfficeStore.Committed> commit(OfficeBatch batch) {
    if (batch.isEmpty()) {
      return Optional.of(new OfficeStore.Committed(List.of(), List.of(), List.of()));
    }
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
      return Optional.empty();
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
