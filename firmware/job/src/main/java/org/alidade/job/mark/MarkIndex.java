package org.alidade.job.mark;

import java.util.List;
import java.util.Optional;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.SetupEntry;

/** Finds by name what one job holds now. */
public interface MarkIndex {
  /** The control or design point of this name. */
  Optional<ControlEntry.Point> given(ControlEntry.Kind kind, String name);

  /** Its current points, as {@link NamedPoints} takes them. */
  List<JobRecord<PointEntry>> points(String name);

  /** The newest current setups on a station of this name, oldest first. */
  List<JobRecord<SetupEntry>> setups(String name);
}
