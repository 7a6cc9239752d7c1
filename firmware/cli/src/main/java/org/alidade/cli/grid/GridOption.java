package org.alidade.cli.grid;

import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import picocli.CommandLine.Option;

/** The {@code --crs} option of a command that needs a projection. */
final class GridOption {
  @Option(
      names = "--crs",
      required = true,
      paramLabel = "CRS",
      description = "The grid: a code such as EPSG:25832, or a PROJ string.")
  private String crs = "";

  Grid grid() {
    return parse("--crs", crs);
  }

  /** The grid that {@code option} names. */
  static Grid parse(String option, String crs) {
    try {
      return Grid.of(crs);
    } catch (InputException e) {
      throw e.at(option);
    }
  }
}
