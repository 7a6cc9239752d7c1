package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.triangulation.Horizons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade triangulation horizon}. */
@Command(
    name = "horizon",
    description = {
      "Carry a level length from one height above the ellipsoid to another.",
      "Reads: " + TriangulationHorizonCommand.READS,
      "Prints: length factor"
    })
final class TriangulationHorizonCommand extends TriangulationCases {
  static final String READS = "length azimuth from_height to_height";

  @Mixin private EarthOption earth;

  @Option(names = "--method", paramLabel = "NAME", description = METHODS)
  private Method method = Method.EXACT;

  @Override
  public Integer call() throws IOException {
    Horizons horizons = new Horizons(earth.ellipsoid(), earth.latitude());
    return answer(READS, (given, line) -> reduce(horizons, given, line));
  }

  private void reduce(Horizons horizons, double[] given, AnswerWriter line) {
    double length = metres("length", given[0], 0, 1e6);
    double azimuth = direction("azimuth", given[1]);
    double from = metres("from_height", given[2], -20_000, 20_000);
    double to = metres("to_height", given[3], -20_000, 20_000);
    double factor =
        method == Method.EXACT
            ? horizons.factor(azimuth, from, to)
            : horizons.factorByBohnenberger(from, to);
    decimals.appendLength(line, length * factor).append(' ');
    decimals.appendScale(line, factor);
  }
}
