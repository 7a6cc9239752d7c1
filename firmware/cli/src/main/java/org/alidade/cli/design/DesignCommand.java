package org.alidade.cli.design;

import org.alidade.cli.console.Subcommands;
import picocli.CommandLine.Command;

/** {@code alidade design}: the calculations on a design file. */
@Command(name = "design", description = "Calculate on the alignments and surfaces of a design.")
@Subcommands({
  DesignShowCommand.class,
  DesignPointCommand.class,
  DesignStationCommand.class,
  DesignHeightCommand.class,
  DesignAreaCommand.class,
  DesignVolumeCommand.class
})
public final class DesignCommand {}
