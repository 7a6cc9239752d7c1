package org.alidade.simulator.crew;

import java.util.function.Consumer;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.record.Coordinates;

/** Rows of CSV that set what was found beside the truth, one quantity a row. */
record TruthTable(Consumer<String> lines) {
  static final String HEADER = "quantity,found,truth,miss";

  void add(String quantity, double found, double truth) {
    StringBuilder row = new StringBuilder();
    PointCsv.appendText(row, quantity);
    for (double value : new double[] {found, truth, found - truth}) {
      row.append(',').append(Double.isNaN(value) ? "" : Decimals.of(value, MessageFormat.LENGTH));
    }
    lines.accept(row.toString());
  }

  void add(String point, Coordinates found, Coordinates truth) {
    add(point + " easting", found.easting(), truth.easting());
    add(point + " northing", found.northing(), truth.northing());
    add(point + " height", found.height(), truth.height());
  }
}
