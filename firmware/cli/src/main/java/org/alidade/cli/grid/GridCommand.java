package org.alidade.cli.grid;

import org.alidade.cli.console.Subcommands;
import picocli.CommandLine.Command;

/** {@code alidade grid}: the calculations in a map grid. */
@Command(name = "grid", description = "Calculate in a map grid.")
@Subcommands({
  GridSearchCommand.class,
  GridShowCommand.class,
  GridForwardCommand.class,
  GridInverseCommand.class,
  GridConvertCommand.class,
  GridGeoidCommand.class,
  GridLineCommand.class,
  GridDirectCommand.class,
  GridCurveCommand.class,
  GridConvergenceCommand.class,
  GridDesignCommand.class
})
public final class GridCommand {}
