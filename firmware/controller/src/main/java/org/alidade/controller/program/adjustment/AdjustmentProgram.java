package org.alidade.controller.program.adjustment;

import java.util.List;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.job.record.Flags;
import org.alidade.job.solve.JobAdjustment;
import org.alidade.protocol.command.Adjust;
import org.alidade.protocol.record.AdjustmentEntry;

/** Adjusts the job's sights as one network. It needs neither a setup nor the instrument. */
public record AdjustmentProgram(OpenJob job) {
  /** Stores the adjustment, and its points if they are to be applied. */
  public Outcome adjust(Adjust command, Transaction transaction) {
    long seq = transaction.next();
    JobAdjustment adjustment = JobAdjustment.of(job.model(), seq);
    List<AdjustmentEntry> parts = adjustment.records();
    Outcome outcome = Outcome.stored(seq, parts.get(0), transaction).warning(adjustment.warnings());
    if (command.apply() && (command.force() || !adjustment.hasSuspects())) {
      List<String> flags =
          adjustment.positions().stream().flatMap(one -> one.flags().stream()).distinct().toList();
      return outcome
          .warning(Flags.warnings("an adjusted point", flags))
          .following(job.change(transaction, revision -> revision.apply(adjustment)).summary());
    }
    parts.forEach(part -> transaction.add(job.header(), part));
    return command.apply()
        ? outcome.failed(
            "the points were not applied, since an observation is suspect. Correct or withdraw it, or send force")
        : outcome;
  }
}
