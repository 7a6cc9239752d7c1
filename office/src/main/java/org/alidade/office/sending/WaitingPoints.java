package org.alidade.office.sending;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.alidade.InputException;
import org.alidade.office.collector.DeviceView;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.threads.DutyCycle;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Points that wait until their device is online with their job open, a file for each delivery. They
 * go in the order in which they were given. Thread-safe.
 */
public final class WaitingPoints implements AutoCloseable {
  private static final int MOST = 1_000;
  private static final long BEAT = Duration.ofMillis(500).toNanos();

  /**
   * One delivery, without its points.
   *
   * @param refusal the device's, after which it is never sent again; or null
   */
  public record Waiting(
      long id,
      String device,
      JobHeader job,
      ControlEntry.Kind kind,
      int count,
      @Nullable String refusal) {
    private Waiting(long id, PointDelivery delivery, @Nullable String refusal) {
      this(
          id,
          delivery.device(),
          delivery.job(),
          delivery.entry().kind(),
          delivery.entry().points().size(),
          refusal);
    }

    private boolean isFor(String itsDevice, JobHeader itsJob) {
      return refusal == null && device.equals(itsDevice) && job.equals(itsJob);
    }
  }

  private final Path folder;
  private final Supplier<List<DeviceView>> devices;
  private final PointDelivery.Link link;
  private final Map<Long, Waiting> waiting = new ConcurrentSkipListMap<>();
  private final DutyCycle cycle =
      new DutyCycle(
          "waiting-points",
          new Work(),
          failure -> Logger.error(failure, "Waiting points are no longer sent"));
  private long lastId;

  /** Reads what waits in {@code folder}, which is made only once it is needed. */
  public WaitingPoints(Path folder, Supplier<List<DeviceView>> devices, PointDelivery.Link link) {
    this.folder = folder;
    this.devices = devices;
    this.link = link;
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.matches("[1-9]\\d{0,17}\\.json")) {
        long id = Long.parseLong(name.replace(".json", ""));
        waiting.put(id, new Waiting(id, read(id), readRefusal(id)));
        lastId = Math.max(lastId, id);
      }
    }
  }

  /** Begins to deliver. */
  public void start() {
    cycle.start();
  }

  /** All that waits or was refused, oldest first. */
  public List<Waiting> all() {
    return List.copyOf(waiting.values());
  }

  /** Whether other points are still due for the same job. */
  public boolean hasEarlier(PointDelivery delivery) {
    return all().stream().anyMatch(one -> one.isFor(delivery.device(), delivery.job()));
  }

  /** Keeps a delivery; it is on the disk when this returns. */
  public synchronized void add(PointDelivery delivery) {
    if (waiting.size() >= MOST) {
      throw new InputException(MOST + " deliveries are waiting already. Discard some first");
    }
    long id = ++lastId;
    try {
      Files.deleteIfExists(refusalFile(id));
      Path draft = Files.createDirectories(folder).resolve(id + ".part");
      Files.write(
          draft,
          JsonOut.bytes(delivery::write),
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(draft, file(id), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(folder + ": the points could not be kept there. Check the disk", e);
    }
    waiting.put(id, new Waiting(id, delivery, null));
  }

  /** Forgets a delivery. One that is on its way may still arrive. */
  public synchronized void discard(long id) {
    try {
      Files.deleteIfExists(file(id));
      Files.deleteIfExists(refusalFile(id));
    } catch (IOException e) {
      throw new InputException(file(id) + ": it could not be deleted", e);
    }
    waiting.remove(id);
  }

  @Override
  public void close() {
    cycle.stop(Duration.ofSeconds(5));
  }

  private Path file(long id) {
    return folder.resolve(id + ".json");
  }

  private Path refusalFile(long id) {
    return folder.resolve(id + ".refused");
  }

  private @Nullable String readRefusal(long id) {
    try {
      return Files.exists(refusalFile(id)) ? Files.readString(refusalFile(id)) : null;
    } catch (IOException e) {
      return "the reason can no longer be read";
    }
  }

  private PointDelivery read(long id) {
    try {
      return PointDelivery.read(JsonIn.parse(Files.readAllBytes(file(id))));
    } catch (IOException | InputException e) {
      throw new InputException(
          file(id)
              + ": these waiting points cannot be read ("
              + e.getMessage()
              + "). Remove the file, and send them again",
          e);
    }
  }

  private void deliver(Waiting one) {
    String refusal;
    try {
      PointDelivery.Result result = read(one.id()).send(link);
      if (result.error() == null) {
        discard(one.id());
        Logger.info("{} has stored the {} points that waited for it", one.device(), one.count());
        return;
      }
      if (result.isUnheard()) {
        return;
      }
      refusal =
          result.error() + (result.sent() > 0 ? ". It had stored the first " + result.sent() : "");
    } catch (InputException e) {
      refusal = String.valueOf(e.getMessage());
    }
    refuse(one, refusal);
  }

  /** Later points pass refused ones, which after a restart must not be sent over them. */
  private synchronized void refuse(Waiting one, String refusal) {
    if (!waiting.containsKey(one.id())) {
      return;
    }
    try {
      Files.writeString(
          refusalFile(one.id()), refusal, StandardOpenOption.CREATE, StandardOpenOption.SYNC);
    } catch (IOException e) {
      Logger.warn("{} could not be written: {}", refusalFile(one.id()), e.getMessage());
    }
    Logger.warn("Points that waited for {} were refused: {}", one.device(), refusal);
    waiting.replace(
        one.id(), new Waiting(one.id(), one.device(), one.job(), one.kind(), one.count(), refusal));
  }

  private final class Work implements DutyCycle.Duty {
    @Override
    public long work() {
      if (!waiting.isEmpty()) {
        for (DeviceView device : devices.get()) {
          device
              .job()
              .filter(job -> device.online())
              .flatMap(job -> all().stream().filter(one -> one.isFor(device.id(), job)).findFirst())
              .ifPresent(WaitingPoints.this::deliver);
        }
      }
      return BEAT;
    }

    @Override
    public void finish() {}
  }
}
