package org.alidade.fieldbook.jobxml;

import org.alidade.fieldbook.xml.XmlElement;

/**
 * An AtmosphereRecord.
 *
 * @param raw whether the distances still lack the ppm
 * @param density pressure over absolute temperature, in hPa/K
 * @param bend refraction less curvature, each as switched: the controller adds bend · slope / 2R to
 *     the zenith angle and then works on a plane
 */
record AtmosphereRecord(double ppm, boolean raw, double density, double bend) {
  static final AtmosphereRecord NONE = new AtmosphereRecord(0, false, Double.NaN, 0);

  static AtmosphereRecord of(XmlElement record) {
    // Before schema 5.2 one coefficient, if given, turned both corrections on.
    double old = record.number("Refraction", 0);
    double refraction =
        record.flag("ApplyRefractionCorrection", old != 0)
            ? record.number("RefractionCoefficient", old)
            : 0;
    if (Math.abs(refraction) > 1) {
      throw record.refusal("the refraction coefficient must lie between -1 and 1");
    }
    return new AtmosphereRecord(
        record.number("PPM", 0),
        record.flag("ApplyPPMToRawDistances", true),
        density(record),
        refraction - (record.flag("ApplyEarthCurvatureCorrection", old != 0) ? 1 : 0));
  }

  /**
   * What is still due on a shot, which may have its own weather. The instrument's formula is ppm =
   * RefractiveIndex − CarrierWavelength · density.
   */
  double ppm(XmlElement shot, double carrierWavelength) {
    double change = carrierWavelength * (density - density(shot));
    return raw ? ppm + (Double.isFinite(change) ? change : 0) : 0;
  }

  private static double density(XmlElement record) {
    return record.number("Pressure") / (273.15 + record.number("Temperature"));
  }
}
