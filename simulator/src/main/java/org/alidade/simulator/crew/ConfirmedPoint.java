package org.alidade.simulator.crew;

import java.util.List;
import org.alidade.geodesy.Decimals;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.record.Coordinates;

/** A point that the firmware confirmed, beside where it really is. All in the job's unit. */
public record ConfirmedPoint(
    String point, Coordinates position, Coordinates sigma, Coordinates truth) {
  /** Ends a row of CSV with three cells for each of {@code cells}; what is unknown is empty. */
  public static String append(StringBuilder row, List<Coordinates> cells) {
    for (Coordinates at : cells) {
      for (double value : new double[] {at.easting(), at.northing(), at.height()}) {
        row.append(',').append(Double.isNaN(value) ? "" : Decimals.of(value, MessageFormat.LENGTH));
      }
    }
    return row.toString();
  }

  /** Measured minus true. */
  public Coordinates miss() {
    return new Coordinates(
        position.easting() - truth.easting(),
        position.northing() - truth.northing(),
        position.height() - truth.height());
  }
}
