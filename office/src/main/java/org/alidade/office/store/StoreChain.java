package org.alidade.office.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the checksums say of one job store's records.
 *
 * @param unproved the newest number that is here, but not known to be the device's present record
 *     of that number; 0 if there is none
 */
public record StoreChain(long unproved, List<Fork> forks) {
  /** Of a store against which nothing speaks. */
  public static final StoreChain PLAIN = new StoreChain(0, List.of());

  /**
   * The newest record by the device's own word.
   *
   * @param checksum null for release 0.1.0, whose record must be heard in this {@code spell}
   */
  public record Head(long seq, @Nullable String checksum, long spell) {}

  /** A further history: the name under which it is kept, and its first record. */
  public record Fork(String store, long seq) {
    /** What has happened, and what the office has done about it. */
    public String words(String device) {
      return "%s has two histories from record %d on: its data was restored from a copy, rolled back or cloned. Both are kept, the second as store %s"
          .formatted(device, seq, store);
    }
  }

  /** Copies the list. */
  public StoreChain {
    forks = List.copyOf(forks);
  }
}
