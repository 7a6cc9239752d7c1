package org.alidade.cli.grid;

import org.alidade.InputException;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.grid.ReferenceSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --crs} option of a command that needs a projection. */
final class GridOption {
  @Option(
      names = "--crs",
      required = true,
      paramLabel = "CRS",
      description = "The grid: a code such as EPSG:25832, or a PROJ string.")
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
    ReferenceSystem system = ReferenceSystem.of(crs, command.commandLine().getErr()::println);
    return system instanceof Grid found ? found : Grid.of(system.crs());
  }

  /** The grid or geographic system that {@code option} names. */
  static ReferenceSystem system(String option, String crs, CommandSpec command) {
    try {
      return ReferenceSystem.of(crs, command.commandLine().getErr()::println);
    } catch (InputException e) {
      throw e.at(option);
    }
  }
}
