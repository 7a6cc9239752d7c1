package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.cli.console.EllipsoidOption;
import org.alidade.geodesy.triangulation.NormalArcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alidade triangulation radius}. */
@Command(
    name = "radius",
    description = {
      "The radius of curvature in an azimuth.",
      "Reads: " + TriangulationRadiusCommand.READS,
      "Prints: radius mean_radius"
    })
final class TriangulationRadiusCommand extends TriangulationCases {
  static final String READS = "lat azimuth";

  @Mixin private EllipsoidOption option;

  @Override
  public Integer call() throws IOException {
    var ellipsoid = option.ellipsoid();
    NormalArcs sections = new NormalArcs(ellipsoid);
    return answer(
        READS,
        (given, line) -> {
          double latitude = latitude("lat", given[0]);
          decimals.appendLength(line, sections.radius(latitude, direction("azimuth", given[1])));
          decimals.appendLength(line.append(' '), ellipsoid.meanRadius(latitude));
        });
  }
}
