package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;

/**
 * DXF of release 12, which needs no handles. Each code has a layer with its points, their labels,
 * and a polyline through them in the order measured.
 */
final class DxfWriter implements PointWriter {
  private static final int MAX_CODES = 30_000;

  /** With this many vertices waiting, every line is written, and goes on in a new polyline. */
  private static final int MAX_VERTICES = 100_000;

  private static final double LABEL_METRES = 0.25;

  /** The values of $INSUNITS; 0 is none. */
  private static final Map<String, Integer> UNITS = Map.of("m", 6, "ft", 2, "us-ft", 21);

  /** The layer on which flagged points are ringed, in red. */
  private static final String FLAGGED = "FLAGGED";

  private record Vertex(double x, double y, double z) {}

  private record Line(String layer, ArrayList<Vertex> vertices) {}

  private final Writer out;
  private final ExportLayout layout;
  private final ExportNotes notes;

  /** The extents and the layers come before the entities, but are known only after them. */
  private final Spool entities = new Spool();

  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();
  private int waiting;
  private boolean anyFlagged;

  DxfWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    Grid grid = layout.grid();
    if (grid != null && (grid.axes().west() || grid.axes().south())) {
      notes.say("This grid counts west or south, so CAD shows the drawing turned or mirrored");
    }
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    Line line = lineOf(point.code());
    Vertex at = new Vertex(point.easting(), point.northing(), point.height());
    eastings.accept(at.x);
    northings.accept(at.y);
    if (!point.hasHeight()) {
      notes.count("Points with no height, drawn at 0 as are their lines", point);
    }
    String placed = group(8, line.layer) + position(at.x, at.y, point.hasHeight() ? at.z : 0);
    entities.write(group(0, "POINT") + placed);
    if (!point.name().isEmpty()) {
      entities.write(label(placed, point.name()));
    }
    if (point.isFlagged()) {
      ring(point);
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
    writeHeader();
    writeTables();
    out.write(section("ENTITIES"));
    entities.copyTo(out);
    out.write(group(0, "ENDSEC") + group(0, "EOF"));
  }

  @Override
  public void close() throws IOException {
    entities.close();
  }

  /** The point itself stays on its code's layer, so that the drawing is whole without the rings. */
  private void ring(ExportPoint point) throws IOException {
    anyFlagged = true;
    double z = point.hasHeight() ? point.height() : 0;
    double radius = 2 * LABEL_METRES;
    String layer = group(8, FLAGGED);
    entities.write(group(0, "CIRCLE") + layer + position(point.easting(), point.northing(), z));
    entities.write(group(40, Double.toString(radius / layout.unit().metres())));
    String below = position(point.easting(), point.northing() - 2 * radius, z);
    entities.write(label(layer + below, point.flagText()));
  }

  private String label(String placed, String text) {
    String size = Double.toString(LABEL_METRES / layout.unit().metres());
    return group(0, "TEXT") + placed + group(40, size) + group(1, DxfText.label(text));
  }

  private Line lineOf(String code) {
    Line line = lines.computeIfAbsent(code, c -> new Line(DxfText.layer(c), new ArrayList<>()));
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
        draw(group(8, line.layer), line.vertices);
        line.vertices.subList(0, line.vertices.size() - 1).clear();
        line.vertices.trimToSize();
      }
    }
    waiting = 0;
  }

  private void draw(String layer, List<Vertex> vertices) throws IOException {
    // A line that dipped to 0 at one vertex would spoil a terrain model unseen.
    boolean spatial = vertices.stream().noneMatch(vertex -> Double.isNaN(vertex.z));
    entities.write(group(0, "POLYLINE") + layer + group(66, "1") + position(0, 0, 0));
    entities.write(group(70, spatial ? "8" : "0"));
    for (Vertex at : vertices) {
      entities.write(group(0, "VERTEX") + layer + position(at.x, at.y, spatial ? at.z : 0));
      entities.write(group(70, spatial ? "32" : "0"));
    }
    entities.write(group(0, "SEQEND") + layer);
  }

  private void writeHeader() throws IOException {
    String unit = layout.unit().symbol();
    out.write(section("HEADER") + group(9, "$ACADVER") + group(1, "AC1009"));
    out.write(group(9, "$DWGCODEPAGE") + group(3, "ANSI_1252"));
    out.write(group(9, "$INSUNITS") + group(70, UNITS.getOrDefault(unit, 0).toString()));
    out.write(group(9, "$EXTMIN") + position(eastings.getMin(), northings.getMin(), 0));
    out.write(group(9, "$EXTMAX") + position(eastings.getMax(), northings.getMax(), 0));
    out.write(group(0, "ENDSEC"));
    if (!UNITS.containsKey(unit)) {
      notes.say("DXF has no name for the unit " + unit + ", so the drawing states none");
    }
  }

  private void writeTables() throws IOException {
    // To CAD, names that differ only in case are one layer.
    var layers = new TreeSet<String>(String.CASE_INSENSITIVE_ORDER);
    layers.add("0");
    if (anyFlagged) {
      layers.add(FLAGGED);
    }
    lines.values().forEach(line -> layers.add(line.layer));
    out.write(section("TABLES") + table("LTYPE", 1));
    out.write(group(0, "LTYPE") + group(2, "CONTINUOUS") + group(70, "0") + group(3, "Solid"));
    out.write(group(72, "65") + group(73, "0") + group(40, "0.0") + group(0, "ENDTAB"));
    out.write(table("LAYER", layers.size()));
    for (String layer : layers) {
      out.write(group(0, "LAYER") + group(2, layer) + group(70, "0"));
      out.write(
          group(62, anyFlagged && layer.equals(FLAGGED) ? "1" : "7") + group(6, "CONTINUOUS"));
    }
    out.write(group(0, "ENDTAB") + group(0, "ENDSEC"));
  }

  private String position(double x, double y, double z) {
    return group(10, layout.length(x)) + group(20, layout.length(y)) + group(30, layout.length(z));
  }

  private static String section(String name) {
    return group(0, "SECTION") + group(2, name);
  }

  private static String table(String name, int entries) {
    return group(0, "TABLE") + group(2, name) + group(70, Integer.toString(entries));
  }

  private static String group(int code, String value) {
    return (code < 10 ? "  " : " ") + code + "\n" + value + "\n";
  }
}
