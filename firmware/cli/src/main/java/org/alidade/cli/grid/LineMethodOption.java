package org.alidade.cli.grid;

import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.line.GridLine;
import org.alidade.geodesy.line.GridLines;
import org.alidade.geodesy.line.LineMethod;
import picocli.CommandLine.Option;

/** The {@code --method} option of {@code grid line} and {@code grid direct}. */
final class LineMethodOption {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. The first is the default; the rest are checks.")
  private LineMethod method = LineMethod.EXACT;

  GridLines in(Grid grid) {
    try {
      return method.in(grid);
    } catch (InputException e) {
      throw e.at("--method " + method);
    }
  }

  void refuseIfUndefined(GridLine line, Grid grid) {
    if (!line.isDefined()) {
      throw GridCases.outOfRange(grid, method == LineMethod.EXACT);
    }
  }
}
