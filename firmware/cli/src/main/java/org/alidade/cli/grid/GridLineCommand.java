package org.alidade.cli.grid;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.line.GridLine;
import org.alidade.geodesy.line.GridLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade grid line}. */
@Command(
    name = "line",
    description = {
      "The distance and arc-to-chord reductions of a line between two grid points.",
      "Reads: e1 n1 e2 n2",
      "Prints: geodesic chord psi1_arcsec psi2_arcsec"
    })
final class GridLineCommand implements Callable<Integer> {
  @Mixin private GridCases cases;
  @Mixin private LineMethodOption method;
  @Mixin private DecimalsOption decimals;

  @Option(
      names = "--azimuths",
      description = "Also print bearing_deg azimuth1_deg azimuth2_deg, the last looking forward.")
  private boolean azimuths;

  @Override
  public Integer call() throws IOException {
    Grid grid = cases.grid();
    GridLines lines = method.in(grid);
    GridLine line = new GridLine();
    double unit = grid.unit().metres();
    return cases.run(
        (given, text) -> {
          lines.inverse(given[0] * unit, given[1] * unit, given[2] * unit, given[3] * unit, line);
          method.refuseIfUndefined(line, grid);
          print(line, unit, text);
        },
        "e1",
        "n1",
        "e2",
        "n2");
  }

  private void print(GridLine line, double unit, AnswerWriter text) {
    decimals.appendLength(text, line.geodesic() / unit).append(' ');
    decimals.appendLength(text, line.chord() / unit).append(' ');
    decimals.appendArcSeconds(text, line.psi1()).append(' ');
    decimals.appendArcSeconds(text, line.psi2());
    if (azimuths) {
      decimals.appendDegrees(text.append(' '), line.bearing());
      decimals.appendDegrees(text.append(' '), line.azimuth1());
      decimals.appendDegrees(text.append(' '), line.azimuth2());
    }
  }
}
