package org.alidade.controller.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.controller.store.CurrentRecords;
import org.alidade.controller.store.StoredRecord;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.protocol.record.Superseding;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * One correction and all that follows from it, as records that supersede the old. It must run while
 * its transaction {@linkplain JobStore#stream streams}, since it reads what it has written.
 *
 * <p>A setup can rest only on what was stored before it. So one pass over the setups in the order
 * measured reaches everything, with one setup and one point in memory at a time.
 */
public final class Revision {
  private static final String STALE = Flag.SOURCE_CORRECTED.text();

  /** Solves a stored setup again, whatever its method. */
  public interface Solver {
    /** The setup that {@code sights} give in {@code frame}. */
    SetupEntry again(SetupEntry old, SetupSights sights, Frame frame);
  }

  private final OpenJob job;
  private final Solver solver;
  private final Transaction transaction;
  private final String reason;
  private final CurrentRecords standing;
  private final MarkLookup marks;
  private final JobUnits units;
  private final RevisionSummary tally = new RevisionSummary();
  private final StoredShotReducer reducer;

  /** Each new record will give {@code reason}. */
  public Revision(OpenJob job, Solver solver, Transaction transaction, String reason) {
    this.job = job;
    this.solver = solver;
    this.transaction = transaction;
    this.reason = reason;
    standing = job.standing();
    marks = job.marks();
    units = job.transcript();
    reducer = new StoredShotReducer(job);
  }

  /** What has been done so far. */
  public RevisionSummary tally() {
    return tally;
  }

  /** Corrects a point. A null, or a target height of NaN metres, stays as it is. */
  public void correct(
      StoredRecord record, @Nullable String name, @Nullable String code, double targetHeight) {
    PointEntry old = PointEntry.read(record.fields());
    PointEntry point =
        old.named(name == null ? old.point() : name, code == null ? old.code() : code);
    if (!Double.isNaN(targetHeight) && old.observation() != null) {
      point =
          reducer
              .reduced(point, record.origin(), targetHeight)
              .flagged(without(old.flags(), Flag.TARGET_HEIGHT_ASSUMED.text()));
    }
    if (!point.equals(old)) {
      replace(record, old, point);
    }
  }

  /**
   * Solves a setup from mended sights, and reduces its points again.
   *
   * @param really for each point that was mistaken for another, the name of the right one
   */
  public void correct(StoredRecord record, SetupSights sights, Map<String, String> really) {
    StoredSetup setup = StoredSetup.of(record);
    List<Source> sources = new ArrayList<>(setup.provenance().sources());
    sources.removeIf(source -> really.containsKey(source.point()));
    Map<String, Mark> right = new HashMap<>();
    really.forEach(
        (wrong, name) -> {
          MarkLookup.Found found =
              marks
                  .onTheGround(name, setup.origin())
                  .orElseThrow(
                      () ->
                          new InputException(
                              "\"%s\" is neither control nor stored before that setup"
                                  .formatted(name)));
          right.put(wrong, found.mark());
          sources.add(found.source());
        });
    SetupSights mended = new SetupPoints(sights, units).at(right);
    if (!mended.equals(setup.entry().basis())) {
      solve(setup, mended, sources.stream().distinct().toList());
    }
  }

  /** Sees to what came of a point that has been withdrawn, and refuses if a setup rests on it. */
  public void withdrawn(StoredRecord record) {
    String name = record.fields().text("point");
    long origin = record.origin();
    standing.forEach(
        Topic.SETUP,
        origin,
        Long.MAX_VALUE,
        later -> {
          StoredSetup setup = StoredSetup.of(later);
          if (setup.provenance().sources().stream().anyMatch(one -> one.origin() == origin)) {
            throw new InputException(
                "point: setup %d on %s rests on %s, so it can be corrected but not withdrawn"
                    .formatted(setup.seq(), setup.entry().station(), name));
          }
        });
    moved(name, origin);
  }

  /** Sees to the points that were worked out from one with this name and origin (0 if given). */
  public void moved(String name, long origin) {
    standing.forEachMadeFrom(
        name,
        origin,
        record -> {
          PointEntry old = PointEntry.read(record.fields());
          Pointing sight = old.observation();
          if (sight != null && reducer.base(old, record.origin()).isPresent()) {
            // One whose own setup has just been superseded is about to be reduced anyway.
            if (reducer.isCurrent(old.setup())) {
              replace(
                  record, old, reducer.reduced(old, record.origin(), sight.raw().targetHeightM()));
            }
          } else if (!old.flags().contains(STALE)) {
            replace(record, old, old.flagged(with(old.flags(), STALE)));
          }
        });
  }

  /**
   * Solves again each setup after origin {@code after} whose known points have changed.
   *
   * @param given the names of the control and design points that count; another may differ because
   *     the control file was edited, which alone moves nothing
   */
  public void followThrough(long after, Set<String> given) {
    standing.forEach(
        Topic.SETUP,
        after + 1,
        Long.MAX_VALUE,
        record -> {
          StoredSetup setup = StoredSetup.of(record);
          List<Source> sources = setup.provenance().sources();
          Map<String, Mark> moved =
              setup.moved(marks, one -> one.given() == null || given.contains(one.point()));
          if (!moved.isEmpty() || isStale(sources) != setup.entry().flags().contains(STALE)) {
            solve(
                setup,
                new SetupPoints(setup.entry().basis(), units).at(moved),
                sources.stream().map(one -> renamed(one, moved.get(one.point()))).toList());
          }
        });
  }

  private void solve(StoredSetup old, SetupSights sights, List<Source> sources) {
    SetupEntry entry;
    try {
      entry = solver.again(old.entry(), sights, reducer.frameOf(old));
    } catch (InputException e) {
      throw new InputException(
          "nothing was changed, since setup %d on %s could not be solved again: %s"
              .formatted(old.seq(), old.entry().station(), e.getMessage()),
          e);
    }
    // Coordinates that were typed over a source's no longer come from it.
    SetupPoints before = new SetupPoints(old.entry().basis(), units);
    SetupPoints known = new SetupPoints(sights, units);
    List<Source> kept =
        sources.stream()
            .filter(
                one ->
                    known.sameAs(before, one.point())
                        || marks.now(one).filter(known::took).isPresent())
            .toList();
    entry =
        entry.flagged(isStale(kept) ? with(entry.flags(), STALE) : without(entry.flags(), STALE));
    long seq =
        supersede(
            new Provenance(old.provenance().plane(), kept).under(entry), old.seq(), old.origin());
    tally.setup(seq, entry);
    job.follow(old.seq(), seq, entry, transaction);
    reduceAll(old, entry);
    if (!MarkLookup.agree(old.entry().position(), entry.position())) {
      moved(old.entry().station(), old.origin());
    }
  }

  /** A point keeps its own flags and those of its time, and takes the setup's new ones. */
  private void reduceAll(StoredSetup old, SetupEntry now) {
    List<String> lost = new ArrayList<>(old.entry().flags());
    lost.removeAll(now.flags());
    List<String> gained = new ArrayList<>(now.flags());
    gained.removeAll(old.entry().flags());
    standing.forEachFrom(
        old.origin(),
        record -> {
          PointEntry point = PointEntry.read(record.fields());
          Pointing sight = Objects.requireNonNull(point.observation());
          List<String> flags =
              Stream.concat(point.flags().stream().filter(f -> !lost.contains(f)), gained.stream())
                  .distinct()
                  .toList();
          replace(
              record,
              point,
              reducer.reduced(point, record.origin(), sight.raw().targetHeightM()).flagged(flags));
        });
  }

  private void replace(StoredRecord record, PointEntry old, PointEntry now) {
    long origin = record.origin();
    supersede(now, record.seq(), origin);
    tally.point(old, now);
    if (!MarkLookup.agree(old.position(), now.position())
        || (now.flags().contains(STALE) && !old.flags().contains(STALE))) {
      moved(now.point(), origin);
    }
  }

  private long supersede(Entry entry, long seq, long origin) {
    return transaction.add(job.header(), new Superseding(entry, seq, origin, reason));
  }

  private boolean isStale(List<Source> sources) {
    return sources.stream()
        .flatMap(source -> standing.inPlaceOf(source.origin()).stream())
        .anyMatch(record -> record.fields().texts("flags").contains(STALE));
  }

  private static Source renamed(Source source, @Nullable Mark now) {
    return now == null ? source : new Source(now.name(), source.given(), source.origin());
  }

  private static List<String> with(List<String> flags, String flag) {
    return Stream.concat(flags.stream(), Stream.of(flag)).distinct().toList();
  }

  private static List<String> without(List<String> flags, String flag) {
    return flags.stream().filter(other -> !other.equals(flag)).toList();
  }
}
