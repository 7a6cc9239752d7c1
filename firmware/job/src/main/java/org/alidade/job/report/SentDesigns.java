package org.alidade.job.report;

import java.util.HashMap;
import java.util.Map;
import org.alidade.job.export.HeldRecord;
import org.alidade.job.export.JobSource;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.StakedDesign;

/** The design points as they were last sent. A peg's record keeps the design of its own time. */
final class SentDesigns {
  /** In the job's unit: above the rounding of a record, and below anything that is staked. */
  private static final double SAME = 0.0005;

  private record Sent(String store, long seq, Coordinates position) {}

  private final Map<String, Sent> designs = new HashMap<>();

  SentDesigns(JobSource source) {
    source.forEachEver(Topic.CONTROL, this::learn);
  }

  /** Whether the design point of this peg was given other coordinates after it was staked. */
  boolean changedSince(HeldRecord peg, StakedDesign staked) {
    Sent sent = designs.get(staked.name());
    if (sent == null
        || staked.line() != null
        || (sent.store().equals(peg.store()) && sent.seq() < peg.origin())) {
      return false;
    }
    return sent.position().distanceTo(staked.position()) > SAME
        || Math.abs(sent.position().height() - staked.position().height()) > SAME;
  }

  private void learn(HeldRecord record) {
    ControlEntry entry = ControlEntry.read(record.fields());
    if (entry.kind() == ControlEntry.Kind.DESIGN) {
      entry.withdrawn().forEach(designs::remove);
      for (ControlEntry.Point point : entry.points()) {
        designs.put(point.name(), new Sent(record.store(), record.seq(), point.position()));
      }
    }
  }
}
