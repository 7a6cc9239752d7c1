package org.alidade.office.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of a device from one run of the office to the next.
 *
 * @param stores the present one first
 */
public record KnownDevice(
    String device, @Nullable Instant lastSeen, @Nullable String status, List<Progress> stores) {
  /**
   * How far one of its job stores has got.
   *
   * @param announced the newest record by the device's own account
   * @param closed whether the device's last word on it was a goodbye
   */
  public record Progress(String store, long completeTo, long announced, boolean closed) {}

  /** Copies the list. */
  public KnownDevice {
    stores = List.copyOf(stores);
  }
}
