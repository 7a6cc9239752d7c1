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

/** {@code alidade design point}. */
@Command(
    name = "point",
    description = {
      "The point at a station and an offset to the right.",
      "Reads: station offset",
      "Prints: easting northing height"
    })
final class DesignPointCommand implements Callable<Integer> {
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

  @Option(names = "--profile", paramLabel = "NAME", description = "Which profile; else the first.")
  private @Nullable String profile;

  @Override
  public Integer call() throws IOException {
    DesignFile design = DesignFile.read(file, profile);
    Alignment alignment = design.alignment(name);
    for (DesignFile.Part<Alignment> part : design.alignments()) {
      if (profile == null
          && part.profiles().size() > 1
          && (name == null || name.equals(part.name()))) {
        command
            .commandLine()
            .getErr()
            .println(
                "Heights are from the first of the profiles "
                    + part.profiles()
                    + "; choose with --profile");
      }
    }
    double[] found = new double[3];
    CaseReader.Calculation calculation =
        (given, text) -> {
          Alignment.Answers answers = alignment.point(given[0], given[1], found);
          if (answers != Alignment.Answers.ONE) {
            throw new InputException(
                answers == Alignment.Answers.NONE
                    ? "the station is beyond an end of the alignment, or in the gap of a station equation"
                    : "the station exists twice, in the overlap of a station equation");
          }
          decimals.appendLength(text, found[0]).append(' ');
          decimals.appendLength(text, found[1]).append(' ');
          if (Double.isNaN(found[2])) {
            text.append('n').append('a').append('n');
          } else {
            decimals.appendLength(text, found[2]);
          }
        };
    new CaseReader(command, calculation, "station", "offset").run(arguments);
    return 0;
  }
}
