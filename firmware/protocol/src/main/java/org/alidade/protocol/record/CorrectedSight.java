package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * The line of sight in face one, with the ppm and the prism constant that its distance holds, and
 * the errors of the axes that were taken out.
 */
public record CorrectedSight(
    double hzDeg,
    double vDeg,
    double slopeM,
    double ppm,
    double prismConstantM,
    AxisCorrections axes) {

  /** With no errors of the axes taken out. */
  public CorrectedSight(
      double hzDeg, double vDeg, double slopeM, double ppm, double prismConstantM) {
    this(hzDeg, vDeg, slopeM, ppm, prismConstantM, AxisCorrections.NONE);
  }

  static CorrectedSight read(JsonIn in) {
    return new CorrectedSight(
        in.number("hz_deg"),
        in.number("v_deg"),
        in.numberOrNaN("slope_m"),
        in.numberOrNaN("ppm"),
        in.numberOrNaN("prism_constant_m"),
        in.has("axes") ? AxisCorrections.read(in.object("axes")) : AxisCorrections.NONE);
  }

  void write(JsonOut out) {
    out.number("hz_deg", hzDeg, MessageFormat.DEGREES)
        .number("v_deg", vDeg, MessageFormat.DEGREES)
        .number("slope_m", slopeM, MessageFormat.LENGTH)
        .number("ppm", ppm, MessageFormat.SMALL)
        .number("prism_constant_m", prismConstantM, MessageFormat.LENGTH);
    if (!axes.equals(AxisCorrections.NONE)) {
      out.object("axes", axes::write);
    }
  }
}
