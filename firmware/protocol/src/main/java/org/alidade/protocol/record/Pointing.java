package org.alidade.protocol.record;

import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * One pointing, before and after the instrument corrections.
 *
 * @param prism the name of the device's prism at the time, or null
 */
public record Pointing(RawReading raw, CorrectedSight corrected, @Nullable String prism) {
  /** To no named prism. */
  public Pointing(RawReading raw, CorrectedSight corrected) {
    this(raw, corrected, null);
  }

  /** Reads {@code raw} and {@code corrected}. */
  public static Pointing read(JsonIn in) {
    return new Pointing(
        RawReading.read(in.object("raw")),
        CorrectedSight.read(in.object("corrected")),
        in.has("prism") ? in.text("prism") : null);
  }

  /** The same readings, to a target this many metres over its mark. */
  public Pointing withTargetHeight(double metres) {
    return new Pointing(
        new RawReading(
            raw.hzDeg(), raw.vDeg(), raw.slopeM(), metres, raw.tilt(), raw.air(), raw.applied()),
        corrected,
        prism);
  }

  /** The same readings, to a prism whose constant is this many metres. */
  public Pointing withPrismConstant(double metres) {
    if (Double.isNaN(corrected.slopeM()) || metres == corrected.prismConstantM()) {
      return this;
    }
    if (Double.isNaN(corrected.prismConstantM())) {
      throw new InputException(
          "prism_constant_mm: the instrument did not say which constant it had applied");
    }
    double slope = corrected.slopeM() + metres - corrected.prismConstantM();
    return new Pointing(
        raw,
        new CorrectedSight(
            corrected.hzDeg(), corrected.vDeg(), slope, corrected.ppm(), metres, corrected.axes()));
  }

  /** Whether it was read in face two. */
  public boolean isFaceTwo() {
    return raw.vDeg() > 180;
  }

  /** Writes {@code raw} and {@code corrected}. */
  public void write(JsonOut out) {
    out.object("raw", raw::write).object("corrected", corrected::write).text("prism", prism);
  }
}
