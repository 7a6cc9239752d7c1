package org.alidade.cli.design;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.alidade.cli.console.DecimalsOption;
import org.alidade.drawing.surface.Tin;
import org.alidade.fieldbook.design.DesignFile;
import org.alidade.geodesy.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade design area}. */
@Command(
    name = "area",
    description = {"The area of a surface.", "Prints: plan_area slope_area"})
final class DesignAreaCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private DecimalsOption decimals;

  @Parameters(index = "0", paramLabel = "FILE", description = "The design.")
  private Path file = Path.of("");

  @Option(
      names = "--surface",
      paramLabel = "NAME",
      description = "Which surface, if there are several.")
  private @Nullable String name;

  @Override
  public Integer call() {
    Tin surface = DesignFile.read(file).surface(name);
    PrintWriter out = command.commandLine().getOut();
    out.println(
        Decimals.of(surface.planArea(), decimals.lengths())
            + " "
            + Decimals.of(surface.slopeArea(), decimals.lengths()));
    out.flush();
    return 0;
  }
}
