package org.alidade.cli.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.geodesy.grid.Grid;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands for lines in a grid share: the grid, the cases, and their refusal. */
final class GridCases {
  /** The {@code --method} of a calculation that has one classical form. */
  enum Method {
    EXACT,
    KRUEGER
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private GridOption crs;

  @Parameters(
      paramLabel = "NUMBERS",
      hideParamSyntax = true,
      description =
          "One case, with lengths in the grid's unit. If left out, a case a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  Grid grid() {
    return crs.grid();
  }

  int run(CaseReader.Calculation calculation, String... names) throws IOException {
    new CaseReader(command, calculation, names).run(arguments);
    return 0;
  }

  static InputException outOfRange(Grid grid, boolean exact) {
    return new InputException(
        (exact
                ? "This is too far outside " + grid.crs() + " to be computed. Check"
                : "The series hold for lines up to 300 km, within 1000 km of the central meridian."
                    + " Use --method exact, or check")
            + " the unit ("
            + grid.unit().symbol()
            + "), the order of the axes, and for a zone number in front of the easting");
  }
}
