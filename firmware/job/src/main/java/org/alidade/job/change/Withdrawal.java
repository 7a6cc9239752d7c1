package org.alidade.job.change;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.job.Job;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.command.Correction;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.WithdrawalEntry;

/**
 * Takes an observation, or the points of an adjustment, out of a job.
 *
 * @param seq of its record
 */
public record Withdrawal(long seq, WithdrawalEntry entry, CorrectionNotes notes) {
  /** Makes the change itself; the revision's end sees to what follows. */
  public static Withdrawal make(Revision revision, Correction.Withdraw command) {
    Job job = revision.job();
    long number = command.point().seq();
    List<Long> adjusted = number == 0 ? List.of() : job.records().adjustedBy(number);
    if (!adjusted.isEmpty()) {
      revision.intend(Intent.FOLLOW, "record " + number + " withdrawn");
      WithdrawalEntry entry =
          new WithdrawalEntry(
              number, job.records().numbered(number).orElseThrow().topic(), "", command.reason());
      long seq = revision.note(entry);
      adjusted.forEach(
          origin ->
              revision.withdraw(job.records().current(origin).orElseThrow(), command.reason()));
      return new Withdrawal(seq, entry, new CorrectionNotes(List.of(), List.of()));
    }
    Selection selection = Selection.of(job, "point", command.point());
    JobRecord<?> main = selection.main();
    // A setup that made or stood on the point is an observation of its own.
    List<JobRecord<?>> gone =
        selection.together().stream()
            .filter(one -> one.origin() != main.origin() && one.entry() instanceof PointEntry)
            .toList();
    if (!command.force() && main.entry() instanceof PointEntry) {
      requireNoSetupOn(
          job, main.name(), selection.together().stream().map(JobRecord::origin).toList());
    }
    revision.intend(
        Intent.FOLLOW,
        (main.name().isEmpty() ? "record " + main.seq() : main.name()) + " withdrawn");
    long seq = revision.withdraw(main, command.reason());
    gone.forEach(one -> revision.withdraw(one, command.reason()));

    return new Withdrawal(
        seq,
        new WithdrawalEntry(main.seq(), main.entry().topic(), main.name(), command.reason()),
        selection.notes(List.of()));
  }

  private static void requireNoSetupOn(Job job, String name, List<Long> origins) {
    List<Long> users = new ArrayList<>();
    job.records().originsUsing(name, false, users::add);
    for (long user : users) {
      job.setup(user)
          .ifPresent(
              setup -> {
                List<Provenance.Source> sources = setup.provenance().sourcesOf(name);
                if (!sources.isEmpty()
                    && sources.stream().allMatch(source -> origins.contains(source.origin()))) {
                  throw new InputException(
                      "point: setup %d on %s rests on %s. Correct the point, or withdraw it with force: the setup and its points are then flagged"
                          .formatted(setup.seq(), setup.name(), name));
                }
              });
    }
  }
}
