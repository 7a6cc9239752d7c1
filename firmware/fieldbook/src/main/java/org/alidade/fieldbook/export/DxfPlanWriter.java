package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.alidade.drawing.FeatureCode;
import org.alidade.drawing.FeatureCode.Symbol;
import org.alidade.drawing.FieldCode;
import org.alidade.drawing.Figure;
import org.alidade.drawing.Figure.Vertex;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.mark.MarkSource;

/** DXF by a code library: coloured layers, symbols, lines with true arcs, and labels to scale. */
final class DxfPlanWriter implements PointWriter {
  private static final double LABEL_MILLIMETRES = 1.8;
  private static final int MAGENTA = 6;
  private static final int GREY = 8;

  private final ExportLayout layout;
  private final Drafting drafting;
  private final ExportNotes notes;
  private final DxfFile file;

  /** A millimetre of the plot, in metres on the ground. */
  private final double millimetre;

  DxfPlanWriter(Writer out, ExportLayout layout, Drafting drafting, ExportNotes notes)
      throws IOException {
    this.layout = layout;
    this.drafting = drafting;
    this.notes = notes;
    file = new DxfFile(out, layout, notes);
    millimetre = drafting.scale() / 1000.0;
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    Vertex at = new Vertex(point.easting(), point.northing(), point.height(), 0);
    List<FieldCode.Feature> features = FieldCode.read(point.code(), drafting.library()).features();
    boolean station = point.source() == MarkSource.STATION;
    boolean control = station || point.source() == MarkSource.CONTROL;
    if (control) {
      mark(file.layer(station ? "STATIONS" : "CONTROL", MAGENTA), at, Symbol.TRIANGLE);
    } else if (features.isEmpty()) {
      mark(file.layer("UNCODED", DxfFile.BLACK), at, Symbol.CROSS);
    }
    for (FieldCode.Feature feature : features) {
      mark(layer(feature.code()), at, feature.code().symbol());
    }
    label(file.layer("POINT-NAMES", DxfFile.BLACK), at, 0.4, point.name());
    if (point.hasHeight()) {
      label(
          file.layer("POINT-HEIGHTS", GREY),
          at,
          -2.2,
          Decimals.of(point.height() / layout.unit().metres(), 2));
    } else {
      notes.count("Points with no height, drawn at 0 as are their lines", point);
    }
    // Lines and symbols say what the codes say, so that layer begins turned off.
    label(file.layer("POINT-CODES", -GREY), at, -4.8, point.code());
    if (point.isFlagged()) {
      file.flag(at, LABEL_MILLIMETRES * millimetre, point.flagText());
    }
    file.include(beside(at, -5, -8));
    file.include(beside(at, 15, 5));
  }

  @Override
  public void draw(Figure line) throws IOException {
    List<Vertex> vertices = line.vertices();
    List<Vertex> chords = line.chords();
    chords.forEach(file::include);
    file.polyline(layer(line.code()), vertices, line.isClosed());
    // DXF's arcs are flat, so a curved line's heights go into a second one, of chords.
    if (vertices.stream().anyMatch(at -> at.bulge() != 0)
        && vertices.stream().noneMatch(at -> Double.isNaN(at.height()))) {
      file.polyline(
          file.layer(line.code().layer() + "-3D", -line.code().colour()), chords, line.isClosed());
    }
  }

  @Override
  public void finish() throws IOException {
    Grid grid = layout.grid();
    String title =
        "Plot at 1:%s. %s, in %s"
            .formatted(
                drafting.scale(),
                grid == null ? "Local coordinates" : grid.name(),
                layout.unit().symbol());
    Vertex start = beside(file.corner(), 0, -6);
    file.text(file.layer("NOTES", DxfFile.BLACK), start, 3 * millimetre, title);
    file.include(start);
    file.include(beside(start, 3.0 * title.length(), 0));
    file.finish(
        Arrays.stream(Symbol.values())
            .filter(one -> one != Symbol.NONE)
            .map(DxfSymbols::block)
            .collect(Collectors.joining()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private String layer(FeatureCode code) {
    return file.layer(code.layer(), code.colour());
  }

  private void mark(String layer, Vertex at, Symbol symbol) throws IOException {
    file.point(layer, at);
    if (symbol != Symbol.NONE) {
      file.insert(layer, at, symbol.name(), 1.5 * millimetre);
    }
  }

  private void label(String layer, Vertex at, double up, String text) throws IOException {
    file.text(layer, beside(at, 1.8, up), LABEL_MILLIMETRES * millimetre, text);
  }

  private Vertex beside(Vertex at, double right, double up) {
    return new Vertex(
        at.easting() + right * millimetre, at.northing() + up * millimetre, at.height(), 0);
  }
}
