package org.alidade.cli.triangulation;

import java.io.IOException;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.geodesy.Decimals;
import org.alidade.geodesy.triangulation.SolvedTriangle;
import org.alidade.geodesy.triangulation.Triangles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade triangulation triangle}. */
@Command(
    name = "triangle",
    description = {
      "Adjust three observed angles, and find the other sides from one.",
      "Reads: " + TriangulationTriangleCommand.READS,
      "Prints: side_a side_b excess_arcsec misclosure_arcsec"
    })
final class TriangulationTriangleCommand extends TriangulationCases {
  static final String READS = "angle_a angle_b angle_c side_c";

  /** Far beyond any instrument's error, and below most slips of a unit. */
  private static final double MAX_MISCLOSURE = Math.toRadians(0.1);

  @Mixin private EarthOption earth;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "exact (the default), legendre or additaments.")
  private Triangles.Method method = Triangles.Method.EXACT;

  private final SolvedTriangle solved = new SolvedTriangle();

  @Override
  public Integer call() throws IOException {
    Triangles triangles = new Triangles(earth.meanRadius());
    return answer(READS, (given, line) -> solve(triangles, given, line));
  }

  private void solve(Triangles triangles, double[] given, AnswerWriter line) {
    triangles.solve(
        method,
        innerAngle("angle_a", given[0]),
        innerAngle("angle_b", given[1]),
        innerAngle("angle_c", given[2]),
        metres("side_c", given[3], 0, Triangles.MAX_SIDE),
        solved);
    if (Double.isNaN(solved.misclosure())) {
      throw new InputException(
          "These make no triangle with sides up to 1000 km. Check that side_c is opposite angle_c");
    }
    if (Math.abs(solved.misclosure()) > MAX_MISCLOSURE) {
      throw new InputException(
          "The angles misclose by "
              + Decimals.of(Math.toDegrees(solved.misclosure()), 4)
              + " degrees, and the limit is 0.1. Give decimal degrees, not gon or minutes");
    }
    decimals.appendLength(line, solved.sideA()).append(' ');
    decimals.appendLength(line, solved.sideB()).append(' ');
    appendSeconds(line, solved.excess()).append(' ');
    appendSeconds(line, solved.misclosure());
  }
}
