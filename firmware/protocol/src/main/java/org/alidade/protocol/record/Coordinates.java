package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** A position in the job's unit, or its standard deviations. An unknown height is NaN. */
public record Coordinates(double easting, double northing, double height) {
  /** Neither known nor estimated. */
  public static final Coordinates UNKNOWN = new Coordinates(Double.NaN, Double.NaN, Double.NaN);

  /** Two values that were rounded for a record, and worked out twice, may differ by this. */
  private static final double ROUNDING = 5e-5;

  /** Whether the two are the same, as far as records can tell. */
  public boolean isAt(Coordinates other) {
    return isAt(easting, other.easting)
        && isAt(northing, other.northing)
        && isAt(height, other.height);
  }

  private static boolean isAt(double a, double b) {
    return Double.isNaN(a) ? Double.isNaN(b) : Math.abs(a - b) <= ROUNDING;
  }

  /** These less the others. */
  public Coordinates minus(Coordinates other) {
    return new Coordinates(
        easting - other.easting, northing - other.northing, height - other.height);
  }

  /** How far the other is in plan. */
  public double distanceTo(Coordinates other) {
    return Math.hypot(easting - other.easting, northing - other.northing);
  }

  /** Reads standard deviations, any of which may be unknown, from the object {@code sigma}. */
  public static Coordinates readSigma(JsonIn in) {
    if (!in.has("sigma")) {
      return UNKNOWN;
    }
    JsonIn sigma = in.object("sigma");
    return new Coordinates(
        sigma.numberOrNaN("easting"), sigma.numberOrNaN("northing"), sigma.numberOrNaN("height"));
  }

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
