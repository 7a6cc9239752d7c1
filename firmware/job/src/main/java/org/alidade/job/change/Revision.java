package org.alidade.job.change;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.alidade.job.Job;
import org.alidade.job.JobRecords;
import org.alidade.job.References;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.SetupFrame;
import org.alidade.job.record.Verdict;
import org.alidade.job.solve.AdjustedPositions;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Entry;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.Provenance.Source;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.Superseding;
import org.alidade.protocol.record.WithdrawalEntry;
import org.jspecify.annotations.Nullable;

/**
 * One change to a job and all that follows from it, as records that supersede the old. The store
 * must show it what it has written, and keep all of that or none.
 *
 * <p>Whatever may rest on a record that is written is worked out again, in the order first stored,
 * and written in its turn if it comes out otherwise. So the time goes with what changes, and the
 * memory is a bit for each record. Adjustments rest on readings alone, while setups rest on
 * adjustments: those are repeated between passes until nothing moves.
 */
public final class Revision {
  /**
   * Two settle the coordinates, and each further one ends a doubt that the one before has
   * disproved.
   */
  private static final int MOST_PASSES = 6;

  private final Job job;
  private final ToLongFunction<Entry> store;
  private final RevisionSummary summary;
  private final Agenda agenda;
  private final BitSet restoring = new BitSet();
  private long restoreBefore;
  private Rework rework;
  private Intent intent = Intent.FOLLOW;
  private String reason = "";

  /**
   * Begins one.
   *
   * @param next the {@code seq} that its first record will get
   * @param store adds a record, and gives its {@code seq}
   */
  public Revision(Job job, long next, ToLongFunction<Entry> store) {
    this.job = job;
    this.store = store;
    summary = new RevisionSummary(job, next);
    agenda = new Agenda(job);
    rework = new Rework(job, intent);
  }

  /** The job, as this has left it so far. */
  public Job job() {
    return job;
  }

  /**
   * Stores a new record, whose flags are its own doubts. It gains those of what it rests on, and is
   * checked against what the job knows under its name.
   */
  public <E extends Entry> JobRecord<E> add(Class<E> kind, E entry, List<Source> sources) {
    LocalPlane plane = entry instanceof SetupEntry ? SetupFrame.planeOf(job.frame()) : null;
    JobRecord<E> draft =
        new JobRecord<>(
            job.records().store(),
            0,
            Long.MAX_VALUE,
            entry,
            new Provenance(plane, sources, entry.flags(), null));
    JobRecord<E> stored = append(rework.of(draft, false).as(kind).orElseThrow());
    if (reason.isEmpty()) {
      reason = "record " + stored.seq() + " bears on it";
    }
    return stored;
  }

  /**
   * Supersedes a record by one with other readings, for this reason, unless it comes out the same.
   */
  public void edit(JobRecord<?> old, JobRecord<?> edited, String why) {
    reason = why;
    edit(old, edited);
  }

  void edit(JobRecord<?> old, JobRecord<?> edited) {
    supersede(old, rework.of(edited, true));
  }

  /** Stores a record that belongs to no line, and gives its {@code seq}. */
  public long note(Entry entry) {
    return store.applyAsLong(entry);
  }

  /**
   * Stores the records of an adjustment or a traverse, lets its positions take the place of their
   * shots, and gives its {@code seq}.
   */
  public long apply(AdjustedPositions adjustment) {
    long seq = adjustment.records().stream().map(this::note).toList().get(0);
    reason = "adjusted by record " + seq;
    new AdjustedPoints(this).place(adjustment, seq);
    return seq;
  }

  /** Works one record out again, in case a release before this one left it behind. */
  public void review(long origin) {
    reason = "brought up to date";
    agenda.add(origin);
  }

  /** Brings the whole job up to date with the control file and the settings. */
  public void recompute() {
    intend(Intent.RECOMPUTE, "recomputed");
    agenda.addAll();
  }

  /** Lets all that rests on the changes follow them, and says what has come of it. */
  public RevisionSummary finish() {
    for (int pass = 0; !agenda.isEmpty(); pass++) {
      for (long adjustment : agenda.takeAdjustments()) {
        new AdjustedPoints(this).repeat(adjustment, pass < MOST_PASSES);
      }
      followAll();
    }
    return summary.count();
  }

  /** Each new record will give {@code why}. */
  void intend(Intent newIntent, String why) {
    intent = newIntent;
    rework = new Rework(job, intent);
    reason = why;
  }

  Agenda agenda() {
    return agenda;
  }

  String reason() {
    return reason;
  }

  /** Has a line go back to what it was before record {@code before}, when its turn comes. */
  void restore(long origin, long before) {
    restoring.set(Math.toIntExact(origin));
    restoreBefore = before;
    agenda.add(origin);
  }

  void followAll() {
    for (long origin = agenda.next(); origin != 0; origin = agenda.next()) {
      follow(origin);
    }
  }

  void follow(long origin) {
    JobRecords records = job.records();
    JobRecord<?> current = records.current(origin).orElse(null);
    if (!restoring.get(Math.toIntExact(origin))) {
      if (current != null) {
        supersede(current, rework.of(current, false));
      }
      return;
    }
    restoring.clear(Math.toIntExact(origin));
    JobRecord<?> then = records.asOf(origin, restoreBefore).orElseThrow();
    if (current == null) {
      write(records.last(origin).orElseThrow(), null, rework.of(then, false));
    } else {
      supersede(current, rework.of(then, false));
    }
  }

  <E extends Entry> JobRecord<E> append(JobRecord<E> draft) {
    long seq = store.applyAsLong(draft.whole());
    JobRecord<E> stored =
        new JobRecord<>(draft.store(), seq, seq, draft.entry(), draft.provenance());
    changed(null, stored);
    return stored;
  }

  /** Returns whether there was any difference. */
  boolean supersede(JobRecord<?> old, JobRecord<?> now) {
    boolean differs = !Arrays.equals(substance(old), substance(now));
    if (differs) {
      write(old, old, now);
    }
    return differs;
  }

  long withdraw(JobRecord<?> record, String why) {
    long seq = note(new WithdrawalEntry(record.seq(), record.entry().topic(), record.name(), why));
    summary.touch(record.origin());
    changed(record, null);
    return seq;
  }

  private void write(JobRecord<?> last, @Nullable JobRecord<?> old, JobRecord<?> now) {
    note(new Superseding(now.whole(), last.seq(), last.origin(), reason));
    summary.touch(last.origin());
    changed(old, now);
  }

  private void changed(@Nullable JobRecord<?> old, @Nullable JobRecord<?> now) {
    if (agenda.changed(old, now)) {
      rework.forgetEvidence();
    }
  }

  /**
   * All that is worth a new record. Differences from a known point are not, unless they change a
   * verdict.
   */
  private byte[] substance(JobRecord<?> record) {
    References references = job.references();
    return JsonOut.bytes(
        out -> {
          record.entry().writeSummary(out);
          record.entry().writeDetails(out);
          out.texts("flags", new TreeSet<>(record.entry().flags()))
              .texts(
                  "causes",
                  new TreeSet<>(record.isAdjusted() ? List.of() : references.causesOf(record)))
              .texts(
                  "sources",
                  references.sourcesOf(record).stream()
                      .map(one -> one.point() + " " + one.given() + " " + one.origin())
                      .sorted()
                      .toList())
              .text("verdict", Verdict.of(record.provenance().differences()).name())
              .texts(
                  "held",
                  record.provenance().sources().stream()
                      .map(Source::known)
                      .filter(at -> at != null && !(record.entry() instanceof SetupEntry))
                      .map(at -> new String(JsonOut.bytes(at::write), StandardCharsets.UTF_8))
                      .toList())
              .text("plane", String.valueOf(record.provenance().plane()));
        });
  }
}
