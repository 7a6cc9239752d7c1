package org.alidade.office.store;

import java.util.List;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;

/** What the layers take from a point's record. The readings are left in its text. */
record LayerPoint(
    String name,
    String code,
    Coordinates position,
    Coordinates sigma,
    long setup,
    List<String> flags) {
  static LayerPoint read(JsonIn in) {
    return new LayerPoint(
        ReceivedRecord.text(in, "point"),
        in.has("code") ? ReceivedRecord.text(in, "code") : "",
        Coordinates.read(in),
        new Coordinates(sigma(in, "easting"), sigma(in, "northing"), sigma(in, "height")),
        in.has("setup") ? in.integer("setup") : 0,
        in.texts("flags"));
  }

  private static double sigma(JsonIn in, String axis) {
    return in.has("sigma") ? in.object("sigma").numberOrNaN(axis) : Double.NaN;
  }
}
