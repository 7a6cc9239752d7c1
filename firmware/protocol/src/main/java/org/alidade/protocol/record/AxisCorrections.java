package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/** The errors of an instrument's axes that the device takes out of its readings. */
public record AxisCorrections(
    double collimationArcsec, double indexArcsec, double tiltingAxisArcsec) {
  /** Nothing is taken out. */
  public static final AxisCorrections NONE = new AxisCorrections(0, 0, 0);

  /** Reads the three fields. */
  public static AxisCorrections read(JsonIn in) {
    return new AxisCorrections(
        in.number("collimation_arcsec"),
        in.number("index_arcsec"),
        in.number("tilting_axis_arcsec"));
  }

  /** Writes them. */
  public void write(JsonOut out) {
    out.number("collimation_arcsec", collimationArcsec, MessageFormat.SMALL)
        .number("index_arcsec", indexArcsec, MessageFormat.SMALL)
        .number("tilting_axis_arcsec", tiltingAxisArcsec, MessageFormat.SMALL);
  }
}
