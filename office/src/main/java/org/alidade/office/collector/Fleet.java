package org.alidade.office.collector;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.alidade.office.collector.Completeness.Gap;
import org.alidade.office.store.KnownDevice;
import org.alidade.office.store.OfficeStore;

/** All devices, for the collector's thread. */
final class Fleet {
  static final int MAX_DEVICES = 5_000;
  static final int MAX_STORES = 100;
  private static final int MAX_RECOVERING = 4;

  /** In the order of their turns to be asked. */
  private final Map<String, DeviceFollower> devices = new LinkedHashMap<>();

  private final Set<DeviceFollower> changed = new LinkedHashSet<>();

  Fleet(OfficeStore store) {
    for (KnownDevice contact : store.contacts()) {
      List<ReceivedSeqs> sequences = new ArrayList<>();
      for (KnownDevice.Progress progress : contact.stores()) {
        ReceivedSeqs sequence = new ReceivedSeqs(progress);
        store
            .held(contact.device(), progress.store(), progress.completeTo())
            .forEach(sequence::add);
        sequences.add(sequence);
      }
      DeviceFollower device = new DeviceFollower(contact, sequences);
      device.prove(store);
      devices.put(contact.device(), device);
    }
  }

  Collection<DeviceFollower> all() {
    return devices.values();
  }

  boolean knows(String device) {
    return devices.containsKey(device);
  }

  /** The device, which now counts as changed; or empty if it or its store is one too many. */
  Optional<DeviceFollower> admit(String id, String store) {
    if (!knows(id) && devices.size() >= MAX_DEVICES) {
      return Optional.empty();
    }
    DeviceFollower device = devices.computeIfAbsent(id, DeviceFollower::new);
    if (device.storeCount() >= MAX_STORES && !device.knows(store)) {
      return Optional.empty();
    }
    changed.add(device);
    return Optional.of(device);
  }

  /** Notes who has fallen silent. */
  void lapse(boolean linked, long now) {
    all().stream().filter(device -> device.lapse(linked, now)).forEach(changed::add);
  }

  /** Asks for what is missing, a few devices at a time and each in its turn. */
  void recover(long now, BiConsumer<String, Gap> ask) {
    long room = MAX_RECOVERING - all().stream().filter(device -> device.isRecovering(now)).count();
    for (DeviceFollower device : List.copyOf(all())) {
      Optional<Gap> piece = room > 0 ? device.request(now) : Optional.empty();
      if (piece.isPresent()) {
        room--;
        ask.accept(device.id(), piece.get());
        devices.remove(device.id());
        devices.put(device.id(), device);
      }
    }
  }

  /** Those that have changed since the last call. */
  List<DeviceFollower> takeChanged() {
    List<DeviceFollower> taken = List.copyOf(changed);
    changed.clear();
    return taken;
  }
}
