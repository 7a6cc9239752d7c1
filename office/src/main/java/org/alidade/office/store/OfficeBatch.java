package org.alidade.office.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.alidade.office.store.SetAside.Cause;
import org.alidade.office.store.SetAside.Sample;

/** What is to be committed together, for one thread. */
public final class OfficeBatch {
  /** How many messages that were set aside are kept, here and in the file. */
  static final int SAMPLES = 1_000;

  final List<ReceivedRecord> records = new ArrayList<>();
  final List<KnownDevice> contacts = new ArrayList<>();
  final Deque<Sample> samples = new ArrayDeque<>();
  final Map<Cause, Long> counts = new EnumMap<>(Cause.class);

  /** Starts empty. */
  public OfficeBatch() {}

  /** Adds a record, which may be there already. */
  public void add(ReceivedRecord record) {
    records.add(record);
  }

  /** Adds what is now known of a device. */
  public void add(KnownDevice contact) {
    contacts.add(contact);
  }

  /** Counts a message that was not taken. */
  public void add(Sample sample) {
    counts.merge(sample.cause(), 1L, Long::sum);
    samples.add(sample);
    if (samples.size() > SAMPLES) {
      samples.remove();
    }
  }

  /** Whether there is nothing to commit. */
  public boolean isEmpty() {
    return records.isEmpty() && contacts.isEmpty() && samples.isEmpty();
  }
}
