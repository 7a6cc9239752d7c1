package org.alidade.job.export;

import java.util.List;
import org.alidade.InputException;
import org.alidade.job.record.Ancestry;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupEntry;

/**
 * A record as a {@link JobSource} gives it.
 *
 * @param store the job store under which its holder files it
 * @param origin the {@code seq} of the first record of its line
 * @param alone true only if it is known that no other current point has its name
 */
public record HeldRecord(
    String store,
    long seq,
    long origin,
    Topic kind,
    JsonIn fields,
    boolean alone,
    Ancestry ancestry) {
  /** The record, which must be of one of the {@link JobRecord#TOPICS}. */
  public JobRecord<?> read() {
    JobRecord<?> read = JobRecord.read(kind, origin, fields);
    return new JobRecord<>(store, seq, origin, read.entry(), read.provenance(), ancestry);
  }

  /**
   * Likewise one of {@link Topic#POINT}. If only its readings or sources are amiss, it is {@link
   * #bare}.
   */
  public JobRecord<PointEntry> point() {
    try {
      return new JobRecord<>(
          store, seq, origin, PointEntry.read(fields), Provenance.read(fields), ancestry);
    } catch (InputException incomplete) {
      return new JobRecord<>(
          store, seq, origin, bare(fields), new Provenance(null, List.of(), null, null), ancestry);
    }
  }

  /** The least that a point's record must have, as another maker's device may send it. */
  public static PointEntry bare(JsonIn in) {
    return new PointEntry(
        in.text("point"),
        in.text("code", ""),
        Coordinates.read(in),
        Coordinates.readSigma(in),
        in.has("setup") ? in.integer("setup") : 0,
        null,
        new Derivation.Shot(),
        in.texts("flags"));
  }

  /** Likewise one of {@link Topic#SETUP}. */
  public JobRecord<SetupEntry> setup() {
    return read().as(SetupEntry.class).orElseThrow();
  }

  /** Whether the two are records of one line. */
  public boolean isInLineOf(JobRecord<?> other) {
    return origin == other.origin() && store.equals(other.store());
  }
}
