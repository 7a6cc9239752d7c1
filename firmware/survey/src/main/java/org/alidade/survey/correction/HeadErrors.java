package org.alidade.survey.correction;

/**
 * The errors that a home-built head has besides those of its {@link AxisErrors}, in radians and
 * metres. Of circle readings H and V, the horizontal circle reads too much by hSin · sin H + hCos ·
 * cos H + hSin2 · sin 2H + hCos2 · cos 2H, and the vertical by vSin · sin V + vCos · cos V.
 *
 * @param beamRight how far to the right of the axes the beam starts, in face one
 * @param beamUp how far above them
 * @param axisAhead how far the tilting axis lies ahead of the standing axis
 * @param meterZero what is added to every distance, whatever the target
 * @param meterScale likewise, as a ratio
 */
public record HeadErrors(
    double hSin,
    double hCos,
    double hSin2,
    double hCos2,
    double vSin,
    double vCos,
    double beamRight,
    double beamUp,
    double axisAhead,
    double meterZero,
    double meterScale) {
  /** A perfect head, or an instrument that corrects its own readings. */
  public static final HeadErrors NONE = ofMeter(0, 0);

  /** A head that is perfect but for its distance meter. */
  public static HeadErrors ofMeter(double zero, double scale) {
    return new HeadErrors(0, 0, 0, 0, 0, 0, 0, 0, 0, zero, scale);
  }

  /** How far from the meeting of the axes the beam starts, at most. */
  public double offset() {
    return Math.sqrt(beamRight * beamRight + beamUp * beamUp) + Math.abs(axisAhead);
  }

  double horizontal(double reading) {
    if (hSin == 0 && hCos == 0 && hSin2 == 0 && hCos2 == 0) {
      return reading;
    }
    double sin = Math.sin(reading);
    double cos = Math.cos(reading);
    return reading
        - hSin * sin
        - hCos * cos
        - hSin2 * 2 * sin * cos
        - hCos2 * (cos * cos - sin * sin);
  }

  double vertical(double reading) {
    return vSin == 0 && vCos == 0
        ? reading
        : reading - vSin * Math.sin(reading) - vCos * Math.cos(reading);
  }
}
