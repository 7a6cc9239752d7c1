package org.alidade.job.solve;

import java.util.List;
import org.alidade.job.Job;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Provenance.Source;

/** What an adjustment or a traverse makes of a job's points. */
public interface AdjustedPositions {
  /**
   * One of them.
   *
   * @param replaces the shots and the setups that it stands for
   */
  record Placed(
      String name,
      Coordinates position,
      Coordinates sigma,
      List<Source> replaces,
      List<String> flags) {}

  /** The records that give its figures; the first one's {@code seq} names it. */
  List<? extends Entry> records();

  /** The new positions. */
  List<Placed> positions();

  /** How a point's record says that it comes from this, which is stored as {@code seq}. */
  Derivation.Computed derivation(String name, long seq);

  /**
   * Whether some of its observations were made with other control or settings than the present
   * ones.
   */
  boolean isOutdated();

  /** Works a stored one out again, from the observations before it as they now stand. */
  static AdjustedPositions again(Job job, StoredRecord record) {
    return record.topic() == Topic.TRAVERSE
        ? JobTraverse.again(job, record)
        : JobAdjustment.of(job, record.seq());
  }
}
