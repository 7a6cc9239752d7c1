package org.alidade.cli.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.fieldbook.design.DesignFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade design station}. */
@Command(
    name = "station",
    description = {
      "The station and offset of a point.",
      "Reads: easting northing",
      "Prints: station offset"
    })
final class DesignStationCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private DecimalsOption decimals;

  @Parameters(index = "0", paramLabel = "FILE", description = "The design.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "NUMBERS",
      hideParamSyntax = true,
      description = "One case, in the file's unit. If left out, a case a line on stdin.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--alignment",
      paramLabel = "NAME",
      description = "Which alignment, if there are several.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    Alignment alignment = DesignFile.read(file).alignment(name);
    double[] found = new double[3];
    CaseReader.Calculation calculation =
        (given, text) -> {
          Alignment.Answers answers = alignment.station(given[0], given[1], found);
          if (answers != Alignment.Answers.ONE) {
            throw new InputException(
                answers == Alignment.Answers.NONE
                    ? "the point is beyond an end of the alignment or outside a corner; is easting first?"
                    : "the point is equally near to several stations");
          }
          decimals.appendLength(text, found[0]).append(' ');
          decimals.appendLength(text, found[1]);
        };
    new CaseReader(command, calculation, "easting", "northing").run(arguments);
    return 0;
  }
}
