package org.alidade.simulator.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.alidade.geodesy.grid.Axes;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.live.Status;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.PointEntry;
import org.alidade.simulator.crew.SiteVisitor;
import org.alidade.simulator.live.WorkingCrew;
import org.alidade.simulator.scene.Weather;
import org.alidade.simulator.site.Sightline;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** A shift as the page's messages.js describes it. */
final class CrewView {
  private final WorkingCrew shift;
  private final PageContext around;
  private final Frame frame;
  private final JobUnits units;
  private final SiteVisitor visitor;

  CrewView(WorkingCrew shift, PageContext around) {
    this.shift = shift;
    this.around = around;
    frame = shift.outing().settings().job().frame();
    units = new JobUnits(frame.unit().metres());
    visitor = shift.crew().visitor();
  }

  /** What stays the same throughout the shift. */
  byte[] site() {
    return JsonOut.bytes(
        out ->
            out.integer("shift", shift.number())
                .text("title", shift.outing().title())
                .text("crs", frame.crs())
                .object("grid", this::grid)
                .number("unit_m", units.metresPerUnit())
                .text("far_end", around.farEnd())
                .objects(
                    "screens",
                    around.screens().get(),
                    (screen, link) ->
                        link.text("name", screen.name())
                            .text("address", screen.address().toString()))
                .objects("control", shift.outing().control(), this::named)
                .objects(
                    "targets",
                    shift.outing().targets(),
                    (target, fields) -> named(target.mark(), fields.text("code", target.code()))));
  }

  /** How things stand now. */
  byte[] state(boolean networkCut) {
    Status status = shift.crew().firmware().status();
    Weather air = shift.outing().site().tripod().weather();
    Sightline sightline = shift.outing().site().tripod().sightline();
    List<StoredRecord> points = new ArrayList<>(shift.recentPoints());
    Collections.reverse(points);
    return JsonOut.bytes(
        out -> {
          out.integer("shift", shift.number())
              .text("crew", doing())
              .text("complaint", visitor.complaint().orElse(shift.failure()))
              .object(
                  "trouble",
                  trouble ->
                      trouble
                          .bool("beam", visitor.blocksBeam())
                          .bool("cable", visitor.holdsCable())
                          .bool("network", networkCut))
              .object(
                  "weather",
                  weather ->
                      weather
                          .number("temperature_c", air.celsius(), 1)
                          .number("pressure_hpa", air.hectopascals(), 1)
                          .number("humidity_percent", air.humidityPercent(), 1))
              .integer("backlog", status.backlog())
              .objects("shots", points, this::shot)
              .texts("report", shift.report());
          namedIfAny("station", sightline.station(), out);
          namedIfAny("target", sightline.target(), out);
        });
  }

  private String doing() {
    if (shift.failure() != null) {
      return "stopped";
    }
    if (shift.isFinished()) {
      return "finished";
    }
    if (visitor.hasTakenOver()) {
      return "paused";
    }
    return visitor.complaint().isPresent() ? "waiting" : "working";
  }

  private void grid(JsonOut out) {
    Axes axes =
        frame.crs().equals("local") ? new Axes(false, false, false) : Grid.of(frame.crs()).axes();
    out.text("unit", frame.unit().symbol())
        .bool("westing", axes.west())
        .bool("southing", axes.south());
  }

  private void shot(StoredRecord record, JsonOut out) {
    JsonIn point = record.fields();
    out.text("point", point.text("point"))
        .text("code", point.text("code", ""))
        .object("computed", Coordinates.read(point)::write)
        .object("sigma", PointEntry.read(point).sigma()::write);
    // The site's truth means nothing in a job with another grid, which a command may have opened.
    if (point.text("job").equals(shift.outing().settings().job().name())) {
      visitor
          .truthOf(record.origin())
          .ifPresent(truth -> out.object("truth", units.coordinates(truth)::write));
    }
    around
        .receipts()
        .find(point.text("store"), record.seq())
        .ifPresent(received -> out.object("received", Coordinates.read(received)::write));
  }

  private void namedIfAny(String role, @Nullable Mark mark, JsonOut out) {
    if (mark != null) {
      out.object(role, fields -> named(mark, fields));
    }
  }

  private void named(Mark mark, JsonOut out) {
    units.coordinates(mark).write(out.text("name", mark.name()));
  }
}
