package org.alidade.protocol.record;

import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/** A local job's scale factor, and whether it allows for the earth's curvature. */
public record LocalPlane(double scale, boolean curvature) {
  /** Reads {@code scale} and {@code curvature}, or gives null where a record has none. */
  static @Nullable LocalPlane read(JsonIn in) {
    return in.has("scale") ? new LocalPlane(in.number("scale"), in.bool("curvature", true)) : null;
  }

  void write(JsonOut out) {
    out.number("scale", scale).bool("curvature", curvature);
  }
}
