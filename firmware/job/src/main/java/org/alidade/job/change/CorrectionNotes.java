package org.alidade.job.change;

import java.util.List;
import org.alidade.job.record.JobRecord;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.PointEntry;

/**
 * What a correction has to say besides its {@link RevisionSummary}.
 *
 * @param others the current shots of the name that it was given, which it has left alone
 */
public record CorrectionNotes(List<JobRecord<PointEntry>> others, List<String> warnings) {
  /** Writes {@code other_shots}. */
  public void write(JsonOut out) {
    out.objects(
        "other_shots",
        others,
        (shot, one) ->
            shot.position().write(one.integer("seq", shot.seq()).text("point", shot.name())));
  }
}
