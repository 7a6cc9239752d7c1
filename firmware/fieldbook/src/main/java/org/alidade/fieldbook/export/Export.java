package org.alidade.fieldbook.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.drawing.CodeLibrary;
import org.alidade.drawing.Figure;
import org.alidade.drawing.Linework;
import org.alidade.fieldbook.export.ExportFormat.Trait;
import org.jspecify.annotations.Nullable;

/**
 * One document being written, by one thread. The caller closes the stream. What a format cannot
 * hold is a note or an {@link InputException}; a failure of the stream is an {@link
 * UncheckedIOException}.
 */
public final class Export implements AutoCloseable {
  private interface Step {
    void run() throws IOException;
  }

  private final ExportFormat format;
  private final ExportNotes notes;
  private final Writer text;
  private final PointWriter writer;
  private final @Nullable CodeLibrary library;
  private final double unitMetres;
  private @Nullable ExportLines ownLines;
  private @Nullable List<Figure> givenLines;
  private long written;

  /** Begins the document, or refuses the layout before anything is written. */
  public Export(
      ExportFormat format, ExportLayout layout, OutputStream out, Consumer<String> notes) {
    if (format.has(Trait.NEEDS_GRID) && layout.grid() == null) {
      throw new InputException(
          format.title()
              + " is in longitude and latitude, and a local job has none."
              + " Work in a grid, or choose DXF or CSV");
    }
    this.format = format;
    Drafting drafting = layout.drafting();
    library = drafting != null && format.has(Trait.TAKES_CODES) ? drafting.library() : null;
    unitMetres = layout.unit().metres();
    this.notes = new ExportNotes(notes);
    text = new BufferedWriter(new OutputStreamWriter(out, format.charset()), 1 << 16);
    try {
      writer = format.open(text, layout, this.notes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether it draws lines by a code library. */
  public boolean isDrafted() {
    return library != null;
  }

  /** Before any point: if lines are drawn, takes them from here and not from the points written. */
  public void linesFrom(Function<CodeLibrary, List<Figure>> lines) {
    givenLines = library == null ? null : lines.apply(library);
  }

  /** Says where the following points were measured from. Only Gama's input needs it. */
  public void setUp(ExportSetup standpoint) {
    perform(() -> writer.setUp(standpoint));
  }

  /** Adds a point. One with no position has a row in CSV, and is counted in the other formats. */
  public void write(ExportPoint point) {
    if (format.has(Trait.PLAIN_ROWS) || Double.isFinite(point.easting() + point.northing())) {
      perform(() -> writer.write(point));
      perform(() -> string(point));
      written++;
    } else {
      notes.count("Points left out for want of a position", point);
    }
  }

  /** Adds a point that was not observed. Gama, which would take it for observed, leaves it out. */
  public void writeComputed(ExportPoint point) {
    if (format.has(Trait.NEEDS_SETUPS)) {
      notes.count("Computed points left out, since they have no observations", point);
    } else {
      write(point);
    }
  }

  /** Adds a sight with no distance, as its circle reading in face one. Only Gama takes it. */
  public void direction(String target, double reading) {
    perform(() -> writer.direction(target, reading));
  }

  /** Completes the document, and refuses one with no points. */
  public void finish() {
    notes.sayCounts();
    if (written == 0) {
      throw new InputException("No point has a position, so there is nothing to write");
    }
    perform(this::drawLines);
    perform(writer::finish);
    perform(text::flush);
  }

  @Override
  public void close() {
    perform(writer::close);
    if (ownLines != null) {
      perform(ownLines::close);
    }
    // After a failure, the stream then ends with a whole row, not in the middle of a number.
    perform(text::flush);
  }

  private void string(ExportPoint point) throws IOException {
    if (library != null && givenLines == null) {
      if (ownLines == null) {
        ownLines = new ExportLines(new Linework(library, unitMetres));
      }
      ownLines.add(point);
    }
  }

  private void drawLines() throws IOException {
    List<Figure> lines = ownLines == null ? givenLines : ownLines.finish(notes::say);
    if (lines != null) {
      for (Figure line : lines) {
        writer.draw(line);
      }
    }
  }

  private static void perform(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
