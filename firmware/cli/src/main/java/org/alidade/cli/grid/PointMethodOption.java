package org.alidade.cli.grid;

import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.krueger.PointMethod;
import org.alidade.geodesy.projection.Projection;
import picocli.CommandLine.Option;

/** The {@code --method} option of {@code grid forward} and {@code grid inverse}. */
final class PointMethodOption {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. The first is the default; the rest are checks.")
  private PointMethod method = PointMethod.EXACT;

  Projection in(Grid grid) {
    try {
      return method.in(grid);
    } catch (InputException e) {
      throw e.at("--method " + method);
    }
  }

  /** Refuses a series' NaN; the grid's own is for the command to explain. */
  void refuseBeyondSeries(double result) {
    if (method != PointMethod.EXACT && Double.isNaN(result)) {
      throw new InputException(
          "The series hold within 12 degrees of the central meridian. Use --method exact");
    }
  }
}
