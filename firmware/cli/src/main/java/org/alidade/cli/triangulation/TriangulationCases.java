package org.alidade.cli.triangulation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.AnswerWriter;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the {@code triangulation} commands share: cases of metres and decimal degrees. */
abstract class TriangulationCases implements Callable<Integer> {
  /** The choice of {@code --method} where there is one classical formula. */
  enum Method {
    EXACT,
    BOHNENBERGER
  }

  static final String METHODS = "exact (the default) or bohnenberger.";

  @Spec private CommandSpec spec;
  @Mixin DecimalsOption decimals;

  @Parameters(
      paramLabel = "NUMBER",
      description = "One case, in metres and decimal degrees. If left out, a case a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  /** Answers every case. {@code names} has a word for each of its numbers. */
  final Integer answer(String names, CaseReader.Calculation calculation) throws IOException {
    new CaseReader(spec, calculation, names.split(" ", -1)).run(arguments);
    return 0;
  }

  final AnswerWriter appendSeconds(AnswerWriter line, double radians) {
    return decimals.appendArcSeconds(line, radians);
  }

  static double within(String name, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          name + " must be from " + (long) least + " to " + (long) most + " " + unit);
    }
    return value;
  }

  static double metres(String name, double value, double least, double most) {
    return within(name, value, least, most, "metres");
  }

  static double latitude(String name, double degrees) {
    return Math.toRadians(within(name, degrees, -90, 90, "degrees"));
  }

  static double direction(String name, double degrees) {
    return Math.toRadians(within(name, degrees, -360, 360, "degrees"));
  }

  static double innerAngle(String name, double degrees) {
    return Math.toRadians(within(name, degrees, 0, 180, "degrees"));
  }
}
