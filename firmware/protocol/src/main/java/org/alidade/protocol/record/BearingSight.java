package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** A sight along a line of known grid bearing or, {@code fromTrueNorth}, of known azimuth. */
public record BearingSight(double degrees, boolean fromTrueNorth, Pointing observation) {
  static BearingSight read(JsonIn in) {
    boolean fromTrueNorth = in.has("azimuth_deg");
    return new BearingSight(in.number(field(fromTrueNorth)), fromTrueNorth, Pointing.read(in));
  }

  void write(JsonOut out) {
    observation.write(out.number(field(fromTrueNorth), degrees, MessageFormat.DEGREES));
  }

  private static String field(boolean fromTrueNorth) {
    return fromTrueNorth ? "azimuth_deg" : "bearing_deg";
  }
}
