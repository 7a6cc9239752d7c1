package org.alidade.job.export;

import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;

/**
 * A record as a {@link JobSource} gives it.
 *
 * @param store the job store under which its holder files it
 * @param origin the {@code seq} of the first record of its line
 * @param alone true only if it is known that no other current point has its name
 */
public record HeldRecord(
    String store, long seq, long origin, Topic kind, JsonIn fields, boolean alone) {
  /** The record, which must be of one of the {@link JobRecord#TOPICS}. */
  public JobRecord<?> read() {
    JobRecord<?> read = JobRecord.read(kind, origin, fields);
    return new JobRecord<>(store, seq, origin, read.entry(), read.provenance());
  }

  /** Likewise one of {@link Topic#POINT}. */
  public JobRecord<PointEntry> point() {
    return read().as(PointEntry.class).orElseThrow();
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
