package org.alidade.fieldbook.export;

import static org.alidade.fieldbook.export.XmlText.attribute;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.alidade.InputException;
import org.alidade.drawing.Figure;
import org.alidade.drawing.Figure.Vertex;
import org.alidade.geodesy.grid.Grid;

/** LandXML 1.2 coordinate geometry points: northing, easting, and the height if there is one. */
final class LandXmlWriter implements PointWriter {
  private static final String METRIC =
      "<Metric linearUnit=\"meter\" areaUnit=\"squareMeter\" volumeUnit=\"cubicMeter\""
          + " temperatureUnit=\"celsius\" pressureUnit=\"milliBars\"/>";
  private static final String IMPERIAL =
      " areaUnit=\"squareFoot\" volumeUnit=\"cubicFeet\""
          + " temperatureUnit=\"fahrenheit\" pressureUnit=\"inHG\"/>";

  private final Writer out;
  private final ExportLayout layout;
  private final ExportNotes notes;
  private final NameFingerprints names = new NameFingerprints();
  private long count;
  private long lines;

  LandXmlWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    String units = units(layout.unit().symbol());
    LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC);
    out.write(XmlText.DECLARATION);
    out.write("<LandXML xmlns=\"http://www.landxml.org/schema/LandXML-1.2\" version=\"1.2\"");
    out.write(attribute("date", now.toLocalDate().toString()));
    out.write(attribute("time", DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).format(now)));
    out.write(">\n  <Units>" + units + "</Units>\n");
    Grid grid = layout.grid();
    if (grid != null) {
      String crs = grid.crs();
      out.write("  <CoordinateSystem" + attribute("name", grid.name()) + attribute("desc", crs));
      out.write(crs.matches("EPSG:\\d+") ? attribute("epsgCode", crs.replace("EPSG:", "")) : "");
      out.write("/>\n");
    }
    out.write("  <CgPoints>\n");
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    out.write("    <CgPoint" + attribute("name", uniqueName(point)));
    // Some programs take the code from one attribute, some from the other.
    String description = point.code();
    if (!point.code().isEmpty()) {
      out.write(attribute("code", point.code()));
    }
    if (point.isFlagged()) {
      description = (description + " FLAGGED " + point.flagText()).stripLeading();
    }
    if (!description.isEmpty()) {
      out.write(attribute("desc", description));
    }
    out.write(">" + layout.length(point.northing()) + " " + layout.length(point.easting()));
    out.write((point.hasHeight() ? " " + layout.length(point.height()) : "") + "</CgPoint>\n");
  }

  @Override
  public void draw(Figure line) throws IOException {
    if (lines++ == 0) {
      out.write("  </CgPoints>\n  <PlanFeatures>\n");
    }
    out.write("    <PlanFeature" + attribute("name", line.name() + "#" + lines));
    out.write(attribute("desc", line.code().description()) + "><CoordGeom>\n");
    List<Vertex> vertices = line.vertices();
    for (int i = 1; i < vertices.size(); i++) {
      Vertex from = vertices.get(i - 1);
      Vertex to = vertices.get(i);
      if (from.bulge() == 0) {
        out.write("      <Line>" + place("Start", from) + place("End", to) + "</Line>\n");
      } else {
        out.write("      <Curve" + attribute("rot", from.bulge() > 0 ? "ccw" : "cw") + ">");
        out.write(
            place("Start", from)
                + place("Center", from.centre(to))
                + place("End", to)
                + "</Curve>\n");
      }
    }
    out.write("    </CoordGeom></PlanFeature>\n");
  }

  @Override
  public void finish() throws IOException {
    out.write((lines == 0 ? "  </CgPoints>" : "  </PlanFeatures>") + "\n</LandXML>\n");
  }

  private String place(String tag, Vertex at) {
    String height = Double.isNaN(at.height()) ? "" : " " + layout.length(at.height());
    return "<%s>%s %s%s</%s>"
        .formatted(tag, layout.length(at.northing()), layout.length(at.easting()), height, tag);
  }

  /** Other elements refer to a point by its name, so no two may share one. */
  private String uniqueName(ExportPoint point) {
    count++;
    if (!point.name().isEmpty() && !point.yieldsName() && names.add(point.name())) {
      return point.name();
    }
    notes.count("Points whose repeated or empty name got # and their row number", point);
    String name = point.name();
    do {
      name += "#" + count;
    } while (!names.add(name));
    return name;
  }

  private static String units(String symbol) {
    return switch (symbol) {
      case "m" -> METRIC;
      case "ft" -> "<Imperial linearUnit=\"foot\"" + IMPERIAL;
      case "us-ft" -> "<Imperial linearUnit=\"USSurveyFoot\"" + IMPERIAL;
      default ->
          throw new InputException(
              "LandXML cannot state the unit " + symbol + ". Give --unit m, ft or us-ft");
    };
  }
}
