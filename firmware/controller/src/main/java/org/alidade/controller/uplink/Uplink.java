package org.alidade.controller.uplink;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.alidade.controller.store.StoredRecords;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.Backoff;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.live.Presence;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.live.Track;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The thread that owns the link to the broker. Any thread may call it, and none waits for it. */
public final class Uplink implements AutoCloseable {
  private static final long CHECK = Duration.ofSeconds(1).toNanos();
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  /** What the uplink needs of the rest of the firmware. No method may block. */
  public interface Device {
    /** The present state. */
    Status status();

    /** The present tilt. */
    Status.Level level();

    /** The live position, if there is one that has not been taken yet. */
    @Nullable Track takeTrack();
  }

  private final String deviceId;
  private final BrokerEndpoint broker;
  private final Device device;
  private final TwinWatch twins;
  private final Consumer<BrokerMessage> commands;
  private final StoredRecords records;
  private final Outbox outbox;
  private final DutyCycle cycle;
  private final Backoff backoff = new Backoff();
  private @Nullable Session session;
  private long nextTry = System.nanoTime();
  private @Nullable String reported;
  private volatile boolean online;

  /**
   * Prepares the uplink of one device. Its {@code commands} must not block. It closes {@code
   * records}.
   */
  public Uplink(
      String deviceId,
      BrokerEndpoint broker,
      StoredRecords records,
      Outbox outbox,
      Device device,
      TwinWatch twins,
      Consumer<BrokerMessage> commands,
      Consumer<Throwable> onDeath) {
    this.deviceId = deviceId;
    this.broker = broker;
    this.device = device;
    this.twins = twins;
    this.commands = commands;
    this.records = records;
    this.outbox = outbox;
    cycle = new DutyCycle("uplink", new Work(), outbox.wakeup(), onDeath);
  }

  /** Starts trying to connect, for as long as it takes. */
  public void start() {
    cycle.start();
  }

  /** Whether there is a link to the broker. */
  public boolean isOnline() {
    return online;
  }

  /** Says that the device is going offline, if the broker is there to hear it. */
  @Override
  public void close() {
    try (records) {
      cycle.stop(FAREWELL.multipliedBy(3));
    }
  }

  private final class Work implements DutyCycle.Duty {
    @Override
    public long work() {
      long now = System.nanoTime();
      Session current = session;
      if (current == null) {
        if (now - nextTry < 0) {
          return nextTry - now;
        }
        session = new Session();
        return 0;
      }
      String failure = current.failure(now);
      if (failure == null) {
        return current.link.isOpen() ? Math.min(CHECK, current.send(now)) : CHECK;
      }
      current.link.close();
      session = null;
      online = false;
      nextTry = now + backoff.nextNanos();
      if (!failure.equals(reported)) {
        reported = failure;
        Logger.warn(
            "No link to {}: {}. Records are kept until there is one", broker.url(), failure);
      }
      return 0;
    }

    @Override
    public void finish() {
      if (session != null) {
        session.end();
      }
    }
  }

  /** One link, from the try to connect until it fails. */
  private final class Session implements BrokerLink.Listener {
    private final Presence presence = twins.presence(Instant.now());
    private final BrokerLink link;
    private final InFlight window;
    private @Nullable LivePublisher live;
    private long openedAt;

    Session() {
      outbox.rewind();
      BrokerMessage will = LivePublisher.status(deviceId, device.status().will(presence));
      link = BrokerLink.open(broker, "alidade-" + deviceId, will, Topic.COMMAND.of(deviceId), this);
      window = new InFlight(link, cycle::wake);
    }

    @Override
    public void received(BrokerMessage message) {
      if (message.topic().equals(Topic.STATUS.of(deviceId))) {
        twins.found(message.payload());
      } else {
        commands.accept(message);
      }
    }

    @Override
    public String readsFirst() {
      return Topic.STATUS.of(deviceId);
    }

    @Override
    public int maxPayloadBytes() {
      return Request.MAX_BYTES;
    }

    @Override
    public boolean checksRetained() {
      return true;
    }

    @Override
    public void changed() {
      cycle.wake();
    }

    @Nullable String failure(long now) {
      window.settle(now);
      return link.failure();
    }

    long send(long now) {
      if (live == null) {
        live = new LivePublisher(deviceId, device, presence);
        twins.announced(Instant.now());
        openedAt = now;
        online = true;
        reported = null;
        Logger.info("Online at {}", broker.url());
      } else if (now - openedAt > CHECK) {
        // Not at once: two devices with one id would throw each other off as fast as they could.
        backoff.reset();
      }
      outbox.sendInto(window, records);
      return live.sendInto(window, now);
    }

    void end() {
      try (link) {
        serveUntil(outbox::isEmpty, () -> outbox.sendInto(window, records));
        if (link.isOpen()) {
          window.send(
              LivePublisher.status(deviceId, device.status().goodbye(presence)), link::disconnect);
          serveUntil(() -> false, () -> {});
        }
      }
    }

    /**
     * Repeats {@code step} until it is done, the link closes, or the farewell has taken too long.
     */
    private void serveUntil(BooleanSupplier done, Runnable step) {
      long deadline = System.nanoTime() + FAREWELL.toNanos();
      while (link.isOpen() && !done.getAsBoolean() && System.nanoTime() - deadline < 0) {
        step.run();
        LockSupport.parkNanos(FAREWELL.toNanos() / 100);
        window.settle(System.nanoTime());
      }
    }
  }
}
