package org.alidade.cli.grid;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.line.ImageCurve;
import org.alidade.geodesy.line.ImageCurves;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade grid curve}. */
@Command(
    name = "curve",
    description = {
      "How far a geodesic lies to the right of its chord, and where it crosses it.",
      "Reads: e1 n1 e2 n2",
      "Prints: offset largest_offset, then the fraction of the chord at each crossing"
    })
final class GridCurveCommand implements Callable<Integer> {
  @Mixin private GridCases cases;
  @Mixin private DecimalsOption decimals;

  @Option(names = "--method", paramLabel = "NAME", description = "exact (the default) or krueger.")
  private GridCases.Method method = GridCases.Method.EXACT;

  @Option(
      names = "--at",
      paramLabel = "FRACTION",
      description = "Where on the chord to take the offset, from 0 to 1 (default 0.5).")
  private double at = 0.5;

  @Override
  public Integer call() throws IOException {
    if (!(at >= 0 && at <= 1)) {
      throw new InputException("--at must be from 0 (point 1) to 1 (point 2), not " + at);
    }
    Grid grid = cases.grid();
    boolean exact = method == GridCases.Method.EXACT;
    ImageCurves curves = exact ? ImageCurves.exact(grid) : ImageCurves.krueger(grid);
    ImageCurve curve = new ImageCurve();
    double unit = grid.unit().metres();
    return cases.run(
        (given, text) -> {
          curves.trace(given[0] * unit, given[1] * unit, given[2] * unit, given[3] * unit, curve);
          double offset = curves.offset(curve, at);
          if (Double.isNaN(offset + curve.largestOffset())) {
            throw GridCases.outOfRange(grid, exact);
          }
          decimals.appendLength(text, offset / unit).append(' ');
          decimals.appendLength(text, curve.largestOffset() / unit);
          for (int i = 0; i < curve.crossingCount(); i++) {
            decimals.appendLength(text.append(' '), curve.crossing(i));
          }
        },
        "e1",
        "n1",
        "e2",
        "n2");
  }
}
