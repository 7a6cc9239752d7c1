package org.alidade.cli.design;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.drawing.alignment.Alignment;
import org.alidade.drawing.surface.Tin;
import org.alidade.fieldbook.design.DesignFile;
import org.alidade.geodesy.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade design show}. */
@Command(name = "show", description = "What a design file holds.")
final class DesignShowCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "FILE", description = "The design.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    DesignFile design = DesignFile.read(file);
    PrintWriter out = command.commandLine().getOut();
    out.println("unit: " + design.unit());
    for (DesignFile.Part<Alignment> part : design.alignments()) {
      out.print("alignment " + part.name() + ": ");
      try {
        Alignment alignment = part.geometry().get();
        out.printf(
            "stations %s to %s, length %s, profiles %s%n",
            Decimals.of(alignment.firstStation(), 4),
            Decimals.of(alignment.lastStation(), 4),
            Decimals.of(alignment.length(), 4),
            part.profiles());
      } catch (InputException e) {
        out.println("refused: " + e.getMessage());
      }
    }
    for (DesignFile.Part<Tin> part : design.surfaces()) {
      out.print("surface " + part.name() + ": ");
      try {
        out.println(part.geometry().get().faces() + " faces");
      } catch (InputException e) {
        out.println("refused: " + e.getMessage());
      }
    }
    design.contents().forEach(out::println);
    out.flush();
    return 0;
  }
}
