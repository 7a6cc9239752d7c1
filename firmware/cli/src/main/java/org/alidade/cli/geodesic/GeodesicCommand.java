package org.alidade.cli.geodesic;

import org.alidade.cli.console.Subcommands;
import picocli.CommandLine.Command;

/** {@code alidade geodesic}: the calculations along lines on the ellipsoid. */
@Command(name = "geodesic", description = "Calculate along lines on the ellipsoid.")
@Subcommands({
  GeodesicDirectCommand.class,
  GeodesicInverseCommand.class,
  GeodesicLandmarkCommands.Vertex.class,
  GeodesicLandmarkCommands.ReducedLength.class,
  GeodesicLandmarkCommands.CutPoint.class,
  GeodesicLandmarkCommands.ConjugatePoint.class,
  GeodesicEnvelopeCommand.class,
  GeodesicDalbyCommand.class,
  GeodesicNormalSectionCommand.class
})
public final class GeodesicCommand {}
