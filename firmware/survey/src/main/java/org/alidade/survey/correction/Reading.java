package org.alidade.survey.correction;

/**
 * One pointing as the sensors gave it, in either face. A driver fills the same object again for
 * each shot, so it belongs to one thread.
 */
public final class Reading {
  private double horizontal;
  private double vertical;
  private double slope;
  private double tiltAlong;
  private double tiltAcross;
  private double tiltSigma;
  private double tiltCelsius;
  private double levelAlong;
  private double levelAcross;
  private double celsius;
  private double hectopascals;
  private double humidityPercent;
  private double appliedPpm;
  private double appliedPrismConstant;
  private boolean reflectorless;
  private int doubts;

  /** A reading with nothing in it yet. */
  public Reading() {
    clear();
  }

  /** Forgets everything, so that nothing of one shot can pass for the next. */
  public void clear() {
    setAngles(Double.NaN, Double.NaN);
    setSlope(Double.NaN);
    setTilt(0, 0, 0);
    setTiltCelsius(Double.NaN);
    setLevel(Double.NaN, Double.NaN);
    setWeather(Double.NaN, Double.NaN, Double.NaN);
    setApplied(0, 0);
    reflectorless = false;
    doubts = 0;
  }

  /** Sets both circles, in radians. A vertical reading above π is face two. */
  public void setAngles(double horizontal, double vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Sets the slope distance in metres, or NaN for angles only. */
  public void setSlope(double slope) {
    this.slope = slope;
  }

  /**
   * Sets the lean of the standing axis that the angles still contain, in radians. The tilt sensor
   * turns with the alidade, so both components change sign with the face.
   *
   * @param along positive when the top of the axis leans the way that the telescope looks at a
   *     vertical reading of 90°
   * @param across positive when it leans to the right of that
   * @param sigma the standard deviation of each
   */
  public void setTilt(double along, double across, double sigma) {
    tiltAlong = along;
    tiltAcross = across;
    tiltSigma = sigma;
  }

  /**
   * Sets the lean of the standing axis as a bubble would show it, with the signs of {@link
   * #setTilt}. It is information only, and corrects nothing.
   */
  public void setLevel(double along, double across) {
    levelAlong = along;
    levelAcross = across;
  }

  /**
   * Says what the instrument has already put into the distance: slope = bare · (1 + ppm · 10⁻⁶) +
   * prismConstant. Either is NaN if the instrument cannot say; a bare distance meter leaves both 0.
   */
  public void setApplied(double ppm, double prismConstant) {
    appliedPpm = ppm;
    appliedPrismConstant = prismConstant;
  }

  /** Says that the distance is known to be to a surface, to which no prism's constant applies. */
  public void setReflectorless(boolean reflectorless) {
    this.reflectorless = reflectorless;
  }

  /** Marks the reading as usable but doubtful. */
  @SuppressWarnings("EnumOrdinal") // The bits never leave this object.
  public void addDoubt(Doubt doubt) {
    doubts |= 1 << doubt.ordinal();
  }

  /** See {@link #addDoubt}. */
  @SuppressWarnings("EnumOrdinal")
  public boolean has(Doubt doubt) {
    return (doubts & (1 << doubt.ordinal())) != 0;
  }

  /** Sets the air at the instrument; NaN where it was not measured. */
  public void setWeather(double celsius, double hectopascals, double humidityPercent) {
    this.celsius = celsius;
    this.hectopascals = hectopascals;
    this.humidityPercent = humidityPercent;
  }

  /** The horizontal circle, clockwise. */
  public double horizontal() {
    return horizontal;
  }

  /** The vertical circle, from the zenith. */
  public double vertical() {
    return vertical;
  }

  /** The slope distance, or NaN. */
  public double slope() {
    return slope;
  }

  /** See {@link #setTilt}. */
  public double tiltAlong() {
    return tiltAlong;
  }

  /** See {@link #setTilt}. */
  public double tiltAcross() {
    return tiltAcross;
  }

  /** See {@link #setTilt}. */
  public double tiltSigma() {
    return tiltSigma;
  }

  /** Sets the temperature of the tilt sensor. */
  public void setTiltCelsius(double celsius) {
    tiltCelsius = celsius;
  }

  /** The temperature of the tilt sensor, or NaN. */
  public double tiltCelsius() {
    return tiltCelsius;
  }

  /** See {@link #setLevel}; NaN if it is not known. */
  public double levelAlong() {
    return levelAlong;
  }

  /** See {@link #setLevel}; NaN if it is not known. */
  public double levelAcross() {
    return levelAcross;
  }

  /** See {@link #setApplied}. */
  public double appliedPpm() {
    return appliedPpm;
  }

  /** See {@link #setApplied}. */
  public double appliedPrismConstant() {
    return appliedPrismConstant;
  }

  /** See {@link #setReflectorless}. */
  public boolean isReflectorless() {
    return reflectorless;
  }

  /** The air temperature, or NaN. */
  public double celsius() {
    return celsius;
  }

  /** The air pressure at the instrument, or NaN. */
  public double hectopascals() {
    return hectopascals;
  }

  /** The relative humidity, or NaN. */
  public double humidityPercent() {
    return humidityPercent;
  }
}
