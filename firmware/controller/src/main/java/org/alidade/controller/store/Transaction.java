package org.alidade.controller.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.record.Checksum;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.Stamp;

/** Changes to the job store that happen together or not at all. */
public final class Transaction {
  record Added(JobHeader job, StoredRecord record) {}

  /** The records of one change to a job. */
  public record Change(JobHeader job, long first, long last) {}

  /**
   * A command that has been answered.
   *
   * @param fingerprint its {@link Request#fingerprint}; 0 if release 0.1.0 answered it
   */
  public record Answered(long fingerprint, Reply reply) {}

  final long base;
  final List<Added> records = new ArrayList<>();
  final Map<String, String> state = new LinkedHashMap<>();
  final Map<String, Answered> replies = new LinkedHashMap<>();
  final List<Change> made = new ArrayList<>();
  final List<Change> undone = new ArrayList<>();
  final List<Runnable> consequences = new ArrayList<>();

  /** The {@code seq} of the last record added. */
  long last;

  /** Where an added record goes: into the list, unless the store takes it at once. */
  Consumer<Added> sink = records::add;

  /** Whether the store has taken records that are not in the list. */
  boolean streamed;

  /** The checksum of the last record added. */
  String lastChecksum;

  private final String baseChecksum;
  private final LongFunction<String> stored;
  private boolean preview;
  private final String store;
  private final List<String> flags;

  Transaction(
      String store, JobStore.Newest newest, List<String> flags, LongFunction<String> stored) {
    this.stored = stored;
    base = newest.seq();
    baseChecksum = newest.checksum();
    lastChecksum = baseChecksum;
    this.store = store;
    last = base;
    this.flags = List.copyOf(flags);
  }

  /** Adds a record, and returns the {@code seq} that it will have. */
  public long add(JobHeader job, Entry entry) {
    long seq = last + 1;
    byte[] body =
        new Stamp(store, seq, Instant.now(), job)
            .on(entry, flagsOf(entry), lastChecksum, this::checksumOf);
    last = seq;
    lastChecksum = Checksum.of(body);
    sink.accept(new Added(job, new StoredRecord(seq, entry.topic(), body)));
    return seq;
  }

  private String checksumOf(long seq) {
    long place = seq - (last - records.size()) - 1;
    return place < 0 ? stored.apply(seq) : Checksum.of(records.get((int) place).record().body());
  }

  /** The flags that {@code entry} is stored with. */
  public List<String> flagsOf(Entry entry) {
    return Stream.concat(entry.flags().stream(), flags.stream()).distinct().toList();
  }

  /** Keeps a value that the next start needs. */
  public void put(String key, String value) {
    state.put(key, value);
  }

  /** Keeps the reply to a command, for when the same id comes again. */
  public void remember(String id, long fingerprint, Reply reply) {
    replies.put(id, new Answered(fingerprint, reply));
  }

  /** The {@code seq} that the next record will have. */
  public long next() {
    return last + 1;
  }

  /** Notes that the records from {@code first} on can be undone together. */
  public void undoable(JobHeader job, long first) {
    if (last >= first) {
      made.add(new Change(job, first, last));
    }
  }

  /** Notes that a change has been reversed. */
  public void undone(Change change) {
    undone.add(change);
  }

  /** Marks it as one that will not be committed. */
  public void preview() {
    preview = true;
  }

  /** Whether it is such a one. */
  public boolean isPreview() {
    return preview;
  }

  /** Runs {@code consequence} once all of this is on the disk, and otherwise never. */
  public void afterCommit(Runnable consequence) {
    consequences.add(consequence);
  }

  /** Whether any record has been added. */
  public boolean addsRecords() {
    return last > base;
  }

  /** The store has undone its records. */
  void clear() {
    last = base;
    lastChecksum = baseChecksum;
    streamed = false;
    records.clear();
    made.clear();
  }

  boolean changesNothing() {
    return !streamed && records.isEmpty() && state.isEmpty() && replies.isEmpty();
  }
}
