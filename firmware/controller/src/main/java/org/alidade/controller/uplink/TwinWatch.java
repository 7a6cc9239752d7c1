package org.alidade.controller.uplink;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.alidade.InputException;
import org.alidade.protocol.command.Addressee;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.live.Presence;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Notices a second device with this one's id. Thread-safe.
 *
 * <p>The two throw each other off the broker, so each finds the other's retained status when it is
 * back. An earlier run of this device leaves one too, but makes no more links.
 */
public final class TwinWatch {
  /** Several times the longest that a twin which was thrown off stays away. */
  private static final long LASTS = Duration.ofSeconds(60).toNanos();

  private final String run = HexFormat.of().toHexDigits(new SecureRandom().nextInt());
  private final String store;
  private final LongSupplier nanoTime;
  private @Nullable Instant announced;
  private @Nullable Presence other;
  private @Nullable String twinStore;
  private long seenAt;

  /** For one run of the firmware, on the job store with this id. */
  public TwinWatch(String store, LongSupplier nanoTime) {
    this.store = store;
    this.nanoTime = nanoTime;
  }

  /** Whether there has been a sign of one lately. */
  public synchronized boolean hasTwin() {
    return twinStore != null && nanoTime.getAsLong() - seenAt < LASTS;
  }

  /** Why a command is not for this device or, if it {@code acts}, may not be. */
  public synchronized Optional<String> objection(Addressee meant, boolean acts) {
    String self = "run " + run + " of store " + store;
    if ((meant.run() != null && !meant.run().equals(run))
        || (meant.store() != null && !meant.store().equals(store))) {
      return Optional.of("the command is meant for another run or store; this is " + self);
    }
    boolean named = meant.run() != null || (meant.store() != null && !store.equals(twinStore));
    return acts && !named && hasTwin()
        ? Optional.of(
            "two devices are using this id, and this is "
                + self
                + ". Give each its own device.id; until then, name the one that is meant in for_run")
        : Optional.empty();
  }

  Presence presence(Instant connected) {
    return new Presence(run, connected);
  }

  /** This run's own status is going out, and takes the place of whatever was retained. */
  synchronized void announced(Instant time) {
    if (announced == null) {
      announced = time;
    }
  }

  /** Takes what the broker holds as this id's status. */
  synchronized void found(byte[] status) {
    try {
      JsonIn in = JsonIn.parse(status);
      Presence found = Presence.read(in);
      if (found.run().equals(run)) {
        return;
      }
      Presence before = other != null && other.run().equals(found.run()) ? other : null;
      Instant since = before == null ? announced : before.connected();
      if (announced != null && since != null && found.connected().isAfter(since)) {
        seen(in.text("store"));
      }
      if (before == null || found.connected().isAfter(before.connected())) {
        other = found;
      }
    } catch (InputException e) {
      Logger.debug(e, "The retained status is no device's");
    }
  }

  private void seen(String itsStore) {
    if (!hasTwin()) {
      Logger.warn(
          "Another device, with store {}, is using this one's id. Give each its own device.id",
          itsStore);
    }
    twinStore = itsStore;
    seenAt = nanoTime.getAsLong();
  }
}
