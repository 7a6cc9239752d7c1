package org.alidade.cli.triangulation;

import org.alidade.cli.console.Subcommands;
import picocli.CommandLine.Command;

/** {@code alidade triangulation}: the computations of a triangulation. */
@Command(
    name = "triangulation",
    description = "Calculate triangles, and reduce lengths and directions.")
@Subcommands({
  TriangulationCentreCommand.class,
  TriangulationHorizonCommand.class,
  TriangulationExcessCommand.class,
  TriangulationTriangleCommand.class,
  TriangulationRadiusCommand.class,
  TriangulationDirectCommand.class,
  TriangulationSoldnerCommand.class,
  TriangulationRotateCommand.class
})
public final class TriangulationCommand {}
