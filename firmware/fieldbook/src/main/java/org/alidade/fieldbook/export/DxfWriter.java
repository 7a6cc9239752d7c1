package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.drawing.Figure.Vertex;

/**
 * DXF without a code library. Each code has a layer with its points, their labels, and a polyline
 * through them in the order measured.
 */
final class DxfWriter implements PointWriter {
  private static final int MAX_CODES = 30_000;

  /** With this many vertices waiting, every line is written, and goes on in a new polyline. */
  private static final int MAX_VERTICES = 100_000;

  private static final double LABEL_METRES = 0.25;

  private record Line(String layer, ArrayList<Vertex> vertices) {}

  private final ExportLayout layout;
  private final ExportNotes notes;
  private final DxfFile file;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private int waiting;

  DxfWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.layout = layout;
    this.notes = notes;
    file = new DxfFile(out, layout, notes);
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    Line line = lineOf(point.code());
    Vertex at = new Vertex(point.easting(), point.northing(), point.height(), 0);
    if (!point.hasHeight()) {
      notes.count("Points with no height, drawn at 0 as are their lines", point);
    }
    file.point(line.layer, at);
    file.text(line.layer, at, LABEL_METRES, point.name());
    if (point.isFlagged()) {
      file.flag(at, LABEL_METRES, point.flagText());
    }
    if (!point.code().isBlank() && layout.joined().test(point.code())) {
      line.vertices.add(at);
      if (++waiting == MAX_VERTICES) {
        drawLines();
      }
    }
  }

  @Override
  public void finish() throws IOException {
    drawLines();
    file.finish("");
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Line lineOf(String code) {
    Line line =
        lines.computeIfAbsent(code, c -> new Line(file.layer(c, DxfFile.BLACK), new ArrayList<>()));
    if (lines.size() > MAX_CODES) {
      throw new InputException(
          "DXF has a layer for each code, and there are over %s codes. Choose another format"
              .formatted(MAX_CODES));
    }
    return line;
  }

  private void drawLines() throws IOException {
    for (Line line : lines.values()) {
      if (line.vertices.size() > 1) {
        file.polyline(line.layer, line.vertices, false);
        line.vertices.subList(0, line.vertices.size() - 1).clear();
        line.vertices.trimToSize();
      }
    }
    waiting = 0;
  }
}
