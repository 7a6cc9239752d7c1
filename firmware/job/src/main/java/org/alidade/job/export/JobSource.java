package org.alidade.job.export;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.JobHeader;
import org.alidade.protocol.record.PointEntry;

/**
 * The records of one job in one CRS, as a device's store or the office holds them, for one thread.
 * The order is that of the job stores, and within one that in which the lines were begun.
 */
public interface JobSource {
  /** The job, with the unit of its newest records. */
  JobHeader header();

  /** Visits in order the records of one kind that are neither superseded nor withdrawn. */
  void forEachCurrent(Topic kind, Consumer<HeldRecord> visitor);

  /** Likewise the points that list sources. Few do, and the others are not parsed. */
  void forEachPointWithSources(Consumer<HeldRecord> visitor);

  /** Visits all records of one kind, whatever became of them, by store and {@code seq}. */
  void forEachEver(Topic kind, Consumer<HeldRecord> visitor);

  /** One record, unless it was lost or has not arrived. */
  Optional<HeldRecord> numbered(String store, long seq);

  /**
   * Refuses to go on without this point's missing setup, unless that is known to be lost for good.
   */
  void requireSetup(JobRecord<PointEntry> point);

  /** The current adjusted positions of a name, in order. */
  List<HeldRecord> adjusted(String name);

  /** The last few current setups, or points that are not adjusted, of a name; in order. */
  List<HeldRecord> last(Topic kind, String name, int most);

  /** The first of a name's current points that passes the test. */
  Optional<HeldRecord> firstPoint(String name, Predicate<HeldRecord> test);
}
