package org.alidade.cli.survey;

import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.station.Precision;
import picocli.CommandLine.Option;

/** The options that weight a field book's sights, and say how the result is tested. */
final class PrecisionOptions {

  @Option(
      names = "--sigma-direction",
      paramLabel = "ARCSEC",
      description = "Of a direction (default: 5).")
  private double direction = Precision.DEFAULT.direction() / Angles.ARC_SECOND;

  @Option(
      names = "--sigma-zenith",
      paramLabel = "ARCSEC",
      description = "Of a zenith angle (default: 5).")
  private double zenith = Precision.DEFAULT.zenith() / Angles.ARC_SECOND;

  @Option(
      names = "--sigma-distance",
      paramLabel = "MM",
      description = "Of a distance (default: 2).")
  private double distance = Precision.DEFAULT.distanceConstant() * 1e3;

  @Option(names = "--sigma-ppm", paramLabel = "PPM", description = "Added to it (default: 2).")
  private double ppm = Precision.DEFAULT.distanceScale() * 1e6;

  @Option(
      names = "--sigma-centring",
      paramLabel = "MM",
      description = "Of instrument and target over their marks (default: 1).")
  private double centring = Precision.DEFAULT.targetCentring() * 1e3;

  @Option(
      names = "--sigma-height",
      paramLabel = "MM",
      description = "Of instrument and target heights (default: 1).")
  private double height = Precision.DEFAULT.targetHeight() * 1e3;

  @Option(
      names = "--sigma-level",
      paramLabel = "MM",
      description = "Of one kilometre of levelling (default: 1).")
  private double levelling = 1;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the global test and the plotted ellipses (default: 0.95).")
  private double level = Confidence.DEFAULT.level();

  @Option(
      names = "--aposteriori",
      description = "Scale the results' standard deviations by the ratio that was found.")
  private boolean aPosteriori;

  Precision precision() {
    double overMark = checked("centring", centring) / 1e3;
    double aboveMark = checked("height", height) / 1e3;
    return new Precision(
        checked("direction", direction) * Angles.ARC_SECOND,
        checked("zenith", zenith) * Angles.ARC_SECOND,
        checked("distance", distance) / 1e3,
        checked("ppm", ppm) / 1e6,
        overMark,
        overMark,
        aboveMark,
        aboveMark);
  }

  double levelling() {
    return Math.max(checked("level", levelling), 1e-3) / 1e3;
  }

  /** In words, for the report. */
  String describe() {
    return "Standard deviations: direction %s″, zenith angle %s″, distance %s mm + %s ppm, centring %s mm, heights %s mm, levelling %s mm per root km"
        .formatted(
            Stream.of(direction, zenith, distance, ppm, centring, height, levelling)
                .map(value -> Decimals.of(value, 2))
                .toArray());
  }

  Confidence confidence() {
    if (!(level > 0 && level < 1)) {
      throw new InputException("--confidence must lie between 0 and 1, such as 0.95");
    }
    return new Confidence(level, aPosteriori);
  }

  private static double checked(String what, double sigma) {
    if (!(sigma >= 0 && sigma <= 10_000)) {
      throw new InputException("--sigma-" + what + " must be from 0 to 10000");
    }
    return sigma;
  }
}
