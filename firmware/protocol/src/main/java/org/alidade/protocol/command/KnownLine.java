package org.alidade.protocol.command;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** The known angle of a line from grid north or, {@code fromTrueNorth}, its geodetic azimuth. */
public record KnownLine(double degrees, boolean fromTrueNorth) {
  /** Reads {@code bearing_deg} or {@code azimuth_deg}; null if there is neither. */
  static @Nullable KnownLine read(JsonIn in) {
    if (in.has("azimuth_deg")) {
      if (in.has("bearing_deg")) {
        throw new InputException("azimuth_deg: give either this or bearing_deg");
      }
      return new KnownLine(CommandFields.within(in, "azimuth_deg", 0, 360), true);
    }
    return in.has("bearing_deg")
        ? new KnownLine(CommandFields.within(in, "bearing_deg", 0, 360), false)
        : null;
  }
}
