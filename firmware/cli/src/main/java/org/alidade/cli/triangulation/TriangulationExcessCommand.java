package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.geodesy.triangulation.Triangles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade triangulation excess}. */
@Command(
    name = "excess",
    description = {
      "The spherical excess, from two sides and the angle between them.",
      "Reads: " + TriangulationExcessCommand.READS,
      "Prints: excess_arcsec"
    })
final class TriangulationExcessCommand extends TriangulationCases {
  static final String READS = "side_a side_b angle_c";

  @Mixin private EarthOption earth;

  @Option(names = "--method", paramLabel = "NAME", description = METHODS)
  private Method method = Method.EXACT;

  @Override
  public Integer call() throws IOException {
    Triangles triangles = new Triangles(earth.meanRadius());
    return answer(READS, (given, line) -> appendSeconds(line, excess(triangles, given)));
  }

  private double excess(Triangles triangles, double[] given) {
    double a = metres("side_a", given[0], 0, Triangles.MAX_SIDE);
    double b = metres("side_b", given[1], 0, Triangles.MAX_SIDE);
    double angle = innerAngle("angle_c", given[2]);
    return method == Method.EXACT
        ? triangles.excess(a, b, angle)
        : triangles.excessByPlaneArea(a, b, angle);
  }
}
