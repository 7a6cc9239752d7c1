package org.alidade.office.collector;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.KnownDevice;
import org.alidade.office.store.OfficeStore;
import org.alidade.office.store.ReceivedRecord;
import org.alidade.office.store.StoreChain;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** One device as the collector's thread follows it. */
final class DeviceFollower {
  /** A device sends its status every 10 s, and a broker that has crashed sends no will. */
  private static final long SILENCE = SECONDS.toNanos(35);

  /**
   * What a status says of the records. Release 0.1.0 has no checksum, an empty run and no goodbye.
   *
   * @param retained it is the broker's memory, of any age
   */
  record Report(
      boolean online,
      boolean goodbye,
      boolean retained,
      String store,
      String run,
      boolean twin,
      long seq,
      @Nullable String checksum,
      long backlog,
      String json) {
    boolean isWill() {
      return !online && !goodbye;
    }
  }

  private final String id;

  /** The present one first. */
  private final List<ReceivedSeqs> stores = new ArrayList<>();

  private @Nullable HeardAt lastSeen;
  private @Nullable String status;

  /** The last on the present link. */
  private @Nullable Report report;

  private boolean online;
  private long heardAt;

  /** Whether the device itself has been heard since it was last out of reach. */
  private boolean live;

  /** Changes whenever the device may have been restarted, and so have another history. */
  private long spell = ThreadLocalRandom.current().nextLong();

  /** The newest record of the present store, if the device has named one. */
  private StoreChain.@Nullable Head head;

  private final TwinSigns twins;
  private final Set<StoreChain.Fork> named = new HashSet<>();
  private ResendRequests recovery = new ResendRequests(0);

  DeviceFollower(String id) {
    this.id = id;
    twins = new TwinSigns(id);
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

  long spell() {
    return spell;
  }

  void recorded(ReceivedRecord record, long now) {
    String store = record.store();
    long seq = record.seq();
    // Only a status can say that the store has changed; a record may be a straggler of an old one.
    ReceivedSeqs sequence = report == null ? present(store, now) : sequence(store);
    if (sequence.add(seq) && isPresent(store)) {
      recovery.arrived(seq, now);
    }
    if (isPresent(store) && (head == null || seq > head.seq())) {
      head = new StoreChain.Head(seq, record.checksums().own(), spell);
    }
    if (report == null || report.online()) {
      heard(now);
      live = true;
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
    if (!latest.online()
        || (report != null
            && (latest.seq() < report.seq() || !latest.run().equals(report.run())))) {
      spell++;
    }
    report = latest;
    present(latest.store(), now).announce(latest);
    if (!latest.isWill()) {
      head = new StoreChain.Head(latest.seq(), latest.checksum(), spell);
    }
    live = latest.online() && !latest.retained();
    if (live) {
      twins.heard(latest, now);
    }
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

  /** Returns whether it has just fallen silent or out of reach, or lost its twin. */
  boolean lapse(boolean linked, long now) {
    boolean forgotten = !linked && report != null;
    if (!linked) {
      report = null;
    }
    boolean lapsed = online && (!linked || now - heardAt > SILENCE);
    if (lapsed) {
      online = false;
      live = false;
      spell++;
    }
    return twins.lapse(now) || lapsed || forgotten;
  }

  /** Looks at the chains of its stores, once what it has sent is committed. */
  void prove(OfficeStore store) {
    StoreChain.Head none = new StoreChain.Head(0, null, spell);
    for (ReceivedSeqs sequence : stores) {
      StoreChain chain =
          store.chain(
              id, sequence.store(), head != null && isPresent(sequence.store()) ? head : none);
      // While the chain is broken, the fork may lie further back.
      if (chain.unproved() == 0) {
        chain.forks().stream().filter(named::add).forEach(fork -> Logger.warn(fork.words(id)));
      }
      sequence.proved(chain);
    }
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
    return recovery.recheck(present.chain(), now).or(() -> recovery.next(present, due, now));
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
        stores.stream().map(this::completeness).toList(),
        twins.areThere(),
        report == null ? "" : report.run());
  }

  private Completeness completeness(ReceivedSeqs sequence) {
    if (!isPresent(sequence.store())) {
      return sequence.completeness(
          Long.MAX_VALUE,
          sequence.isClosed() ? "" : "the store's last use ended without a goodbye");
    }
    return sequence.completeness(head == null ? Long.MAX_VALUE : head.seq(), doubt());
  }

  private String doubt() {
    if (twins.areThere()) {
      return "two devices are using this id";
    }
    if (live || (report != null && report.goodbye())) {
      return "";
    }
    return report != null && report.isWill()
        ? "the device went off without saying which was its last"
        : "the device's last word may be old";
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
      head = null;
      recovery = new ResendRequests(now);
    }
    return sequence;
  }

  private ReceivedSeqs sequence(String store) {
    if (!knows(store)) {
      stores.add(new ReceivedSeqs(new KnownDevice.Progress(store, 0, 0, false)));
    }
    return stores.stream().filter(one -> one.store().equals(store)).findFirst().orElseThrow();
  }
}
