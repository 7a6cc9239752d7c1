package org.alidade.protocol.record;

import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * A sight that gave a station its height.
 *
 * @param known the point's coordinates at the time; NaN in plan if the operator typed a height
 */
public record BenchmarkSight(String point, Coordinates known, Pointing observation) {
  static BenchmarkSight read(JsonIn in) {
    Coordinates known =
        new Coordinates(in.numberOrNaN("easting"), in.numberOrNaN("northing"), in.number("height"));
    return new BenchmarkSight(in.text("point"), known, Pointing.read(in));
  }

  void write(JsonOut out) {
    known.write(out.text("point", point));
    observation.write(out);
  }
}
