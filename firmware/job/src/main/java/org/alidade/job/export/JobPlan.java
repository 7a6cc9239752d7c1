package org.alidade.job.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.drawing.Figure;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.mark.JobMark;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.Coordinates;

/** A job as a page draws it, in the job's unit. */
public final class JobPlan {
  /** A page asks again as points arrive, and each answer reads the whole job. */
  public static final int MOST_POINTS = 20_000;

  private JobPlan() {}

  /** The job's lines in metres, by {@link JobLibrary#orStandard}. */
  public static List<Figure> lines(JobSource source, Consumer<String> notes) {
    return JobLibrary.orStandard(source)
        .map(library -> JobLines.of(source, library, notes))
        .orElse(List.of());
  }

  /**
   * Writes the field {@code lines}, with arcs as chords, and {@code notes} on codes that were not
   * understood.
   */
  public static void writeLines(JobSource source, JsonOut out) {
    double unit = systemOf(source).unit().metres();
    List<String> notes = new ArrayList<>();
    out.objects(
        "lines",
        lines(source, notes::add),
        (line, fields) ->
            fields
                .text("code", line.name())
                .objects(
                    "vertices",
                    line.chords(),
                    (at, place) ->
                        place
                            .number("easting", at.easting() / unit, 4)
                            .number("northing", at.northing() / unit, 4)));
    out.texts("notes", notes);
  }

  /** Writes the job's axes, marks and lines, or refuses a job of too many names. */
  public static void write(JobSource source, JsonOut out) {
    JobSystem system = systemOf(source);
    Grid grid = system.grid();
    List<Dot> dots = new ArrayList<>();
    new FinalMarks(new ListedPoints(source, system))
        .forEach(
            row -> {
              if (dots.size() == MOST_POINTS) {
                throw new InputException(
                    "This job has more than "
                        + MOST_POINTS
                        + " points, too many for the plan. Export it as a drawing");
              }
              JobMark mark = row.mark();
              dots.add(new Dot(mark.name(), mark.code(), mark.position(), !row.flags().isEmpty()));
            });
    out.text("unit", system.unit().symbol())
        .bool("westing", grid != null && grid.axes().west())
        .bool("southing", grid != null && grid.axes().south())
        .objects("points", dots, Dot::write);
    writeLines(source, out);
  }

  private static JobSystem systemOf(JobSource source) {
    return JobSystem.of(source.header().crs(), source.header().unit());
  }

  private record Dot(String name, String code, Coordinates at, boolean flagged) {
    void write(JsonOut out) {
      out.text("name", name)
          .text("code", code)
          .number("easting", at.easting(), 4)
          .number("northing", at.northing(), 4)
          .bool("flagged", flagged);
    }
  }
}
