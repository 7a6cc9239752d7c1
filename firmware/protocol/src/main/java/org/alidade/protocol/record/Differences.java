package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * A new position less the one that the job knew under its name, in the job's unit.
 *
 * @param source where the known one comes from, such as "control"
 * @param passed whether the two agree
 */
public record Differences(String source, Coordinates by, boolean passed, Finding setup) {
  /** What a shot to control shows of the setup that it was taken from. */
  public enum Finding {
    UNTESTED,
    CONFIRMED,
    REFUTED
  }

  /** Reads the object {@code differences}. */
  public static Differences read(JsonIn in) {
    Finding setup =
        !in.has("setup_holds")
            ? Finding.UNTESTED
            : in.bool("setup_holds", false) ? Finding.CONFIRMED : Finding.REFUTED;
    return new Differences(
        in.text("source"), Coordinates.read(in), in.bool("passed", false), setup);
  }

  /** The length in plan. */
  public double distance() {
    return Math.hypot(by.easting(), by.northing());
  }

  void write(JsonOut out) {
    by.write(out.text("source", source));
    out.number("distance", distance(), MessageFormat.LENGTH).bool("passed", passed);
    if (setup != Finding.UNTESTED) {
      out.bool("setup_holds", setup == Finding.CONFIRMED);
    }
  }
}
