package org.alidade.job.record;

import java.util.Optional;
import java.util.Set;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.ObservationEntry;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;

/**
 * One record of a line: a point, a setup, a check, sets of angles or a keypad's observation. A
 * later record of the line supersedes it.
 *
 * @param store the id of the job store that numbered it
 * @param origin the {@code seq} of the line's first record, by which others point at it
 */
public record JobRecord<E extends Entry>(
    String store, long seq, long origin, E entry, Provenance provenance, Ancestry ancestry) {
  /** The kinds of record that form lines. */
  public static final Set<Topic> TOPICS =
      Set.of(Topic.POINT, Topic.SETUP, Topic.CHECK, Topic.SETS, Topic.OBSERVATION);

  /** One of a store that was never restored. */
  public JobRecord(String store, long seq, long origin, E entry, Provenance provenance) {
    this(store, seq, origin, entry, provenance, Ancestry.NONE);
  }

  /** Reads a record of one of the {@link #TOPICS}, whose line begins at {@code origin}. */
  public static JobRecord<?> read(Topic topic, long origin, JsonIn in) {
    Entry entry =
        switch (topic) {
          case POINT -> PointEntry.read(in);
          case SETUP -> SetupEntry.read(in);
          case CHECK -> CheckEntry.read(in);
          case SETS -> SetsEntry.read(in);
          case OBSERVATION -> ObservationEntry.read(in);
          default -> throw new IllegalArgumentException(topic + " has no lines");
        };
    return of(entry, origin, in);
  }

  /** Reads a record from {@link Topic#POINT}. */
  public static JobRecord<PointEntry> point(JsonIn in) {
    return of(PointEntry.read(in), originOf(in), in);
  }

  /** Reads a record from {@link Topic#SETUP}. */
  public static JobRecord<SetupEntry> setup(JsonIn in) {
    return of(SetupEntry.read(in), originOf(in), in);
  }

  /** This record, if it is of that kind. */
  public <T extends Entry> Optional<JobRecord<T>> as(Class<T> kind) {
    return kind.isInstance(entry)
        ? Optional.of(new JobRecord<>(store, seq, origin, kind.cast(entry), provenance, ancestry))
        : Optional.empty();
  }

  /** What this record would be with another entry. */
  public JobRecord<E> with(E other) {
    return with(other, provenance);
  }

  /** Likewise with another provenance too. */
  public JobRecord<E> with(E other, Provenance itsProvenance) {
    return new JobRecord<>(store, seq, origin, other, itsProvenance, ancestry);
  }

  /** The name of its point or station; empty for any other kind of record. */
  public String name() {
    if (entry instanceof PointEntry point) {
      return point.point();
    }
    return entry instanceof SetupEntry setup ? setup.station() : "";
  }

  /** Where that is. */
  public Coordinates position() {
    if (entry instanceof PointEntry point) {
      return point.position();
    }
    return entry instanceof SetupEntry setup ? setup.position() : Coordinates.UNKNOWN;
  }

  /** Whether it is the result of an adjustment or a traverse. */
  public boolean isAdjusted() {
    return entry instanceof PointEntry point && point.adjustedBy() != 0;
  }

  /** Whether the other's origin means the same record in this one's store as in its own. */
  public boolean isNumberedWith(JobRecord<?> other) {
    return ancestry
        .holderOf(other.origin, store)
        .equals(other.ancestry.holderOf(other.origin, other.store));
  }

  /** How another record points at it. */
  public Provenance.Source asSource() {
    return new Provenance.Source(name(), origin);
  }

  /** All that is written for it. */
  public Entry whole() {
    return provenance.under(entry);
  }

  private static <T extends Entry> JobRecord<T> of(T entry, long origin, JsonIn in) {
    return new JobRecord<>(in.text("store"), in.integer("seq"), origin, entry, Provenance.read(in));
  }

  private static long originOf(JsonIn in) {
    return in.integer(in.has("supersedes") ? "origin" : "seq");
  }
}
