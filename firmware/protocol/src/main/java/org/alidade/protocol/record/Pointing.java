package org.alidade.protocol.record;

import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** One pointing, before and after the instrument corrections. */
public record Pointing(RawReading raw, CorrectedSight corrected) {
  /** Reads {@code raw} and {@code corrected}. */
  public static Pointing read(JsonIn in) {
    return new Pointing(
        RawReading.read(in.object("raw")), CorrectedSight.read(in.object("corrected")));
  }

  /** The same readings, to a target this many metres over its mark. */
  public Pointing withTargetHeight(double metres) {
    return new Pointing(
        new RawReading(
            raw.hzDeg(), raw.vDeg(), raw.slopeM(), metres, raw.tilt(), raw.air(), raw.applied()),
        corrected);
  }

  /** Writes {@code raw} and {@code corrected}. */
  public void write(JsonOut out) {
    out.object("raw", raw::write).object("corrected", corrected::write);
  }
}
