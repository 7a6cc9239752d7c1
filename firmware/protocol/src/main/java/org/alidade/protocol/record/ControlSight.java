package org.alidade.protocol.record;

import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** A sight to a control point, with the coordinates that the point had at the time. */
public record ControlSight(String point, Coordinates known, Pointing observation) {
  static ControlSight read(JsonIn in) {
    return new ControlSight(in.text("point"), Coordinates.read(in), Pointing.read(in));
  }

  void write(JsonOut out) {
    known.write(out.text("point", point));
    observation.write(out);
  }
}
