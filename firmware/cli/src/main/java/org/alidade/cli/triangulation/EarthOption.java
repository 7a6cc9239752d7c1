package org.alidade.cli.triangulation;

import org.alidade.InputException;
import org.alidade.geodesy.Ellipsoid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The earth at a survey: an ellipsoid and a latitude, or else a sphere. */
final class EarthOption {
  @Option(
      names = "--ellipsoid",
      paramLabel = "NAME",
      description = "PROJ's name of the ellipsoid, such as GRS80. Needs --lat.")
  private @Nullable String name;

  @Option(names = "--lat", paramLabel = "DEG", description = "The latitude on that ellipsoid.")
  private @Nullable Double latDegrees;

  @Option(names = "--radius", paramLabel = "METRES", description = "A sphere, in place of both.")
  private @Nullable Double radius;

  Ellipsoid ellipsoid() {
    if (name != null && latDegrees != null && radius == null) {
      return Ellipsoid.named(name);
    }
    if (name == null && latDegrees == null && radius != null) {
      return Ellipsoid.of(TriangulationCases.metres("--radius", radius, 6e6, 7e6), 0);
    }
    throw new InputException("Give either --ellipsoid and --lat, or --radius alone");
  }

  double latitude() {
    return latDegrees == null ? 0 : TriangulationCases.latitude("--lat", latDegrees);
  }

  double meanRadius() {
    return ellipsoid().meanRadius(latitude());
  }
}
