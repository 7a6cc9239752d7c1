package org.alidade.office.collector;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.KnownDevice;
import org.jspecify.annotations.Nullable;

/** One device as the collector's thread follows it. */
final class DeviceFollower {
  /** A device sends its status every 10 s, and a broker that has crashed sends no will. */
  private static final long SILENCE = SECONDS.toNanos(35);

  /** What a status says of the records. */
  record Report(boolean online, String store, long seq, long backlog, String json) {}

  private final String id;

  /** The present one first. */
  private final List<ReceivedSeqs> stores = new ArrayList<>();

  private @Nullable HeardAt lastSeen;
  private @Nullable String status;

  /** The last on the present link. */
  private @Nullable Report report;

  private boolean online;
  private long heardAt;
  private ResendRequests recovery = new ResendRequests(0);

  DeviceFollower(String id) {
    this.id = id;
  }

  DeviceFollower(KnownDevice remembered, List<ReceivedSeqs> sequences) {
    this(remembered.device());
    Instant seen = remembered.lastSeen();
    lastSeen = seen == null ? null : HeardAt.remembered(seen);
    status = remembered.status();
    stores.addAll(sequences);
  }

  String id() {
    return id;
  }

  int storeCount() {
    return stores.size();
  }

  boolean knows(String store) {
    return stores.stream().anyMatch(sequence -> sequence.store().equals(store));
  }

  void recorded(String store, long seq, long now) {
    // Only a status can say that the store has changed; a record may be a straggler of an old one.
    ReceivedSeqs sequence = report == null ? present(store, now) : sequence(store);
    if (sequence.add(seq) && isPresent(store)) {
      recovery.arrived(seq, now);
    }
    if (report == null || report.online()) {
      heard(now);
    }
  }

  void reported(Report latest, long now) {
    // The will of an old connection may come after the new one has announced another store.
    if (!latest.online()
        && online
        && report != null
        && knows(latest.store())
        && !isPresent(latest.store())) {
      return;
    }
    report = latest;
    present(latest.store(), now).announce(latest.seq(), latest.online());
    if (latest.online()) {
      status = latest.json();
      heard(now);
    } else {
      online = false;
    }
  }

  /** It has itself sent something just now. */
  void seen(HeardAt time) {
    lastSeen = time;
  }

  /** Returns whether it has just fallen silent, or out of reach. */
  boolean lapse(boolean linked, long now) {
    if (!linked) {
      report = null;
    }
    boolean lapsed = online && (!linked || now - heardAt > SILENCE);
    online &= !lapsed;
    return lapsed;
  }

  boolean isRecovering(long now) {
    return online && recovery.isBusy(stores.get(0), now);
  }

  /** The records to ask for now. What is still in the device's backlog will come unasked. */
  Optional<Gap> request(long now) {
    if (!online) {
      return Optional.empty();
    }
    ReceivedSeqs present = stores.get(0);
    long due =
        report != null && report.backlog() > 0 ? report.seq() - report.backlog() : present.newest();
    return recovery.next(present, due, now);
  }

  KnownDevice contact() {
    return new KnownDevice(
        id,
        lastSeen == null ? null : lastSeen.time(),
        status,
        stores.stream().map(ReceivedSeqs::progress).toList());
  }

  DeviceView view() {
    return new DeviceView(
        id,
        online,
        lastSeen,
        status,
        report == null ? 0 : report.backlog(),
        stores.stream().map(ReceivedSeqs::completeness).toList());
  }

  private void heard(long now) {
    if (!online) {
      recovery = new ResendRequests(now);
    }
    online = true;
    heardAt = now;
  }

  private boolean isPresent(String store) {
    return stores.get(0).store().equals(store);
  }

  private ReceivedSeqs present(String store, long now) {
    ReceivedSeqs sequence = sequence(store);
    if (!isPresent(store)) {
      stores.remove(sequence);
      stores.add(0, sequence);
      recovery = new ResendRequests(now);
    }
    return sequence;
  }

  private ReceivedSeqs sequence(String store) {
    if (!knows(store)) {
      stores.add(new ReceivedSeqs(new KnownDevice.Progress(store, 0, 0)));
    }
    return stores.stream().filter(one -> one.store().equals(store)).findFirst().orElseThrow();
  }
}
