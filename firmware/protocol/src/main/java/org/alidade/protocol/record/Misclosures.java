package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** Measured minus known for one backsight; NaN where nothing could be checked. */
public record Misclosures(String point, double directionArcsec, double distance, double height) {
  static Misclosures read(JsonIn in) {
    return new Misclosures(
        in.text("point"),
        in.numberOrNaN("direction_arcsec"),
        in.numberOrNaN("distance"),
        in.numberOrNaN("height"));
  }

  /** Writes the fields. */
  void write(JsonOut out) {
    out.text("point", point)
        .number("direction_arcsec", directionArcsec, MessageFormat.SMALL)
        .number("distance", distance, MessageFormat.LENGTH)
        .number("height", height, MessageFormat.LENGTH);
  }
}
