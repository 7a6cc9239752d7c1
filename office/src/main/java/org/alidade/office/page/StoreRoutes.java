package org.alidade.office.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.JobSystem;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.OfficePoint;
import org.alidade.office.store.OfficeReader;
import org.alidade.office.store.OfficeRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Flag;
import org.alidade.web.Refusal;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;

/** The routes that read the office's store. */
record StoreRoutes(OfficeReader reader) {
  private static final int MAX_SETUPS = 2_000;
  private static final int MAX_CYCLES = 10_000;

  /** A cycle has at most 1,000 targets and 30 references. */
  private static final int MAX_PRISMS = 1_030;

  OfficeJob jobOf(WebRequest request) {
    long id = request.integer("job", 0);
    return reader.jobs().stream()
        .filter(job -> job.id() == id)
        .findFirst()
        .orElseThrow(() -> new Refusal(404, "The office has no job " + id));
  }

  /** All of a job but its points. */
  WebReply job(WebRequest request) {
    OfficeJob job = jobOf(request);
    return WebReply.json(
        out -> {
          writeGrid(job, out.integer("id", job.id()));
          out.objects(
                  "setups", reader.latest(job.id(), Topic.SETUP, MAX_SETUPS), StoreRoutes::write)
              .objects("cycles", reader.latest(job.id(), Topic.CYCLE, 1), StoreRoutes::write)
              .objects("displacements", lastDisplacements(job), StoreRoutes::write);
          for (ControlEntry.Kind kind : ControlEntry.Kind.values()) {
            out.objects(kind.text(), reader.given(job.id(), kind), ControlEntry.Point::write);
          }
        });
  }

  private static void writeGrid(OfficeJob job, JsonOut out) {
    try {
      Grid grid = JobSystem.of(job.crs(), job.unit()).grid();
      if (grid != null) {
        out.text("grid", grid.name())
            .bool("westing", grid.axes().west())
            .bool("southing", grid.axes().south());
      }
    } catch (InputException unknown) {
      out.text("warning", "The office does not know this grid, so north may not be up");
    }
  }

  private List<OfficeRecord> lastDisplacements(OfficeJob job) {
    Map<String, OfficeRecord> last = new LinkedHashMap<>();
    reader
        .latest(job.id(), Topic.DISPLACEMENT, MAX_PRISMS)
        .forEach(record -> last.put(record.fields().text("point", ""), record));
    return reader.prisms(job.id()).stream()
        .flatMap(
            prism ->
                last.containsKey(prism)
                    ? Stream.of(last.get(prism))
                    : reader.displacements(job.id(), prism, 1).stream())
        .toList();
  }

  WebReply points(WebRequest request) {
    OfficeJob job = jobOf(request);
    return WebReply.streamedJson(
        out -> {
          AtomicBoolean begun = new AtomicBoolean();
          out.write("{\"points\":[".getBytes(UTF_8));
          reader.forEachPoint(job.id(), point -> append(point, begun.getAndSet(true), out));
          out.write("]}".getBytes(UTF_8));
        });
  }

  private static void append(OfficePoint point, boolean comma, OutputStream out) {
    try {
      if (comma) {
        out.write(',');
      }
      out.write(JsonOut.bytes(fields -> write(point, fields)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line of records that one belongs to. */
  WebReply history(WebRequest request) {
    List<OfficeRecord> line =
        reader.history(request.query("device"), request.query("store"), request.integer("seq", 0));
    return WebReply.json(
        out ->
            out.objects("records", line, StoreRoutes::write)
                .object(
                    "reasons",
                    reasons ->
                        Stream.of(Flag.values())
                            .map(Flag::text)
                            .forEach(flag -> reasons.text(flag, Flag.explain(flag)))));
  }

  WebReply displacements(WebRequest request) {
    List<OfficeRecord> last =
        reader.displacements(jobOf(request).id(), request.query("prism"), MAX_CYCLES);
    return WebReply.json(
        out ->
            out.bool("more", last.size() == MAX_CYCLES)
                .objects("records", last, StoreRoutes::write));
  }

  static void write(OfficePoint point, JsonOut out) {
    out.integer("id", point.id())
        .integer("job", point.job())
        .text("store", point.store())
        .integer("seq", point.seq())
        .text("time", point.time())
        .text("point", point.name())
        .text("code", point.code());
    point.position().write(out);
    out.object("sigma", point.sigma()::write)
        .integer("setup", point.setup())
        .texts("flags", point.flags());
  }

  private static void write(OfficeRecord record, JsonOut out) {
    out.text("kind", record.kind())
        .text("state", record.state().text())
        .json("record", record.json());
  }
}
