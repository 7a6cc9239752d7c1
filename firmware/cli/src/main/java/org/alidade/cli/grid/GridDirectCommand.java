package org.alidade.cli.grid;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.line.GridLine;
import org.alidade.geodesy.line.GridLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alidade grid direct}. */
@Command(
    name = "direct",
    description = {
      "The grid point at a true azimuth and an ellipsoidal length from another.",
      "Reads: e1 n1 azimuth1_deg geodesic",
      "Prints: e2 n2 azimuth2_deg (looking forward)"
    })
final class GridDirectCommand implements Callable<Integer> {
  private static final double MAX_METRES = 2e7;

  @Mixin private GridCases cases;
  @Mixin private LineMethodOption method;
  @Mixin private DecimalsOption decimals;

  @Override
  public Integer call() throws IOException {
    Grid grid = cases.grid();
    GridLines lines = method.in(grid);
    GridLine line = new GridLine();
    double unit = grid.unit().metres();
    return cases.run(
        (given, text) -> {
          check(given[2], given[3] * unit);
          lines.direct(
              given[0] * unit, given[1] * unit, Math.toRadians(given[2]), given[3] * unit, line);
          method.refuseIfUndefined(line, grid);
          decimals.appendLength(text, line.easting2() / unit).append(' ');
          decimals.appendLength(text, line.northing2() / unit).append(' ');
          decimals.appendDegrees(text, line.azimuth2());
        },
        "e1",
        "n1",
        "azimuth1",
        "geodesic");
  }

  private static void check(double azimuthDegrees, double metres) {
    if (Math.abs(azimuthDegrees) > 360) {
      throw new InputException(
          "azimuth1 must be from -360 to 360 degrees. Give it before the length");
    }
    if (metres < 0 || metres > MAX_METRES) {
      throw new InputException("geodesic must be a length from 0 to 20000 km");
    }
  }
}
