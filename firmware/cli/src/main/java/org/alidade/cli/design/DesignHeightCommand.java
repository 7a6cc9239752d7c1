package org.alidade.cli.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.alidade.cli.console.CaseReader;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.drawing.surface.Tin;
import org.alidade.fieldbook.design.DesignFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade design height}. */
@Command(
    name = "height",
    description = {
      "The height of a surface; nan outside it.",
      "Reads: easting northing",
      "Prints: height"
    })
final class DesignHeightCommand implements Callable<Integer> {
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
      names = "--surface",
      paramLabel = "NAME",
      description = "Which surface, if there are several.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    Tin surface = DesignFile.read(file).surface(name);
    CaseReader.Calculation calculation =
        (given, text) -> {
          double height = surface.height(given[0], given[1]);
          if (Double.isNaN(height)) {
            text.append('n').append('a').append('n');
          } else {
            decimals.appendLength(text, height);
          }
        };
    new CaseReader(command, calculation, "easting", "northing").run(arguments);
    return 0;
  }
}
