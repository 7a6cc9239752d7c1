package org.alidade.fieldbook.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alidade.drawing.Figure.Vertex;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Grid;

/** A drawing in DXF of release 12, which needs no handles. It is given metres. */
final class DxfFile implements Closeable {
  static final int BLACK = 7;
  private static final int RED = 1;

  /** The values of $INSUNITS; 0 is none. */
  private static final Map<String, Integer> UNITS = Map.of("m", 6, "ft", 2, "us-ft", 21);

  private final Writer out;
  private final ExportLayout layout;
  private final ExportNotes notes;

  /** The extents and the layers come before the entities, but are known only after them. */
  private final Spool entities = new Spool();

  /** To CAD, names that differ only in case are one layer. */
  private final Map<String, Integer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final DoubleSummaryStatistics eastings = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics northings = new DoubleSummaryStatistics();

  DxfFile(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    layers.put("0", BLACK);
    Grid grid = layout.grid();
    if (grid != null && (grid.axes().west() || grid.axes().south())) {
      notes.say("This grid counts west or south, so CAD shows the drawing turned or mirrored");
    }
  }

  /** Declares a layer and spells its name. The first colour counts; a negative one turns it off. */
  String layer(String name, int colour) {
    String spelt = DxfText.layer(name);
    layers.putIfAbsent(spelt, colour);
    return spelt;
  }

  /** Widens the extents. */
  void include(Vertex at) {
    eastings.accept(at.easting());
    northings.accept(at.northing());
  }

  /** The lower left corner of the extents so far. */
  Vertex corner() {
    return new Vertex(eastings.getMin(), northings.getMin(), 0, 0);
  }

  void point(String layer, Vertex at) throws IOException {
    include(at);
    entities.write(entity("POINT", layer, at));
  }

  void text(String layer, Vertex at, double size, String text) throws IOException {
    if (!text.isEmpty()) {
      entities.write(
          entity("TEXT", layer, at) + group(40, size(size)) + group(1, DxfText.label(text)));
    }
  }

  void insert(String layer, Vertex at, String block, double size) throws IOException {
    entities.write(entity("INSERT", layer, at) + group(2, block));
    entities.write(group(41, size(size)) + group(42, size(size)) + group(43, size(size)));
  }

  /**
   * Rings a point in red. It stays on its own layer, so that the drawing is whole without rings.
   */
  void flag(Vertex at, double size, String flags) throws IOException {
    String layer = layer("FLAGGED", RED);
    layers.put(layer, RED);
    entities.write(entity("CIRCLE", layer, at) + group(40, size(2 * size)));
    text(layer, new Vertex(at.easting(), at.northing() - 4 * size, at.height(), 0), size, flags);
  }

  /**
   * A 3D polyline, or a flat one if it has arcs or lacks a height. A closed one ends on its start.
   */
  void polyline(String layer, List<Vertex> vertices, boolean closed) throws IOException {
    // A line that dipped to 0 at one vertex would spoil a terrain model unseen.
    boolean spatial =
        vertices.stream().noneMatch(at -> Double.isNaN(at.height()) || at.bulge() != 0);
    entities.write(group(0, "POLYLINE") + group(8, layer) + group(66, "1") + position(0, 0, 0));
    entities.write(group(70, Integer.toString((spatial ? 8 : 0) + (closed ? 1 : 0))));
    for (Vertex at : vertices.subList(0, vertices.size() - (closed ? 1 : 0))) {
      entities.write(
          group(0, "VERTEX")
              + group(8, layer)
              + position(at.easting(), at.northing(), spatial ? at.height() : 0));
      entities.write(at.bulge() == 0 ? "" : group(42, Decimals.of(at.bulge(), 12)));
      entities.write(group(70, spatial ? "32" : "0"));
    }
    entities.write(group(0, "SEQEND") + group(8, layer));
  }

  /** Writes the whole file. With blocks it is a finished plan, and opens on its extents. */
  void finish(String blocks) throws IOException {
    writeHeader();
    out.write(section("TABLES") + (blocks.isEmpty() ? "" : view()) + table("LTYPE", 1));
    out.write(group(0, "LTYPE") + group(2, "CONTINUOUS") + group(70, "0") + group(3, "Solid"));
    out.write(group(72, "65") + group(73, "0") + group(40, "0.0") + group(0, "ENDTAB"));
    out.write(table("LAYER", layers.size()));
    for (Map.Entry<String, Integer> layer : layers.entrySet()) {
      out.write(group(0, "LAYER") + group(2, layer.getKey()) + group(70, "0"));
      out.write(group(62, layer.getValue().toString()) + group(6, "CONTINUOUS"));
    }
    out.write(group(0, "ENDTAB") + group(0, "ENDSEC"));
    out.write(blocks.isEmpty() ? "" : section("BLOCKS") + blocks + group(0, "ENDSEC"));
    out.write(section("ENTITIES"));
    entities.copyTo(out);
    out.write(group(0, "ENDSEC") + group(0, "EOF"));
  }

  @Override
  public void close() throws IOException {
    entities.close();
  }

  static String group(int code, String value) {
    return (code < 10 ? "  " : " ") + code + "\n" + value + "\n";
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

  private String view() {
    double span =
        Math.max(eastings.getMax() - eastings.getMin(), northings.getMax() - northings.getMin());
    return table("VPORT", 1)
        + group(0, "VPORT")
        + group(2, "*ACTIVE")
        + group(70, "0")
        + group(10, "0")
        + group(20, "0")
        + group(11, "1")
        + group(21, "1")
        + group(12, layout.length((eastings.getMin() + eastings.getMax()) / 2))
        + group(22, layout.length((northings.getMin() + northings.getMax()) / 2))
        + group(16, "0")
        + group(26, "0")
        + group(36, "1")
        + group(40, size(1.1 * span))
        + group(41, "1.5")
        + group(42, "50")
        + group(0, "ENDTAB");
  }

  private String entity(String type, String layer, Vertex at) {
    double height = Double.isNaN(at.height()) ? 0 : at.height();
    return group(0, type) + group(8, layer) + position(at.easting(), at.northing(), height);
  }

  private String size(double metres) {
    return Double.toString(metres / layout.unit().metres());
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
}
