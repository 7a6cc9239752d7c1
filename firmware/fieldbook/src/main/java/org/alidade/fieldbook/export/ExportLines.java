package org.alidade.fieldbook.export;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.alidade.drawing.Figure;
import org.alidade.drawing.Linework;

/** The lines of points that pass only once. Their places wait on the disk, for joins by name. */
final class ExportLines implements Closeable {
  private final Linework linework;
  private final Spool places = new Spool();

  ExportLines(Linework linework) throws IOException {
    this.linework = linework;
  }

  void add(ExportPoint at) throws IOException {
    linework.add(at.name(), at.code(), at.easting(), at.northing(), at.height());
    places.write(
        URLEncoder.encode(at.name(), StandardCharsets.UTF_8)
            + " "
            + at.easting()
            + " "
            + at.northing()
            + " "
            + at.height()
            + "\n");
  }

  List<Figure> finish(Consumer<String> notes) throws IOException {
    if (linework.hasJoins()) {
      BufferedReader rows = new BufferedReader(places.reader());
      for (String row = rows.readLine(); row != null; row = rows.readLine()) {
        String[] cells = row.split(" ", -1);
        linework.locate(
            URLDecoder.decode(cells[0], StandardCharsets.UTF_8),
            Double.parseDouble(cells[1]),
            Double.parseDouble(cells[2]),
            Double.parseDouble(cells[3]));
      }
    }
    return linework.finish(notes);
  }

  @Override
  public void close() throws IOException {
    places.close();
  }
}
