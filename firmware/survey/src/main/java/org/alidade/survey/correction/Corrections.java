package org.alidade.survey.correction;

import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Turns readings into sights. The axes are treated by exact rotations, so a sight may be as steep
 * as it likes. Immutable and thread-safe; allocates nothing.
 *
 * <p>The tilts of a {@link Reading} are what an accelerometer gives: in the axes of {@link
 * AxisErrors}, the true zenith has x = −sin(across) and y = −sin(along). The instrument is set
 * upright by the shortest rotation, which is about a horizontal axis and the same in both faces.
 *
 * <p>Nothing is corrected twice. What the instrument has {@linkplain Reading#setApplied applied}
 * stands unless there is a value here; then the instrument's is taken out and this one put in. The
 * prism constant and the ppm are each treated so on their own.
 *
 * @param prismConstant metres to add to a bare distance, after the atmospheric correction; NaN to
 *     trust the instrument's. It is not applied to a reflectorless reading
 * @param atmosphere null to trust the instrument's ppm, as a reading without temperature or
 *     pressure also does. One without humidity is taken at 60 %, which costs at most 2 ppm
 * @param head the beam's offsets among these need a distance, and are left in a reading without one
 */
public record Corrections(
    AxisErrors axisErrors, double prismConstant, @Nullable Atmosphere atmosphere, HeadErrors head) {
  /** Takes out only the face and whatever tilt the reading holds. */
  public static final Corrections NONE = new Corrections(AxisErrors.NONE, Double.NaN, null);

  private static final double USUAL_HUMIDITY_PERCENT = 60;

  /** Refuses an infinite constant. */
  public Corrections {
    if (Double.isInfinite(prismConstant)) {
      throw new InputException("the prism constant must be a finite length");
    }
  }

  /** Those of an instrument that has no errors but those of its axes. */
  public Corrections(AxisErrors axisErrors, double prismConstant, @Nullable Atmosphere atmosphere) {
    this(axisErrors, prismConstant, atmosphere, HeadErrors.NONE);
  }

  /** Whether a prism constant would have to be taken out that the instrument did not state. */
  public boolean lacksPrismConstant(Reading in) {
    return replacesPrismConstant(in) && Double.isNaN(in.appliedPrismConstant());
  }

  /** Whether a ppm would have to be taken out that the instrument did not state. */
  public boolean lacksPpm(Reading in) {
    return replacesPpm(in) && Double.isNaN(in.appliedPpm());
  }

  /**
   * Writes the corrected sight, with its direction in [0, 2π) and its zenith angle in [0, π]. The
   * distance is NaN if the reading {@link #lacksPpm} or {@link #lacksPrismConstant}.
   */
  public void apply(Reading in, Sight out) {
    double slope = in.slope();
    double ppm = in.appliedPpm();
    double constant = in.appliedPrismConstant();
    if (atmosphere != null && replacesPpm(in)) {
      // An unstated constant is scaled along with the rest: 34 mm by 100 ppm is 3 µm.
      double unscaled = Double.isNaN(constant) ? 0 : constant;
      double bare = (slope - unscaled) / (1 + ppm * 1e-6);
      ppm = ppm(atmosphere, in);
      slope = bare * (1 + ppm * 1e-6) + unscaled;
    }
    if (replacesPrismConstant(in)) {
      slope += prismConstant - constant;
      constant = prismConstant;
    }
    slope += slope * head.meterScale() + head.meterZero();
    double horizontal = head.horizontal(in.horizontal());
    double vertical = Angles.positive(head.vertical(in.vertical()) - axisErrors.index());
    boolean faceTwo = vertical > Math.PI;
    if (isAskew(in)) {
      rotate(in, horizontal, vertical, slope, out);
    } else if (faceTwo) {
      out.set(Angles.positive(horizontal - Math.PI), 2 * Math.PI - vertical, slope);
    } else {
      out.set(Angles.positive(horizontal), vertical, slope);
    }
    out.setApplied(faceTwo, ppm, constant, in.tiltSigma());
  }

  private boolean replacesPrismConstant(Reading in) {
    return !Double.isNaN(prismConstant) && !in.isReflectorless();
  }

  private boolean replacesPpm(Reading in) {
    return atmosphere != null && !Double.isNaN(in.celsius() + in.hectopascals());
  }

  private static double ppm(Atmosphere atmosphere, Reading in) {
    double humidity = in.humidityPercent();
    return atmosphere.ppm(
        in.celsius(),
        in.hectopascals(),
        Double.isNaN(humidity) ? USUAL_HUMIDITY_PERCENT : humidity);
  }

  private boolean isAskew(Reading in) {
    return axisErrors.collimation() != 0
        || axisErrors.tiltingAxis() != 0
        || head.offset() != 0
        || in.tiltAlong() != 0
        || in.tiltAcross() != 0;
  }

  private void rotate(Reading in, double horizontal, double vertical, double slope, Sight out) {
    double sinC = Math.sin(axisErrors.collimation());
    double cosC = Math.cos(axisErrors.collimation());
    double sinI = Math.sin(axisErrors.tiltingAxis());
    double cosI = Math.cos(axisErrors.tiltingAxis());
    double raised = cosC * Math.cos(vertical);
    double x = raised * sinI + sinC * cosI;
    double y = cosC * Math.sin(vertical);
    double z = raised * cosI - sinC * sinI;
    double range = slope;
    if (head.offset() != 0 && slope > 0) {
      double lift = head.beamUp() * Math.sin(vertical);
      x = slope * x + head.beamRight() * cosI + lift * sinI;
      y = slope * y - head.beamUp() * Math.cos(vertical) + head.axisAhead();
      z = slope * z - head.beamRight() * sinI + lift * cosI;
      range = Math.sqrt(x * x + y * y + z * z);
    }

    // Rodrigues' rotation that takes (0, 0, 1) to the standing axis (across, along, upright).
    double across = Math.sin(in.tiltAcross());
    double along = Math.sin(in.tiltAlong());
    double upright = Math.sqrt(1 - across * across - along * along);
    double downhill = across * x + along * y;
    double shift = z - downhill / (1 + upright);
    double right = x + across * shift;
    double ahead = y + along * shift;
    double up = upright * z - downhill;

    out.set(
        Angles.positive(horizontal + Math.atan2(right, ahead)),
        Math.atan2(Math.sqrt(right * right + ahead * ahead), up),
        range);
  }
}
