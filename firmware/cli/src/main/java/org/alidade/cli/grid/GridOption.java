package org.alidade.cli.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.fieldbook.text.TextStream;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.ReferenceSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --crs} option of a command that needs a projection. */
final class GridOption {
  private static final int MAX_FILE = 20_000;

  @Option(
      names = "--crs",
      required = true,
      paramLabel = "CRS",
      description = "The grid: a code such as EPSG:25832, a PROJ string, WKT or a .prj file.")
  private String crs = "";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private @Nullable Grid grid;

  Grid grid() {
    if (grid == null) {
      try {
        grid = grid(crs, command);
      } catch (InputException e) {
        throw e.at("--crs");
      }
    }
    return grid;
  }

  /** The grid of a text, whose notes go to stderr. */
  static Grid grid(String crs, CommandSpec command) {
    ReferenceSystem system = ReferenceSystem.of(text(crs), command.commandLine().getErr()::println);
    return system instanceof Grid found ? found : Grid.of(system.crs());
  }

  /** The grid or geographic system that {@code option} names. */
  static ReferenceSystem system(String option, String crs, CommandSpec command) {
    try {
      return ReferenceSystem.of(text(crs), command.commandLine().getErr()::println);
    } catch (InputException e) {
      throw e.at(option);
    }
  }

  /** What a .prj or .wkt file holds, or else the argument itself. */
  private static String text(String crs) {
    if (!crs.matches("(?i).*\\.(prj|wkt)")) {
      return crs;
    }
    try (InputStream in = Files.newInputStream(Path.of(crs))) {
      TextLines lines = TextStream.lines(crs, in);
      StringBuilder text = new StringBuilder();
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (text.append(line).append('\n').length() > MAX_FILE) {
          throw new InputException(crs + " has over " + MAX_FILE + " characters, so is no grid");
        }
      }
      return text.toString();
    } catch (IOException | InvalidPathException e) {
      throw new InputException(crs + " cannot be read. Check the path", e);
    }
  }
}
