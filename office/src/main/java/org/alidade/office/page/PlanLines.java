package org.alidade.office.page;

import java.util.ArrayList;
import java.util.List;
import org.alidade.drawing.CodeLibrary;
import org.alidade.drawing.Figure;
import org.alidade.job.export.JobLibrary;
import org.alidade.job.export.JobLines;
import org.alidade.job.export.JobSystem;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.OfficeReader;
import org.alidade.web.WebReply;

/** A job's lines for the plan, as chords in the job's unit. */
final class PlanLines {
  /** The plan asks again as points arrive, and each answer reads the whole job. */
  private static final int MOST_POINTS = 20_000;

  private PlanLines() {}

  static WebReply reply(OfficeReader reader, OfficeJob job) {
    List<Figure> lines = new ArrayList<>();
    boolean tooLarge = job.points() > MOST_POINTS;
    if (!tooLarge) {
      reader.read(
          job,
          source ->
              lines.addAll(
                  JobLines.of(
                      source, JobLibrary.of(source).orElseGet(CodeLibrary::standard), note -> {})));
    }
    double unit = JobSystem.of(job.crs(), job.unit()).unit().metres();
    return WebReply.json(
        out ->
            out.bool("too_large", tooLarge)
                .objects(
                    "lines",
                    lines,
                    (line, fields) ->
                        fields
                            .text("code", line.name())
                            .objects(
                                "vertices",
                                line.chords(),
                                (at, place) ->
                                    place
                                        .number("easting", at.easting() / unit, 4)
                                        .number("northing", at.northing() / unit, 4))));
  }
}
