package org.alidade.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.alidade.job.mark.MarkIndex;
import org.alidade.job.record.IndexEntry;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.StoredRecord;
import org.alidade.job.record.Verdict;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.ControlEntry.Kind;

/**
 * The records of one job in one grid, as the store that numbers them finds them. "Current" means
 * neither superseded nor withdrawn, and "in order" means as first stored. A visitor may change any
 * line.
 */
public interface JobRecords extends MarkIndex {
  /** The store's id. */
  String store();

  /** What now stands in the place of record {@code seq}: itself, a successor, or nothing. */
  Optional<JobRecord<?>> current(long seq);

  /** What stood in its place just before record {@code before} was stored. */
  Optional<JobRecord<?>> asOf(long seq, long before);

  /** The last record of its line, even if that has been withdrawn. */
  Optional<JobRecord<?>> last(long seq);

  /** The newest point or setup that had this name just before record {@code before}. */
  Optional<JobRecord<?>> namedAsOf(Topic topic, String name, long before);

  /** The point that had been sent under this name by then. */
  Optional<ControlEntry.Point> givenAsOf(Kind kind, String name, long before);

  /** Any record of the job, of whatever kind. */
  Optional<StoredRecord> numbered(long seq);

  /** Visits, in order, the current records whose origins are in this range. */
  void forEach(Topic topic, long from, long to, Consumer<JobRecord<?>> visitor);

  /**
   * Likewise those that were measured in the setup with this origin and have a {@code wanted} name.
   */
  void forEachFrom(
      long setup, Topic topic, Predicate<String> wanted, Consumer<JobRecord<?>> visitor);

  /** Gives the origins of all that was measured in that setup. */
  void originsFrom(long setup, LongConsumer origins);

  /**
   * Gives those of all that have ever taken a point of this name as known; {@code given} as in
   * {@link IndexEntry.Use}.
   */
  void originsUsing(String name, boolean given, LongConsumer origins);

  /** Gives those of all that have ever taken any control or design point as known. */
  void originsUsingGiven(LongConsumer origins);

  /** Whether more than one current point of this name has readings. */
  boolean isShotTwice(String name);

  /** By origin, what the checks and the shots to control have shown of that setup. */
  Map<Long, Verdict> verdicts(long setup);

  /** The {@code seq} of each adjustment and traverse that has a current point, in order. */
  List<Long> adjustments();

  /** The origins of the current points of one of them. */
  List<Long> adjustedBy(long adjustment);
}
