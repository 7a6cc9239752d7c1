package org.alidade.survey.head;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Reading;

/**
 * How a head's sensors turned out to be mounted, compared with what its configuration says.
 * Immutable; allocates nothing.
 *
 * @param verticalZero what the vertical circle shows at the zenith, once its sense is right
 * @param tiltSwapped whether the tilt sensor's two axes are each other's
 * @param alongZero the lean that is shown when plumb, once axes and senses are right
 * @param celsius the tilt sensor's temperature when its zeros were found, or NaN
 */
public record HeadMounting(
    boolean horizontalReversed,
    boolean verticalReversed,
    double verticalZero,
    boolean tiltSwapped,
    boolean alongReversed,
    boolean acrossReversed,
    double alongZero,
    double acrossZero,
    double celsius) {
  /** Just as configured. */
  public static final HeadMounting AS_CONFIGURED =
      new HeadMounting(false, false, 0, false, false, false, 0, 0, Double.NaN);

  /**
   * The maker's limit comes to 20″ a kelvin, and any drift within it is taken as equally likely.
   */
  private static final double DRIFT_SIGMA = Angles.ofArcseconds(20 / Math.sqrt(3));

  /** Puts a reading right, and widens its tilt's sigma by what the zeros may have drifted. */
  public void apply(Reading reading) {
    reading.setAngles(
        Angles.positive(horizontalReversed ? -reading.horizontal() : reading.horizontal()),
        Angles.positive(
            (verticalReversed ? -reading.vertical() : reading.vertical()) - verticalZero));
    double along = tiltSwapped ? reading.tiltAcross() : reading.tiltAlong();
    double across = tiltSwapped ? reading.tiltAlong() : reading.tiltAcross();
    double drift = DRIFT_SIGMA * (reading.tiltCelsius() - celsius);
    double sigma = reading.tiltSigma();
    reading.setTilt(
        (alongReversed ? -along : along) - alongZero,
        (acrossReversed ? -across : across) - acrossZero,
        Double.isNaN(drift) ? sigma : Math.sqrt(sigma * sigma + drift * drift));
  }

  /** Whether a calibration under the one holds under the other. */
  public boolean hasCirclesOf(HeadMounting other) {
    return horizontalReversed == other.horizontalReversed
        && verticalReversed == other.verticalReversed
        && verticalZero == other.verticalZero;
  }

  /**
   * The same with the tilt zeros that these groups of readings show. Within a group the base stood
   * still while the alidade was turned by about half a turn or more.
   */
  public HeadMounting withZerosFrom(List<List<HeadReading>> groups) {
    HeadMounting bare = withZeros(0, 0, Double.NaN);
    double along = 0;
    double across = 0;
    for (List<HeadReading> group : groups) {
      List<Reading> all = group.stream().map(each -> each.mounted(bare)).toList();
      // In complex numbers, along + i across = zero + lean · e^(−iH): a straight line to fit.
      double cos = mean(all, r -> Math.cos(r.horizontal()));
      double sin = mean(all, r -> Math.sin(r.horizontal()));
      double a = mean(all, Reading::tiltAlong);
      double b = mean(all, Reading::tiltAcross);
      double spread = 1 - cos * cos - sin * sin;
      double re =
          mean(
                  all,
                  r ->
                      (r.tiltAlong() - a) * Math.cos(r.horizontal())
                          - (r.tiltAcross() - b) * Math.sin(r.horizontal()))
              / spread;
      double im =
          mean(
                  all,
                  r ->
                      (r.tiltAlong() - a) * Math.sin(r.horizontal())
                          + (r.tiltAcross() - b) * Math.cos(r.horizontal()))
              / spread;
      along += (a - re * cos - im * sin) / groups.size();
      across += (b - im * cos + re * sin) / groups.size();
    }
    return withZeros(
        along, across, mean(groups.stream().flatMap(List::stream).toList(), HeadReading::celsius));
  }

  private HeadMounting withZeros(double along, double across, double temperature) {
    return new HeadMounting(
        horizontalReversed,
        verticalReversed,
        verticalZero,
        tiltSwapped,
        alongReversed,
        acrossReversed,
        along,
        across,
        temperature);
  }

  private static <T> double mean(List<T> all, ToDoubleFunction<T> value) {
    return all.stream().mapToDouble(value).average().orElseThrow();
  }
}
