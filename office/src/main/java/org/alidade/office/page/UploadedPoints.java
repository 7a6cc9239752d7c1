package org.alidade.office.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.alidade.InputException;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.text.TextFile;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.JobSystem;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.survey.station.Mark;
import org.alidade.web.WebRequest;
import org.jspecify.annotations.Nullable;

/**
 * A table of points that was pasted or uploaded, read for one job.
 *
 * @param points in the job's unit
 * @param notes what was assumed or looks wrong, which the user must see before sending
 */
record UploadedPoints(JobHeader job, List<ControlEntry.Point> points, List<String> notes) {
  static final int MAX_BYTES = 16 << 20;
  private static final int MAX_POINTS = 100_000;

  static UploadedPoints read(WebRequest request, JobHeader job) {
    JobSystem system = JobSystem.of(job.crs(), job.unit());
    List<String> notes = new ArrayList<>();
    ControlPoints table = table(request, options(request, system), notes);
    List<Mark> marks = table.marks();
    if (marks.size() > MAX_POINTS) {
      throw new InputException(
          "There are %d points, and the limit is %d. Send them in parts"
              .formatted(marks.size(), MAX_POINTS));
    }
    Grid grid = system.grid();
    if (grid != null) {
      marks.stream()
          .flatMap(at -> grid.warning(at.name(), at.easting(), at.northing()).stream())
          .findFirst()
          .ifPresent(notes::add);
    }
    return new UploadedPoints(
        job,
        marks.stream()
            .map(
                at ->
                    new ControlEntry.Point(
                        at.name(), table.code(at.name()), system.units().coordinates(at)))
            .toList(),
        notes);
  }

  /** Differs if the job or any point does, so that what is sent is what was shown. */
  String digest() {
    byte[] all =
        JsonOut.bytes(out -> job.write(out.objects("points", points, ControlEntry.Point::write)));
    return UUID.nameUUIDFromBytes(all).toString();
  }

  private static ControlPoints.Options options(WebRequest request, JobSystem system) {
    String unit = request.query("unit", "");
    String encoding = request.query("encoding", "").strip();
    return new ControlPoints.Options(
        unit.isEmpty() ? system.unit() : LengthUnit.named(unit),
        order(request.query("order", "")),
        system.grid(),
        encoding.isEmpty() ? null : TextFile.codePage(encoding),
        ControlPoints.Asking.BY_FORM);
  }

  private static ControlPoints.@Nullable Order order(String text) {
    return switch (text) {
      case "" -> null;
      case "PENZD", "PNEZD" -> ControlPoints.Order.valueOf(text);
      default -> throw new InputException("order: must be PENZD or PNEZD");
    };
  }

  /** The reader takes a file, whose name in its messages is replaced by the user's. */
  private static ControlPoints table(
      WebRequest request, ControlPoints.Options options, List<String> notes) {
    try {
      Path file = Files.createTempFile("alidade-control", null);
      String name = request.query("name", "Table");
      try {
        ControlPoints control = ControlPoints.read(Files.write(file, request.body()), options);
        control.assumptions().forEach(one -> notes.add(one.replace(file.toString(), name)));
        return control;
      } catch (InputException e) {
        throw new InputException(String.valueOf(e.getMessage()).replace(file.toString(), name), e);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
