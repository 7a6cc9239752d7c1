package org.alidade.office.page;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.drawing.CodeLibrary;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.fieldbook.export.Column;
import org.alidade.fieldbook.export.Drafting;
import org.alidade.fieldbook.export.Export;
import org.alidade.fieldbook.export.ExportFormat;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.alidade.fieldbook.export.ExportLayout;
import org.alidade.geodesy.grid.Grid;
import org.alidade.job.export.JobExport;
import org.alidade.job.export.JobLibrary;
import org.alidade.job.export.JobSource;
import org.alidade.job.export.JobSystem;
import org.alidade.office.Office;
import org.alidade.office.store.OfficeJob;
import org.alidade.protocol.json.JsonOut;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;
import org.jspecify.annotations.Nullable;

/** One job as a file, the same as its device would export. */
final class Download {
  private static final int DECIMALS = 4;

  /** Far more than any format writes before its first point. */
  private static final int HELD_BYTES = 1 << 20;

  /** Any other shift is a path, and a visitor may not have the office open files. */
  private static final Pattern NO_PATH =
      Pattern.compile(
          "(?is)|towgs84|((forward|reverse):\\s*)?"
              + "(EPSG ?:[\\sEPSG:,+\\d]*|(position-vector|coordinate-frame) *:.*|[-+.0-9][-+.,;0-9e\\s]*)");

  private final Office office;
  private final OfficeJob job;
  private final WebRequest request;
  private final JobSystem system;
  private final ExportFormat format;
  private final String fileName;

  Download(Office office, OfficeJob job, WebRequest request) {
    this.office = office;
    this.job = job;
    this.request = request;
    system = JobSystem.of(job.crs(), job.unit());
    String ending = request.query("format");
    format =
        ExportFormat.ofFile("." + ending)
            .orElseThrow(
                () ->
                    new InputException(
                        "format: give " + ExportFormat.choices(ExportFormat::ending)));
    fileName = job.name() + "-" + job.device() + "." + ending;
  }

  /** The formats on offer, for the page's buttons. */
  static WebReply formats() {
    return WebReply.json(
        out -> out.objects("formats", List.of(ExportFormat.values()), Download::describe));
  }

  private static void describe(ExportFormat format, JsonOut out) {
    out.text("format", format.ending())
        .text("title", format.title())
        .text("purpose", format.purpose())
        .bool("columns", format.has(Trait.TAKES_COLUMNS))
        .bool("shift", format.has(Trait.TAKES_SHIFT))
        .bool("final", !format.has(Trait.NEEDS_SETUPS));
  }

  /** The file or, with {@code check}, only what there is to say about it. */
  WebReply reply() {
    if (!request.query("check", "").equals("true")) {
      return WebReply.download(fileName, "application/octet-stream", this::send);
    }
    List<String> notes = new ArrayList<>(office.notes(job));
    try {
      write(OutputStream.nullOutputStream(), notes::add);
    } catch (InputException refusal) {
      String words = String.valueOf(refusal.getMessage()).replace(" with --shift", "");
      return WebReply.json(out -> out.bool("ok", false).text("error", words));
    }
    return WebReply.json(out -> out.bool("ok", true).text("file", fileName).texts("notes", notes));
  }

  /**
   * A writer that fails flushes what it has, which must not begin the reply in place of a refusal.
   */
  private void send(OutputStream out) throws IOException {
    OutputStream held = new BufferedOutputStream(out, HELD_BYTES);
    write(
        new FilterOutputStream(held) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            held.write(bytes, offset, length);
          }

          @Override
          public void flush() {}
        },
        note -> {});
    held.flush();
  }

  private void write(OutputStream out, Consumer<String> notes) {
    boolean marksOnly = request.query("final", "").equals("true");
    office
        .reader()
        .read(
            job,
            source -> {
              JobExport whole = new JobExport(source, format, marksOnly);
              try (Export export =
                  new Export(
                      format,
                      layout(whole.control(), notes).drafted(drafting(source)),
                      out,
                      notes)) {
                whole.writeTo(export, notes);
              }
            });
  }

  /** By the library that the visitor names, or else by the job's own. */
  private @Nullable Drafting drafting(JobSource source) {
    String codes = request.query("codes", "");
    Optional<CodeLibrary> library =
        switch (codes) {
          case "" -> JobLibrary.of(source);
          case "job" -> JobLibrary.orStandard(source);
          default -> JobLibrary.named(codes);
        };
    return library.map(one -> new Drafting(one, Drafting.USUAL_SCALE)).orElse(null);
  }

  private ExportLayout layout(ControlPoints control, Consumer<String> notes) {
    String columns = request.query("columns", "");
    return new ExportLayout(
        system.grid(),
        system.unit(),
        DECIMALS,
        columns.isBlank() ? Column.USUAL : Column.parse(columns),
        shift(notes),
        code -> true,
        control);
  }

  /** The shift that the visitor states, or else the one that the office was started with. */
  private String shift(Consumer<String> notes) {
    String stated = request.query("shift", "").strip();
    if (!NO_PATH.matcher(stated).matches()) {
      throw new InputException(
          "Give the shift as an EPSG code such as EPSG:1777, or as X,Y,Z in metres."
              + " A shift's file is named when the office starts, with its option --shift");
    }
    Grid grid = system.grid();
    if (!format.has(Trait.TAKES_SHIFT) || grid == null || !stated.isEmpty()) {
      return stated;
    }
    String remembered = office.reader().shift(grid);
    if (!remembered.isEmpty()) {
      notes.accept("Shifted as the office's map is, by " + remembered);
    }
    return remembered;
  }
}
