package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** What the sensors read, before any correction of ours; NaN where nothing was measured. */
public record RawReading(
    double hzDeg,
    double vDeg,
    double slopeM,
    double targetHeightM,
    Tilt tilt,
    Air air,
    Applied applied) {

  /** What the instrument had already put into the distance, and whether that was to a surface. */
  public record Applied(double ppm, double prismConstantM, boolean reflectorless) {}

  /**
   * The lean of the standing axis that is still in the angles.
   *
   * @param levelAlongArcsec with the next, what a compensator showed that has already taken it out;
   *     or NaN
   */
  public record Tilt(
      double alongArcsec,
      double acrossArcsec,
      double sigmaArcsec,
      double levelAlongArcsec,
      double levelAcrossArcsec) {
    /** With no word from a compensator. */
    public Tilt(double alongArcsec, double acrossArcsec, double sigmaArcsec) {
      this(alongArcsec, acrossArcsec, sigmaArcsec, Double.NaN, Double.NaN);
    }
  }

  /** The air at the instrument. */
  public record Air(double celsius, double hectopascals, double humidityPercent) {}

  static RawReading read(JsonIn in) {
    return new RawReading(
        in.number("hz_deg"),
        in.number("v_deg"),
        in.numberOrNaN("slope_m"),
        in.numberOrNaN("target_height_m"),
        new Tilt(
            in.numberOrNaN("tilt_along_arcsec"),
            in.numberOrNaN("tilt_across_arcsec"),
            in.numberOrNaN("tilt_sigma_arcsec"),
            in.numberOrNaN("level_along_arcsec"),
            in.numberOrNaN("level_across_arcsec")),
        new Air(
            in.numberOrNaN("temperature_c"),
            in.numberOrNaN("pressure_hpa"),
            in.numberOrNaN("humidity_percent")),
        new Applied(
            in.numberOrNaN("ppm"),
            in.numberOrNaN("prism_constant_m"),
            in.bool("reflectorless", false)));
  }

  void write(JsonOut out) {
    out.number("hz_deg", hzDeg, MessageFormat.DEGREES)
        .number("v_deg", vDeg, MessageFormat.DEGREES)
        .number("slope_m", slopeM, MessageFormat.LENGTH)
        .number("target_height_m", targetHeightM, MessageFormat.LENGTH)
        .numberIfKnown("tilt_along_arcsec", tilt.alongArcsec(), MessageFormat.SMALL)
        .numberIfKnown("tilt_across_arcsec", tilt.acrossArcsec(), MessageFormat.SMALL)
        .numberIfKnown("tilt_sigma_arcsec", tilt.sigmaArcsec(), MessageFormat.SMALL)
        .numberIfKnown("level_along_arcsec", tilt.levelAlongArcsec(), 1)
        .numberIfKnown("level_across_arcsec", tilt.levelAcrossArcsec(), 1)
        .numberIfKnown("temperature_c", air.celsius(), 2)
        .numberIfKnown("pressure_hpa", air.hectopascals(), 2)
        .numberIfKnown("humidity_percent", air.humidityPercent(), 1)
        .number("ppm", applied.ppm(), MessageFormat.SMALL)
        .number("prism_constant_m", applied.prismConstantM(), MessageFormat.LENGTH);
    if (applied.reflectorless()) {
      out.bool("reflectorless", true);
    }
  }
}
