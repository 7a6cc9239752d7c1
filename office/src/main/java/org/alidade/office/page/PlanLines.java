package org.alidade.office.page;

import java.util.List;
import org.alidade.job.export.JobPlan;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.OfficeReader;
import org.alidade.web.WebReply;

/** A job's lines for the plan, as chords in the job's unit. */
final class PlanLines {

  private PlanLines() {}

  static WebReply reply(OfficeReader reader, OfficeJob job) {
    if (job.points() > JobPlan.MOST_POINTS) {
      return WebReply.json(out -> out.bool("too_large", true).texts("lines", List.of()));
    }
    return WebReply.json(
        out ->
            reader.read(job, source -> JobPlan.writeLines(source, out.bool("too_large", false))));
  }
}
