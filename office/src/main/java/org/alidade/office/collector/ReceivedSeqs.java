package org.alidade.office.collector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.KnownDevice;
import org.alidade.office.store.StoreChain;

/**
 * Which records of one job store are here. They are held as runs, so a gap's size costs nothing.
 */
final class ReceivedSeqs {
  private static final int GAPS_SHOWN = 10;

  private final String store;

  /** From the first of each run to its last. A record 0 is taken to be here. */
  private final TreeMap<Long, Long> runs = new TreeMap<>();

  private long held;
  private long announced;
  private boolean closed;
  private StoreChain chain = StoreChain.PLAIN;

  ReceivedSeqs(KnownDevice.Progress start) {
    store = start.store();
    runs.put(0L, start.completeTo());
    held = start.completeTo();
    announced = start.announced();
    closed = start.closed();
  }

  String store() {
    return store;
  }

  /** Returns whether it is new. */
  boolean add(long seq) {
    Map.Entry<Long, Long> before = runs.floorEntry(seq);
    if (before.getValue() >= seq) {
      return false;
    }
    Long after = runs.remove(seq + 1);
    runs.put(before.getValue() == seq - 1 ? before.getKey() : seq, after == null ? seq : after);
    held++;
    closed &= seq <= announced;
    return true;
  }

  /**
   * Takes the device's word for its newest record. A last will is out of date, so it only raises.
   */
  void announce(DeviceFollower.Report report) {
    announced = report.isWill() ? Math.max(announced, report.seq()) : report.seq();
    closed = report.goodbye();
  }

  /** Whether the device's last word on this store was a goodbye. */
  boolean isClosed() {
    return closed;
  }

  StoreChain chain() {
    return chain;
  }

  void proved(StoreChain latest) {
    chain = latest;
  }

  long newest() {
    return Math.max(announced, runs.lastEntry().getValue());
  }

  /** The first run of missing records between these two, both included. */
  Optional<Gap> gapIn(long from, long to) {
    long first = Math.max(from, runs.floorEntry(from).getValue() + 1);
    Long next = runs.higherKey(first);
    return first > to
        ? Optional.empty()
        : Optional.of(new Gap(first, next == null ? to : Math.min(to, next - 1)));
  }

  /**
   * From the start of a gap to the last record missing within {@code most}, but not past {@code
   * limit}.
   */
  Gap piece(long from, int most, long limit) {
    long to = Math.min(from + most - 1, limit);
    Map.Entry<Long, Long> run = runs.floorEntry(to);
    return new Gap(from, run.getValue() >= to ? run.getKey() - 1 : to);
  }

  KnownDevice.Progress progress() {
    return new KnownDevice.Progress(store, runs.firstEntry().getValue(), announced, closed);
  }

  /** A device that was restored may have come only as far as {@code head}. */
  Completeness completeness(long head, String doubt) {
    long newest = newest();
    List<Gap> gaps = new ArrayList<>();
    Optional<Gap> gap = gapIn(1, newest);
    while (gap.isPresent() && gaps.size() < GAPS_SHOWN) {
      gaps.add(gap.get());
      gap = gapIn(gap.get().to() + 1, newest);
    }
    long unproved = chain.unproved();
    return new Completeness(
        store,
        Math.min(runs.firstEntry().getValue(), unproved == 0 ? head : unproved - 1),
        newest,
        newest - held,
        gaps,
        unproved == 0 ? doubt : "the device's record " + unproved + " may differ from the one here",
        chain.forks());
  }
}
