package org.alidade.job.export;

import java.util.List;
import java.util.function.Consumer;
import org.alidade.drawing.CodeLibrary;
import org.alidade.drawing.Figure;
import org.alidade.drawing.Linework;
import org.alidade.survey.mark.MarkSource;
import org.alidade.survey.station.Mark;

/** The lines of a job. They run through its marks, so they follow corrections and adjustments. */
public final class JobLines {
  private JobLines() {}

  /** The lines in metres. Codes and joins that were not understood go to {@code notes}. */
  public static List<Figure> of(JobSource source, CodeLibrary library, Consumer<String> notes) {
    JobSystem system = JobSystem.of(source.header().crs(), source.header().unit());
    FinalMarks marks = new FinalMarks(new ListedPoints(source, system));
    Linework lines = new Linework(library, system.unit().metres());
    marks.forEach(
        row -> {
          // Control that was never shot has no place in the order of measuring.
          if (row.mark().source() != MarkSource.CONTROL
              || source.firstPoint(row.mark().name(), any -> true).isPresent()) {
            Mark at = row.mark().in(system.units());
            lines.add(
                row.mark().name(), row.mark().code(), at.easting(), at.northing(), at.height());
          }
        });
    if (lines.hasJoins()) {
      marks.forEach(
          row -> {
            Mark at = row.mark().in(system.units());
            lines.locate(row.mark().name(), at.easting(), at.northing(), at.height());
          });
    }
    return lines.finish(notes);
  }
}
