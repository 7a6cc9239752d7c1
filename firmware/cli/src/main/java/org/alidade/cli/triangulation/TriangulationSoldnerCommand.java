package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.triangulation.SoldnerEnd;
import org.alidade.geodesy.triangulation.SoldnerSteps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade triangulation soldner}. */
@Command(
    name = "soldner",
    description = {
      "Carry Soldner coordinates along a line. They count from the origin, which is at --lat.",
      "Reads: " + TriangulationSoldnerCommand.READS,
      "Prints: easting northing back_direction"
    })
final class TriangulationSoldnerCommand extends TriangulationCases {
  static final String READS = "easting northing direction length";

  @Mixin private EarthOption earth;

  @Option(names = "--method", paramLabel = "NAME", description = METHODS)
  private Method method = Method.EXACT;

  private final SoldnerEnd end = new SoldnerEnd();

  @Override
  public Integer call() throws IOException {
    SoldnerSteps steps = new SoldnerSteps(earth.ellipsoid(), earth.latitude());
    return answer(READS, (given, line) -> step(steps, given, line));
  }

  private void step(SoldnerSteps steps, double[] given, AnswerWriter line) {
    double most = SoldnerSteps.MAX_LENGTH;
    double easting = metres("easting", given[0], -most, most);
    double northing =
        metres("northing", given[1], -SoldnerSteps.MAX_NORTHING, SoldnerSteps.MAX_NORTHING);
    double direction = direction("direction", given[2]);
    double length = metres("length", given[3], 0, most);
    if (method == Method.EXACT) {
      steps.step(easting, northing, direction, length, end);
    } else {
      steps.stepBySeries(easting, northing, direction, length, end);
    }
    decimals.appendLength(line, end.easting()).append(' ');
    decimals.appendLength(line, end.northing()).append(' ');
    decimals.appendDegrees(line, end.backDirection());
  }
}
