package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** A position in the job's unit, or its standard deviations. An unknown height is NaN. */
public record Coordinates(double easting, double northing, double height) {
  /** Reads {@code easting}, {@code northing} and {@code height}. */
  public static Coordinates read(JsonIn in) {
    return new Coordinates(in.number("easting"), in.number("northing"), in.numberOrNaN("height"));
  }

  /** Writes {@code easting}, {@code northing} and {@code height}. */
  public void write(JsonOut out) {
    out.number("easting", easting, MessageFormat.LENGTH)
        .number("northing", northing, MessageFormat.LENGTH)
        .number("height", height, MessageFormat.LENGTH);
  }
}
