package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.triangulation.Centring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alidade triangulation centre}. */
@Command(
    name = "centre",
    description = {
      "Reduce a direction to the centre of an eccentric station or target.",
      "Reads: " + TriangulationCentreCommand.READS,
      "The angle is at the eccentric point, clockwise from the centre to the far end.",
      "Prints: direction correction_arcsec centred_distance"
    })
final class TriangulationCentreCommand extends TriangulationCases {
  static final String READS = "direction angle eccentricity distance";

  /** Where the given distance to the far end begins. */
  enum From {
    CENTRE,
    ECCENTRIC
  }

  @Option(names = "--method", paramLabel = "NAME", description = METHODS)
  private Method method = Method.EXACT;

  @Option(
      names = "--distance-from",
      paramLabel = "POINT",
      required = true,
      description = "centre, or eccentric for a distance measured at the eccentric point.")
  private From from = From.CENTRE;

  @Override
  public Integer call() throws IOException {
    return answer(READS, this::reduce);
  }

  private void reduce(double[] given, AnswerWriter line) {
    double direction = direction("direction", given[0]);
    double angle = direction("angle", given[1]);
    double eccentricity = metres("eccentricity", given[2], 0, 1e6);
    double distance = metres("distance", given[3], 0, 1e6);
    double centred =
        from == From.CENTRE ? distance : Centring.centredDistance(angle, eccentricity, distance);
    if (eccentricity >= Math.min(distance, centred)) {
      throw new InputException(
          "The far end must be further away than the eccentricity. Give the eccentricity first");
    }
    double correction =
        method == Method.EXACT
            ? Centring.correction(angle, eccentricity, centred)
            : Centring.correctionByBohnenberger(angle, eccentricity, centred);
    decimals.appendDegrees(line, Angles.positive(direction + correction));
    appendSeconds(line.append(' '), correction).append(' ');
    decimals.appendLength(line, centred);
  }
}
