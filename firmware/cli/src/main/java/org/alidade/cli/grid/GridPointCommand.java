package org.alidade.cli.grid;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.krueger.PointMethod;
import org.alidade.geodesy.projection.Projection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code grid forward} and {@code grid inverse} share: their options, and a pair a case. */
abstract class GridPointCommand implements Callable<Integer> {
  /** Appends the answer to one pair of numbers. */
  interface Conversion {
    void answer(Grid grid, Projection projection, double first, double second, AnswerWriter line);
  }

  @Spec private CommandSpec spec;
  @Mixin private GridOption crs;
  @Mixin DecimalsOption decimals;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. The first is the default; the rest are checks.")
  private PointMethod method = PointMethod.EXACT;

  @Option(names = "--names", description = "Each line begins with a name, even if it is a number.")
  private boolean named;

  /** Between the two coordinates of an answer. */
  char separator = ' ';

  /** Whether the case is a point of a list, which gets no convergence and scale. */
  boolean listed;

  /** Says what the user should know before the first answer. */
  void advise(Grid grid, PrintWriter err) {}

  /** Answers every pair. {@code names} has a word for each of its two numbers. */
  final int convert(List<String> arguments, Conversion conversion, String... names)
      throws IOException {
    Grid grid = crs.grid();
    Projection projection = projection(grid);
    advise(grid, spec.commandLine().getErr());
    CaseReader.Calculation pair =
        (given, line) -> {
          separator = ' ';
          listed = false;
          conversion.answer(grid, projection, given[0], given[1], line);
        };
    CaseReader.Position point =
        (given, between, line) -> {
          separator = between;
          listed = true;
          conversion.answer(grid, projection, given[0], given[1], line);
        };
    new CaseReader(spec, pair, names).withPoints(point, named).run(arguments);
    return 0;
  }

  private Projection projection(Grid grid) {
    try {
      return method.in(grid);
    } catch (InputException e) {
      throw e.at("--method " + method);
    }
  }

  /** Refuses a series' NaN; the grid's own is for the command to explain. */
  final void refuseBeyondSeries(double result) {
    if (method != PointMethod.EXACT && Double.isNaN(result)) {
      throw new InputException(
          "The series hold within 12 degrees of the central meridian. Use --method exact");
    }
  }
}
