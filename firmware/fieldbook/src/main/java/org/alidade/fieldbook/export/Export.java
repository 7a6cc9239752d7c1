package org.alidade.fieldbook.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.fieldbook.export.ExportFormat.Trait;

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
    this.notes = new ExportNotes(notes);
    text = new BufferedWriter(new OutputStreamWriter(out, format.charset()), 1 << 16);
    try {
      writer = format.open(text, layout, this.notes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Says where the following points were measured from. Only Gama's input needs it. */
  public void setUp(ExportSetup standpoint) {
    perform(() -> writer.setUp(standpoint));
  }

  /** Adds a point. One with no position has a row in CSV, and is counted in the other formats. */
  public void write(ExportPoint point) {
    if (format.has(Trait.PLAIN_ROWS) || Double.isFinite(point.easting() + point.northing())) {
      perform(() -> writer.write(point));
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
    perform(writer::finish);
    perform(text::flush);
  }

  @Override
  public void close() {
    perform(writer::close);
    // After a failure, the stream then ends with a whole row, not in the middle of a number.
    perform(text::flush);
  }

  private static void perform(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
