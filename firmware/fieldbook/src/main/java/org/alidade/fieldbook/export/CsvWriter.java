package org.alidade.fieldbook.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import org.alidade.fieldbook.csv.PointCsv;

/** CSV with a header, in which a name or a code can never become a formula. */
final class CsvWriter implements PointWriter {
  private final Writer out;
  private final ExportLayout layout;
  private final ExportNotes notes;
  private final StringBuilder row = new StringBuilder();

  CsvWriter(Writer out, ExportLayout layout, ExportNotes notes) throws IOException {
    this.out = out;
    this.layout = layout;
    this.notes = notes;
    out.write(layout.columns().stream().map(Column::heading).collect(joining(",", "", "\n")));
  }

  @Override
  public void write(ExportPoint point) throws IOException {
    if (point.isFlagged() && !layout.columns().contains(Column.FLAGS)) {
      notes.count(
          "Warning: flagged points that look like any other without the column flags", point);
    }
    row.setLength(0);
    for (Column column : layout.columns()) {
      append(column, point).append(',');
    }
    row.setCharAt(row.length() - 1, '\n');
    out.append(row);
  }

  private StringBuilder append(Column column, ExportPoint point) {
    return switch (column) {
      case POINT -> PointCsv.appendText(row, point.name());
      case EASTING -> append(point.easting());
      case NORTHING -> append(point.northing());
      case HEIGHT -> append(point.height());
      case CODE -> PointCsv.appendText(row, point.code());
      case STATION -> PointCsv.appendText(row, point.station());
      case FLAGS -> PointCsv.appendText(row, point.flagText());
      case FRAME -> row.append(point.frame().isEmpty() ? "main" : point.frame());
      case SOURCE -> row.append(point.source().text());
    };
  }

  private StringBuilder append(double metres) {
    return Double.isNaN(metres) ? row : row.append(layout.length(metres));
  }
}
