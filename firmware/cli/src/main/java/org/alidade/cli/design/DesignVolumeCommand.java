package org.alidade.cli.design;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.drawing.surface.Earthwork;
import org.alidade.fieldbook.design.DesignFile;
import org.alidade.geodesy.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade design volume}. */
@Command(
    name = "volume",
    description = {
      "The volumes between two surfaces. Cut is where TOP is above BOTTOM.",
      "Prints: cut fill area"
    })
final class DesignVolumeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private DecimalsOption decimals;

  @Parameters(index = "0", paramLabel = "TOP", description = "The file of one surface.")
  private Path top = Path.of("");

  @Parameters(index = "1", paramLabel = "BOTTOM", description = "The file of the other.")
  private Path bottom = Path.of("");

  @Option(
      names = "--top-surface",
      paramLabel = "NAME",
      description = "Which surface of TOP, if there are several.")
  private @Nullable String topName;

  @Option(
      names = "--bottom-surface",
      paramLabel = "NAME",
      description = "Which surface of BOTTOM, if there are several.")
  private @Nullable String bottomName;

  @Override
  public Integer call() {
    DesignFile upper = DesignFile.read(top);
    DesignFile lower = DesignFile.read(bottom);
    if (!upper.unit().equals(lower.unit())) {
      throw new InputException(
          "the unit of %s is %s, but that of %s is %s"
              .formatted(top, upper.unit(), bottom, lower.unit()));
    }
    Earthwork work = new Earthwork(upper.surface(topName), lower.surface(bottomName));
    if (work.area() == 0) {
      throw new InputException(top + " and " + bottom + " do not overlap in plan");
    }
    PrintWriter out = command.commandLine().getOut();
    out.println(
        Decimals.of(work.cut(), decimals.lengths())
            + " "
            + Decimals.of(work.fill(), decimals.lengths())
            + " "
            + Decimals.of(work.area(), decimals.lengths()));
    out.flush();
    return 0;
  }
}
