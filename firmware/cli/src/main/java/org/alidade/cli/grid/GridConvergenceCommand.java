package org.alidade.cli.grid;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.line.Convergence;
import org.alidade.geodesy.line.Convergences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade grid convergence}. */
@Command(
    name = "convergence",
    description = {
      "Gauss's and the geodetic (Soldner) convergence in a transverse Mercator grid.",
      "Reads: easting northing",
      "Prints: gauss_deg geodetic_deg difference_arcsec"
    })
final class GridConvergenceCommand implements Callable<Integer> {
  @Mixin private GridCases cases;
  @Mixin private DecimalsOption decimals;

  @Option(names = "--method", paramLabel = "NAME", description = "exact (the default) or krueger.")
  private GridCases.Method method = GridCases.Method.EXACT;

  @Override
  public Integer call() throws IOException {
    Grid grid = cases.grid();
    Convergences convergences = new Convergences(grid);
    Convergence convergence = new Convergence();
    boolean exact = method == GridCases.Method.EXACT;
    double unit = grid.unit().metres();
    return cases.run(
        (given, text) -> {
          if (exact) {
            convergences.exact(given[0] * unit, given[1] * unit, convergence);
          } else {
            convergences.krueger(given[0] * unit, given[1] * unit, convergence);
          }
          if (Double.isNaN(convergence.geodetic())) {
            throw GridCases.outOfRange(grid, exact);
          }
          decimals.appendDegrees(text, convergence.gauss()).append(' ');
          decimals.appendDegrees(text, convergence.geodetic()).append(' ');
          decimals.appendArcSeconds(text, convergence.difference());
        },
        "easting",
        "northing");
  }
}
