package org.alidade.controller.program;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.store.Transaction;
import org.alidade.geodesy.Decimals;
import org.alidade.job.change.RevisionSummary;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a command came to.
 *
 * @param error null if it was carried out
 * @param fields what the reply says besides
 * @param warnings make its field "warning"
 */
public record Outcome(@Nullable String error, Consumer<JsonOut> fields, List<String> warnings) {
  /** Carried out, with nothing more to say. */
  public static final Outcome DONE = done(out -> {});

  /** One with no warnings. */
  public Outcome(@Nullable String error, Consumer<JsonOut> fields) {
    this(error, fields, List.of());
  }

  /** Carried out; the reply also says {@code fields}. */
  public static Outcome done(Consumer<JsonOut> fields) {
    return new Outcome(null, fields);
  }

  /** The command made the record numbered {@code seq}. */
  public static Outcome stored(long seq, Entry entry, Transaction transaction) {
    List<String> flags = transaction.flagsOf(entry);
    return done(
        out -> {
          entry.writeSummary(out.integer("seq", seq));
          out.texts("flags", flags);
        });
  }

  /** It made this record, which may have had consequences for others. */
  public static Outcome stored(
      OpenJob.Changed<? extends JobRecord<?>> added, OpenJob job, Transaction transaction) {
    JobRecord<?> record = added.result();
    Differences differences = record.provenance().differences();
    List<String> differs =
        differences == null || differences.passed()
            ? List.of()
            : List.of(
                "%s is %s %s in plan%s from the %s point of that name"
                    .formatted(
                        record.name(),
                        Decimals.of(differences.distance(), 3),
                        job.header().unit(),
                        Double.isNaN(differences.by().height())
                            ? ""
                            : " and " + Decimals.of(differences.by().height(), 3) + " in height",
                        differences.source()));
    return stored(record.seq(), record.whole(), transaction)
        .warning(differs)
        .warning(
            Flags.warnings(record.name().isEmpty() ? "it" : record.name(), record.entry().flags()))
        .following(added.summary());
  }

  /** The same, with what has followed from it as {@code followed}, if anything has. */
  public Outcome following(RevisionSummary summary) {
    return summary.isEmpty()
        ? this
        : and(done(out -> out.object("followed", summary::write))).warning(summary.warnings());
  }

  /** The same, for a result that rests on these points and has their flags. */
  public Outcome restingOn(Collection<JobMark> marks) {
    return and(done(out -> out.texts("flags", JobMark.flagsOf(marks))))
        .warning(JobMark.warnings(marks));
  }

  /** The same, but not what was hoped for. Whatever the transaction holds is still stored. */
  public Outcome failed(String why) {
    return new Outcome(why, fields, warnings);
  }

  /** The same, with these warnings too. */
  public Outcome warning(List<String> more) {
    return new Outcome(error, fields, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** The same, with the fields and the warnings of {@code more} too. */
  public Outcome and(Outcome more) {
    return new Outcome(error, fields.andThen(more.fields), warnings).warning(more.warnings);
  }

  /** The reply to the command with this id. */
  public Reply reply(@Nullable String id) {
    Consumer<JsonOut> all =
        warnings.isEmpty()
            ? fields
            : fields.andThen(out -> out.text("warning", String.join("; ", warnings)));
    return error == null ? Reply.done(id, all) : Reply.refused(id, error, all);
  }
}
