package org.alidade.fieldbook.export;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.drawing.Figure;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.datum.DatumChange;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GeoPoint;

/**
 * GeoJSON by RFC 7946: longitude and latitude on WGS 84. A third coordinate would have to be above
 * that ellipsoid, which a survey's heights are not, so the height is a property.
 */
final class GeoJsonWriter implements PointWriter {
  /** 0.00001° is about a metre on the ground. */
  private static final int MORE_FOR_DEGREES = 5;

  private final Writer out;
  private final ExportLayout layout;
  private final ExportNotes notes;
  private final Grid grid;
  private final DatumChange change;
  private final String meaning;
  private final GeoPoint place = new GeoPoint();
  private String separator = "\n";

  GeoJsonWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    grid = Objects.requireNonNull(layout.grid());
    change = DatumChange.toWgs84(grid, layout.shift());
    change.notes().forEach(notes::say);
    meaning = text("grid", grid.crs()) + "," + text("unit", layout.unit().symbol());
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    locate(point);
    out.write(separator + "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",");
    out.write("\"coordinates\":[" + degrees(place.longitude()) + "," + degrees(place.latitude()));
    out.write("]},\"properties\":{");
    out.write(
        String.join(
            ",",
            text("point", point.name()),
            text("code", point.code()),
            length("easting", point.easting()),
            length("northing", point.northing()),
            length("height", point.height()),
            text("station", point.station()),
            meaning));
    out.write(point.isFlagged() ? "," + text("flags", point.flagText()) + "}}" : "}}");
    separator = ",\n";
  }

  @Override
  public void draw(Figure line) throws IOException {
    out.write(separator + "{\"type\":\"Feature\",\"geometry\":{\"type\":\"LineString\",");
    String before = "\"coordinates\":[[";
    for (Figure.Vertex at : line.chords()) {
      locate(new ExportPoint(line.name(), "", at.easting(), at.northing(), at.height(), ""));
      out.write(before + degrees(place.longitude()) + "," + degrees(place.latitude()));
      before = "],[";
    }
    out.write("]]},\"properties\":{");
    out.write(
        String.join(
            ",",
            text("code", line.name()),
            text("description", line.code().description()),
            text("layer", line.code().layer()),
            meaning));
    out.write("}}");
  }

  @Override
  public void finish() throws IOException {
    out.write("\n]}\n");
  }

  private void locate(ExportPoint point) {
    grid.projection().inverse(point.easting(), point.northing(), place);
    if (!grid.covers(point.easting(), point.northing())
        || !change.isMeantFor(place.latitude(), place.longitude())) {
      notes.count("Warning: points outside the area of the grid or the shift", point);
    }
    change.apply(place.latitude(), place.longitude(), place);
    if (!Double.isFinite(place.latitude() + place.longitude())) {
      throw new InputException(
          "Point \"%s\" is outside %s or the shift's file. Check the zone, the unit and the shift"
              .formatted(point.name(), grid.crs()));
    }
  }

  private String degrees(double radians) {
    double degrees = Math.IEEEremainder(Math.toDegrees(radians), 360);
    return Decimals.of(degrees, layout.decimals() + MORE_FOR_DEGREES);
  }

  private String length(String name, double metres) {
    return "\"" + name + "\":" + (Double.isNaN(metres) ? "null" : layout.length(metres));
  }

  private static String text(String name, String value) {
    StringBuilder json = new StringBuilder("\"").append(name).append("\":\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }
}
